"""The row-by-row method: what its lesson claims, and its sentences against its numbers."""

import re
from dataclasses import replace
from fractions import Fraction
from itertools import pairwise

import pytest

import matchstep
from matchstep import InputError
from matchstep_ui.film.build import film_of, sentences
from oracle import all_matchings, problem_of, random_problem


def u_and_v(step, maximize=False):
    sign, prices = -1 if maximize else 1, step.state.prices
    return [sign * price for price in prices.left], [-sign * price for price in prices.right]


def test_the_lessons_numbers():
    steps = list(matchstep.record(matchstep.load("row-by-row"), "hungarian-rows"))
    turns = [step for step in steps if step.event.kind == "augment"]
    assert [step.state.pairs for step in turns] == [[(0, 0)], [(0, 1), (1, 0)], [(0, 3), (1, 0), (2, 1)]]
    assert list(map(u_and_v, turns)) == [
        ([4, 0, 0], [0, 0, 0, 0]),
        ([6, 4, 0], [-2, 0, 0, 0]),
        ([8, 6, 6], [-4, -2, 0, 0]),
    ]
    assert turns[0].checks["maiden-bound"].detail.startswith("given up")
    assert {step.checks["bachelor-bound"].status for step in turns} == {"holds"}


def test_transposing_mends_the_single_trees_problem():
    problem = matchstep.load("row-by-row-transposed")
    trace = matchstep.record(problem, "hungarian-rows")
    assert problem == matchstep.load("single-tree") and u_and_v(trace[-1])[0] == [0, 0, 0]
    assert (trace.result.cost, matchstep.solve(problem, "hungarian-single-tree").cost) == (9, 12)


def test_each_turn_is_best_for_the_lines_so_far_and_moves_u_and_v_as_told():
    moves = 0
    for seed in range(120):
        problem = replace(random_problem(seed), maximize=seed % 2 == 0)
        if problem.scale > 1 or len(problem.edges) < 0.8 * len(problem.left) * len(problem.right):
            continue
        trace, side = matchstep.record(problem, "hungarian-rows"), int(len(problem.left) > len(problem.right))
        totals, pick = dict(all_matchings(problem)), max if problem.maximize else min
        for (before, step), text in zip(pairwise(trace), sentences(film_of(trace))[1:], strict=True):
            old, new = (dict(zip("uv", u_and_v(each, problem.maximize), strict=True)) for each in (before, step))
            if step.event.kind == "augment":
                lines = set(range(len(step.state.pairs)))
                rivals = [total for pairs, total in totals.items() if {pair[side] for pair in pairs} == lines]
                assert totals[tuple(step.state.pairs)] == pick(rivals)
            elif told := re.search(r"each (\w) rises and each (\w) falls", text):
                assert all(b >= a for a, b in zip(old[told[1]], new[told[1]], strict=True))
                assert all(b <= a for a, b in zip(old[told[2]], new[told[2]], strict=True))
                moves += old != new
            elif told := re.search(r"Every (\w) starts at the [a-z ]+, (\S+),", text):
                assert set(new[told[1]]) == {Fraction(told[2].replace("−", "-"))}
                assert new[told[1]][0] == pick(cost for _, _, cost in problem.edges)
    assert moves > 30


def test_it_refuses_where_a_row_would_stay_unmatched():
    with pytest.raises(InputError, match=r"must match every row.*only 1 of 2"):
        matchstep.solve(problem_of([[5, None], [1, None]]), "hungarian-rows")
