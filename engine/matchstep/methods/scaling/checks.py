"""The invariants and bounds of Refine (Ramshaw and Tarjan, chapters 7 and 9)."""

from fractions import Fraction
from graphlib import CycleError, TopologicalSorter
from math import isqrt

import numpy as np

from matchstep.methods.shared.checks.arcs import dummy_arcs, lowest_idle, matched, on_arc, reduced_costs
from matchstep.methods.shared.checks.epsilon import while_scaling, within_phase
from matchstep.methods.shared.events.epsilon import Scaling
from matchstep.methods.shared.events.search import Reached
from matchstep.model.exact import display
from matchstep.model.mentions import name, route
from matchstep.run.checks import Verdict, at_most, check, not_applicable, verdict
from matchstep.run.state import State


def _stubs(state: State, side: range) -> list[int]:
    return [vertex for vertex in side if vertex in state.fed and not state.load[vertex]]


@check(
    "pseudoflow",
    "I1′ flow and stubs",
    "Exactly s women draw from the source and s men feed the sink. Those not paired yet are the surpluses and "
    "deficits, equally many. So the phase ends with a matching of the same size.",
    "flow",
    "epsilon",
)
@while_scaling
def pseudoflow(state: State, epsilon: int) -> Verdict:
    graph, size = state.graph, state.part(Scaling).size
    for vertex in graph.vertices:
        if state.load[vertex] > (vertex in state.fed):
            detail = f"{name(vertex)} has more matched edges than its dummy arc carries"
            return verdict(False, detail, (state.load[vertex], int(vertex in state.fed)), (vertex,))
    surpluses, deficits, pairs = len(_stubs(state, graph.women)), len(_stubs(state, graph.men)), len(state.flow)
    detail = f"pairs {pairs}, surpluses {surpluses}, deficits {deficits}; s = {size}"
    return verdict(surpluses == deficits == size - pairs, detail, (pairs + surpluses, pairs + deficits, size))


@check(
    "multiples",
    "I2 multiples of ε",
    "Every price is a whole multiple of ε. That keeps distances whole, and lets the last prices be rounded.",
    "price",
    "epsilon",
)
@while_scaling
def multiples(state: State, epsilon: int) -> Verdict:
    for node, price in enumerate(state.price):
        if price % epsilon:
            detail = f"{name(node)} has price {state.amount(price)}"
            return verdict(False, detail, (state.value(price), state.value(epsilon)), (node,))
    return verdict(True, f"every price is a multiple of {state.amount(epsilon)}", (state.value(epsilon),))


@check(
    "epsilon-proper",
    "I3 ε-proper",
    "Every idle arc has reduced cost above −ε, and every saturated arc at most ε. So no link has a negative "
    "length, and the flow is nearly the cheapest: the smaller ε, the nearer.",
    "price",
    "flow",
    "epsilon",
)
@within_phase
def epsilon_proper(state: State, epsilon: int) -> Verdict:
    idle, full = list(filter(None, [lowest_idle(state)])), matched(state)
    for arc in dummy_arcs(state):
        (full if state.saturated(arc) else idle).append((state.reduced_cost(arc), arc))
    if idle and min(idle)[0] <= -epsilon:
        return on_arc(state, False, min(idle), "an idle arc has reduced cost", -epsilon)
    if full and max(full)[0] > epsilon:
        return on_arc(state, False, max(full), "a saturated arc has reduced cost", epsilon)
    low, high = min(idle)[0] if idle else 0, max(full)[0] if full else 0
    detail = f"idle ≥ {state.amount(low)}, saturated ≤ {state.amount(high)}; ε = {state.amount(epsilon)}"
    return verdict(True, detail, (state.value(low), state.value(high), state.value(epsilon)))


def _matched_within(state: State, floor: int, epsilon: int) -> Verdict:
    """Every matched edge has floor < reduced cost ≤ ε."""
    if not (edges := matched(state)):
        return not_applicable("nobody is married yet")
    for found, holds, limit in ((edges[0], edges[0][0] > floor, floor), (edges[-1], edges[-1][0] <= epsilon, epsilon)):
        if not holds:
            return on_arc(state, False, found, "a matched edge has reduced cost", limit)
    low, high = edges[0][0], edges[-1][0]
    detail = f"matched edges lie from {state.amount(low)} to {state.amount(high)}; ε = {state.amount(epsilon)}"
    return verdict(True, detail, (state.value(low), state.value(high), state.value(epsilon)))


@check(
    "snug",
    "I4 ε-snug",
    "Every matched edge has reduced cost above −ε and at most ε. So it is still nearly proper "
    "when the next phase makes it idle.",
    "price",
    "flow",
    "epsilon",
)
@within_phase
def snug(state: State, epsilon: int) -> Verdict:
    return _matched_within(state, -epsilon, epsilon)


@check(
    "epsilon-tight",
    "I4′ ε-tight",
    "Every matched edge has reduced cost above 0 and at most ε, so its backward link has length 0, "
    "as in the Hungarian method.",
    "price",
    "flow",
    "epsilon",
)
@within_phase
def epsilon_tight(state: State, epsilon: int) -> Verdict:
    return _matched_within(state, 0, epsilon)


@check(
    "acyclic",
    "I5 no 0-cycle",
    "The links of length 0 form no cycle, so a depth-first search among them can never run in a circle.",
    "price",
    "flow",
    "epsilon",
)
@within_phase
def acyclic(state: State, epsilon: int) -> Verdict:
    order: TopologicalSorter[int] = TopologicalSorter()
    tails, heads, _ = state.graph.arrays
    costs, links = reduced_costs(state, state.price, state.unit), 0
    close = np.flatnonzero(abs(costs) <= epsilon)
    arcs = zip(tails[close].tolist(), heads[close].tolist(), strict=True)
    near = [(arc, reduced, arc in state.flow) for arc, reduced in zip(arcs, costs[close].tolist(), strict=True)]
    near += [(arc, state.reduced_cost(arc), state.saturated(arc)) for arc in dummy_arcs(state)]
    for (tail, head), reduced, saturated in near:
        if (0 < reduced <= epsilon) if saturated else (-epsilon < reduced <= 0):
            order.add(*((tail, head) if saturated else (head, tail)))
            links += 1
    try:
        order.prepare()
    except CycleError as error:
        return verdict(False, f"{route(error.args[1])} has length 0", nodes=tuple(error.args[1][1:]))
    return verdict(True, f"no cycle among the {links} links of length 0", (links,))


@check(
    "inflation",
    "Inflation bound",
    "h·Δ ≤ (4q + 4)·s·ε, where h counts the surpluses and Δ is how far they have risen in this phase. "
    "Prices can rise far only when few surpluses are left, which is why a phase has few rounds.",
    "price",
    "flow",
    "epsilon",
)
@within_phase
def inflation(state: State, epsilon: int) -> Verdict:
    scaling = state.part(Scaling)
    surpluses = _stubs(state, state.graph.women)
    rise = max((state.price[woman] - scaling.opening[woman] for woman in surpluses), default=0)
    product, limit = len(surpluses) * rise, (4 * scaling.q + 4) * scaling.size * epsilon
    detail = f"h·Δ = {len(surpluses)}·{state.amount(rise)} {at_most(product <= limit)} {state.amount(limit)}"
    return verdict(product <= limit, detail, (state.value(product), state.value(limit)), tuple(surpluses))


@check(
    "search-depth",
    "Distance ≤ Λ",
    "The nearest deficit is never farther than Λ = (4q + 4)·s/h. So Λ + 1 buckets can stand in for a heap.",
    "reached",
    "epsilon",
)
@while_scaling
def search_depth(state: State, epsilon: int) -> Verdict:
    scaling, reached = state.part(Scaling), state.part(Reached)
    if reached.distance is None:
        return not_applicable("no deficit has been reached in this phase")
    limit = Fraction((4 * scaling.q + 4) * scaling.size, reached.roots)
    holds = reached.distance <= limit
    return verdict(holds, f"ℓ = {reached.distance} {at_most(holds)} Λ = {display(limit)}", (reached.distance, limit))


@check(
    "rounds",
    "Few rounds",
    "A phase takes at most 4·√((q + 1)·s) rounds. This is where the √s in the running time comes from.",
    "reached",
    "epsilon",
)
@while_scaling
def rounds(state: State, epsilon: int) -> Verdict:
    scaling, searches = state.part(Scaling), state.part(Reached).searches
    limit = isqrt(16 * (scaling.q + 1) * scaling.size)
    return verdict(searches <= limit, f"{searches} so far {at_most(searches <= limit)} {limit}", (searches, limit))
