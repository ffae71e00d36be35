"""What a recording makes of an exception."""

from dataclasses import replace

import pytest

from matchstep.formats.reading import as_problem
from matchstep.methods.registry import plan
from matchstep.run.trace import Trace


def test_a_lack_of_memory_is_not_recorded_as_a_crash_of_the_algorithm():
    def raising(error):
        def steps(graph, goal, **options):
            raise error

        run = plan(as_problem([[1]]), "hungarian")
        return replace(run, algorithm=replace(run.algorithm, run=steps))

    assert "ZeroDivisionError" in repr(Trace(raising(ZeroDivisionError())).events[-1])
    with pytest.raises(MemoryError):
        Trace(raising(MemoryError()))
