"""Lovász's test computes real determinants, and errs on one side only."""

import random

import numpy as np

from matchstep.studies.lab.determinants import determinant, finds_perfect_matching
from oracle import problem_of


def test_the_determinant_is_numpys():
    for matrix in np.random.default_rng(0).integers(-2, 3, (100, 4, 4)):
        assert determinant(matrix.tolist(), 11) == round(np.linalg.det(matrix)) % 11


def test_a_yes_is_always_right_and_a_no_is_not():
    draw = random.Random(0)
    blocked, diagonal = problem_of([[1, None, None], [1, None, None], [1, 1, 1]]), problem_of([[1, None], [None, 1]])
    assert not any(finds_perfect_matching(blocked, 5, draw) for _ in range(200))
    found = sum(finds_perfect_matching(diagonal, 5, draw) for _ in range(2000))
    assert abs(found / 2000 - (4 / 5) ** 2) < 0.04
