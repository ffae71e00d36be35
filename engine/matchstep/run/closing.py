"""The last steps of every run: the proof of its answer, or the verdict on what is wrong with it.

Nothing is taken on trust. In order: is it a matching, is it of the right size, do its prices prove it, is it the best?
"""

from matchstep.model.graph import goal_of
from matchstep.run.alternating import augmenting_path, best_exchange
from matchstep.run.certificate import certificate_of
from matchstep.run.closing_events import (
    Cheaper,
    Cover,
    Dearer,
    Ending,
    Hall,
    Proved,
    SharedVertex,
    TooLarge,
    TooSmall,
    Unproven,
)
from matchstep.run.dense import solve_dense
from matchstep.run.events import Event, Events
from matchstep.run.konig import hall_violator, vertex_cover
from matchstep.run.proof import audit
from matchstep.run.state import State


def closing(state: State, weighted: bool) -> Events:
    problem, graph = state.problem, state.graph
    size = len(state.flow)
    if state.part(Ending).fault:
        return
    if rejection := _rejection(state):
        yield rejection
        return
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
        yield Cheaper(best, best_exchange(graph, state.flow, best, any_size=problem.size == "any"))
    else:
        yield Unproven(weighted, cost)


def _rejection(state: State) -> Event | None:
    """What is wrong with the answer, whatever it costs."""
    problem, graph = state.problem, state.graph
    for vertex in graph.vertices:
        if state.load[vertex] > 1:
            return SharedVertex(vertex, tuple(sorted(arc for arc in state.flow if vertex in arc)))
    if isinstance(problem.size, int) and len(state.flow) > problem.size:
        return TooLarge()
    short = problem.size != "any" and len(state.flow) < goal_of(problem).size
    if short and (path := augmenting_path(graph, state.flow)):
        return TooSmall(path)
    return None
