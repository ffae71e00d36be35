"""The last steps of every run: the proof of its answer, or the verdict on what is wrong with it."""

from matchstep.model.graph import goal_of
from matchstep.run.certificate import certificate_of
from matchstep.run.closing_events import Cheaper, Cover, Dearer, Hall, Proved, Unproven
from matchstep.run.dense import solve_dense
from matchstep.run.events import Events
from matchstep.run.konig import hall_violator, vertex_cover
from matchstep.run.proof import audit
from matchstep.run.state import State


def closing(state: State, weighted: bool) -> Events:
    problem, graph = state.problem, state.graph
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
