"""One algorithm on one problem: its events, from the first picture to the closing verdict."""

from dataclasses import dataclass

from matchstep.model.graph import goal_of
from matchstep.model.problem import Problem
from matchstep.run.algorithm import Algorithm, Flaw, Options
from matchstep.run.certificate import certificate_of
from matchstep.run.closing_events import Cheaper, Cover, Dearer, Hall, Proved, Start, Unproven
from matchstep.run.dense import solve_dense
from matchstep.run.events import Events
from matchstep.run.konig import hall_violator, vertex_cover
from matchstep.run.proof import audit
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
        for events in ([Start()], own, self._closing(state)):
            for event in events:
                if event.changes:
                    event.apply(state)
                yield event

    def _closing(self, state: State) -> Events:
        problem, graph, weighted = self.problem, state.graph, self.algorithm.weighted
        size = len(state.flow)
        if problem.size == "perfect" and (violator := hall_violator(graph, state.flow)):
            yield Hall(*violator)
            return
        if problem.size not in (size, "any") and (size < goal_of(problem).size or not weighted):
            yield Cover(vertex_cover(graph, state.flow))
        elif not weighted and len(cover := vertex_cover(graph, state.flow)) == size:
            yield Cover(cover)
        cost = sum(graph.cost[arc] for arc in state.flow)
        if not audit(problem, certificate_of(state, weighted)).fault:
            yield Proved(weighted, cost)
            return
        best = tuple((row, column + len(graph.left)) for row, column in solve_dense(problem).pairs)
        least = sum(graph.cost[arc] for arc in best)
        if weighted and least < cost:
            yield Dearer(weighted, cost, least)
            yield Cheaper(best)
        else:
            yield Unproven(weighted, cost)
