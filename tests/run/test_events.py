"""Events declare what they change, and recording leaves the process as it found it."""

import gc
from concurrent.futures import ThreadPoolExecutor

import pytest

import matchstep
from matchstep.methods.registry import ALGORITHMS, plan
from matchstep.run.events import Event
from matchstep_ui.film.build import film_of
from oracle import problem_of

COSTS = [[4, 1, 3], [2, 0, 5], [3, 2, 2], [None, 2, 2]]


def test_an_event_that_forgets_its_changes_cannot_be_defined():
    with pytest.raises(TypeError, match="Forgetful has an `apply`"):

        class Forgetful(Event):
            def apply(self, state):
                state.price[0] += 1


@pytest.mark.parametrize("name", ALGORITHMS)
def test_no_verdict_is_stale_for_want_of_a_declared_change(name):
    trace = matchstep.record(COSTS, name)
    for event, replay in trace.walk():
        replay.check()
        assert replay.verdicts == {check.name: check.run(replay.state) for check in ALGORITHMS[name].checks}, event


def test_recording_in_threads_never_stops_the_garbage_collector(monkeypatch):
    monkeypatch.setattr(gc, "disable", lambda: pytest.fail("The collector belongs to the whole process."))
    run = plan(problem_of(COSTS), "flowassign")
    with ThreadPoolExecutor(4) as threads:
        films = list(threads.map(lambda _: film_of(matchstep.Trace(run)), range(8)))
    assert gc.isenabled() and all(film == films[0] for film in films)
