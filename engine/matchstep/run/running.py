"""One algorithm on one problem: its events, from the first picture to the closing verdict."""

from dataclasses import dataclass

from matchstep.model.graph import goal_of
from matchstep.model.problem import Problem
from matchstep.run.algorithm import Algorithm, Flaw, Options
from matchstep.run.closing import closing
from matchstep.run.closing_events import Start
from matchstep.run.events import Events
from matchstep.run.state import State


@dataclass(frozen=True)
class Run:
    """A problem, and an algorithm that accepts it."""

    problem: Problem
    algorithm: Algorithm
    options: Options

    @property
    def flaw(self) -> Flaw | None:
        return self.algorithm.flaw_on(self.problem, self.options)

    @property
    def promises(self) -> frozenset[str]:
        return self.algorithm.promises(self.problem, self.options)

    def events(self, state: State) -> Events:
        """Every event of the run. `state` starts out fresh, and has taken each event in by the time it is yielded."""
        own = self.algorithm.run(state.graph, goal_of(self.problem), **self.options)
        for events in ([Start()], own, closing(state, self.algorithm.weighted)):
            for event in events:
                if event.changes:
                    event.apply(state)
                yield event
