"""NetworkX's view of a state, and the checks that rest on it."""

import pytest

import matchstep
from matchstep.methods.shared.checks.paths import disjoint_paths
from matchstep.methods.shared.checks.second_opinion import maximum_matching_size, shortest_augmenting_path
from matchstep.model.graph import graph_of
from matchstep.model.problem import restate
from matchstep.run.state import State
from matchstep.studies.all_optima.checks import classes
from matchstep.studies.all_optima.events import Survey
from matchstep.studies.all_optima.ties import ties_of
from matchstep.studies.all_optima.walk import walk
from oracle import problem_of, random_problem


def test_a_path_that_is_not_shortest_is_caught_though_the_bound_has_room_for_it():
    problem = problem_of([[0, 0, None, None], [0, 0, None, None], [None, None, 0, None], [None, None, None, 0]])
    state = State(problem, graph_of(problem))
    for pair in ((0, 4), (2, 6), (3, 7)):
        state.turn(pair)
    assert (shortest_augmenting_path(state), maximum_matching_size(state.graph)) == ((1, 5), 4)
    assert shortest_augmenting_path(state, avoiding={5}) is None
    for path, status in (((1, 5), "holds"), ((1, 4, 0, 5), "fails")):
        state.paths = (path,)
        assert disjoint_paths.run(state).status == status


@pytest.mark.parametrize("size", ["max", "any", 1])
def test_the_classes_of_edges_are_confirmed_and_a_wrong_one_is_caught(size):
    for seed in range(40):
        problem = restate(random_problem(seed), size=size)
        *_, (_, replay) = matchstep.Trace(walk(ties_of(problem), (), 5)).walk()
        if found := replay.state.part(Survey).classes:
            assert classes.run(replay.state).status == "holds"
            arc = min(found)
            found[arc] = "never" if found[arc] == "replaceable" else "replaceable"
            assert classes.run(replay.state).arcs == (arc,)
