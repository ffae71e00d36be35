"""The generators are repeatable, and make what their descriptions say."""

import numpy as np
import pytest

from matchstep.model.errors import InputError
from matchstep.model.generators import GENERATORS, SEED, dispersed_degree_mask, erdos_renyi_mask


@pytest.mark.parametrize("name", GENERATORS)
def test_the_seed_decides(name):
    generator = GENERATORS[name]
    assert generator.generate(seed=1) == generator.generate(seed=1)
    assert (generator.generate(seed=1) != generator.generate(seed=2)) == (SEED in generator.parameters)


@pytest.mark.parametrize("name", GENERATORS)
def test_each_parameter_is_held_to_its_range(name):
    generator = GENERATORS[name]
    for parameter in generator.parameters:
        for value in (parameter.minimum - 1, parameter.maximum + 1, float("nan"), "3"):
            with pytest.raises(InputError, match=parameter.label):
                generator.generate(**{parameter.name: value})
    with pytest.raises(InputError, match="no parameter 'colour'"):
        generator.generate(colour=1)


def test_erdos_renyi_has_the_density():
    random = np.random.default_rng(0)
    assert [erdos_renyi_mask(random, 200, 200, d).mean() for d in (0, 0.3, 1)] == [0, pytest.approx(0.3, abs=0.01), 1]


@pytest.mark.parametrize(("dispersion", "lowest", "highest"), [(0, 6, 6), (0.5, 3, 9), (1, 0, 12)])
def test_dispersed_degrees_fill_their_interval(dispersion, lowest, highest):
    mask = dispersed_degree_mask(np.random.default_rng(0), 3000, 20, 0.3, dispersion)
    assert set(mask.sum(axis=1)) == set(range(lowest, highest + 1))
    assert mask.mean(axis=0) == pytest.approx(0.3, abs=0.04)


def test_dispersed_degrees_keep_a_density_that_is_no_whole_degree():
    assert dispersed_degree_mask(np.random.default_rng(0), 9000, 5, 0.7, 1).mean() == pytest.approx(0.7, abs=0.01)


def test_convex_neighbours_are_consecutive():
    problem = GENERATORS["convex"].generate(left=50, right=9, longest=20)
    for row in range(50):
        neighbours = problem.columns[problem.rows == row].tolist()
        assert neighbours == list(range(neighbours[0], neighbours[-1] + 1))


def test_distances_obey_the_quadrilateral_inequality_up_to_rounding():
    costs = GENERATORS["points"].generate(left=2, right=40, extent=1000).amounts.reshape(2, 40)
    assert np.abs(costs[0] - costs[1]).max() <= costs.sum(axis=0).min() + 2


def test_large_prices_is_figure_3_5():
    dear = {(0, 0, 1), (1, 1, 1), (2, 2, 1), (3, 3, 1)}
    cheap = {(1, 0, -1), (2, 1, -1), (3, 2, -1), (4, 4, -1), (5, 4, -1)}
    assert set(GENERATORS["large-prices"].generate().edges) == dear | cheap


@pytest.mark.parametrize(
    ("name", "values", "edges"),
    [
        ("crowded", {"left": 2, "right": 1}, ((0, 0, 0), (1, 0, 0))),
        ("crowded-costs", {"left": 2, "right": 1, "alpha": 5}, ((0, 0, 0), (1, 0, 0), (2, 1, 5))),
        ("price-war", {"size": 2, "gap": 9}, ((0, 0, 0), (0, 1, 9), (1, 0, 0), (1, 1, 9))),
        ("machol-wien", {"size": 2}, ((0, 0, 0), (0, 1, 0), (1, 0, 0), (1, 1, 1))),
    ],
)
def test_the_smallest_hard_cases(name, values, edges):
    assert GENERATORS[name].generate(**values).edges == edges
