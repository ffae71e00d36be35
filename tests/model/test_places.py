"""Capacities as copies, and the answer grouped again."""

import itertools
import random
from dataclasses import replace

import pytest

import matchstep
from matchstep.model.editing import add_node, remove_node, set_costs
from matchstep.model.places import Group, choices_met, groups, named_pairs, rank_counts, with_places
from matchstep.model.problem import from_edges
from matchstep.model.scenario import Scenario

WISHES = replace(
    from_edges(["Ida", "Jo", "Kim", "Lu"], ["oboe", "harp"], [(0, 0, 1), (1, 0, 1), (2, 0, 1), (2, 1, 2), (3, 0, 3)]),
    ranked=True,
)


@pytest.mark.parametrize("seed", range(30))
def test_copying_finds_the_best_way_to_fill_the_places(seed):
    draw = random.Random(seed)
    costs = {(row, job): draw.randint(1, 9) for row in range(4) for job in range(3) if draw.random() < 0.7}
    capacities = [draw.randint(1, 3), draw.randint(0, 2), draw.randint(0, 2)]
    ways = (
        [(row, job) for row, job in enumerate(jobs) if job is not None]
        for jobs in itertools.product([None, 0, 1, 2], repeat=4)
        if all(jobs.count(job) <= capacities[job] for job in range(3))
    )
    best = min((-len(way), sum(map(costs.get, way))) for way in ways if set(way) <= set(costs))
    right = with_places(from_edges("abcd", "xyz", [(*pair, cost) for pair, cost in costs.items()]), 1, capacities)
    left = with_places(from_edges("xyz", "abcd", [(y, x, cost) for (x, y), cost in costs.items()]), 0, capacities)
    for result in map(matchstep.solve, (left, right)):
        assert (-result.size, result.cost) == best


def test_the_answer_is_told_by_name_and_by_rank():
    problem = with_places(WISHES, 1, [2, 1])
    pairs = matchstep.solve(problem).pairs
    assert problem.right == ("oboe #1", "oboe #2", "harp")
    assert named_pairs(problem, pairs) == [("Ida", "oboe"), ("Jo", "oboe"), ("Kim", "harp")]
    assert groups(problem, pairs) == [Group("oboe", 2, ["Ida", "Jo"]), Group("harp", 1, ["Kim"])]
    assert rank_counts(problem, pairs) == [2, 1, 0]
    assert choices_met(problem, pairs) == "2 got their first choice, 1 their second, and 1 got none."
    assert rank_counts(problem, []) == [0, 0, 0]


def test_the_limits_apply_to_the_copies():
    with pytest.raises(matchstep.InputError, match=r"Each place counts.*5,000 a side"):
        with_places(WISHES, 1, [10**30, 1])
    wide = from_edges([str(row) for row in range(300)], ["y"], [(row, 0, 1) for row in range(300)])
    with pytest.raises(matchstep.InputError, match="1,000,000 edges"):
        with_places(wide, 1, [4000])


def test_edits_keep_the_places_and_the_ranks_in_step():
    scenario = add_node(remove_node(Scenario(with_places(WISHES, 1, [3, 1])), 1, 0), 1)
    assert scenario.problem.places.owners == ("oboe", "oboe", "harp", "y4")
    assert set_costs(scenario, {(0, 2): 2}).problem.ranked
    assert not set_costs(scenario, {(0, 2): -2}).problem.ranked
