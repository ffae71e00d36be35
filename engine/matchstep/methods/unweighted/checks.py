"""Checks that need no prices."""

from collections import Counter

from matchstep.methods.unweighted.events import Sweep
from matchstep.model.graph import Graph
from matchstep.model.maximum_matching import maximum_size
from matchstep.model.mentions import count, edge, name
from matchstep.run.checks import Verdict, check, not_applicable, verdict
from matchstep.run.state import State


@check(
    "matching",
    "It is a matching",
    "The chosen edges are edges of the graph, and no two share a vertex.",
    "flow",
)
def is_matching(state: State) -> Verdict:
    for arc in state.flow:
        if arc not in state.graph.cost:
            return verdict(False, f"{edge(arc)} is no edge", nodes=arc)
    for vertex, uses in Counter(end for arc in state.flow for end in arc).most_common(1):
        if uses > 1:
            return verdict(False, f"{name(vertex)} is in {uses} pairs", (uses, 1), (vertex,))
    return verdict(True, f"{count(len(state.flow), 'pair')}, no vertex twice", (len(state.flow),))


@check(
    "best-so-far",
    "Best so far",
    "No matching serves more of the men that the sweep has passed: no augmenting path leads to one who was left out.",
    "flow",
    "labels",
)
def best_so_far(state: State) -> Verdict:
    graph, last = state.graph, state.part(Sweep).reached
    if last is None:
        return not_applicable("the sweep has not begun")
    passed = {arc: 0 for arc in graph.cost if arc[1] <= last}
    largest = maximum_size(Graph(graph.left, graph.right, passed))
    served = sum(arc in passed for arc in state.flow)
    return verdict(served == largest, f"{served} served, and {largest} is the most possible", (served, largest))
