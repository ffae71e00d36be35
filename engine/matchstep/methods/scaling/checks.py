"""The invariants of Refine (Ramshaw and Tarjan, chapter 7)."""

from graphlib import CycleError, TopologicalSorter

import numpy as np

from matchstep.methods.shared.checks.arcs import dummy_arcs, lowest_idle, matched, on_arc, reduced_costs
from matchstep.methods.shared.checks.epsilon import while_scaling, within_phase
from matchstep.methods.shared.checks.lengths import free_ends
from matchstep.methods.shared.events.epsilon import Scaling
from matchstep.model.mentions import name, route
from matchstep.run.checks import Verdict, check, not_applicable, verdict
from matchstep.run.state import State


@check(
    "pseudoflow",
    "The size is kept",
    "Exactly s women draw from the source and s men feed the sink. Those not paired yet are the surpluses and "
    "deficits, equally many. So the phase ends with a matching of the same size. (Invariant I1′.)",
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
    surpluses, deficits = (len(free_ends(state, side)) for side in (graph.women, graph.men))
    pairs = len(state.flow)
    detail = f"pairs {pairs}, surpluses {surpluses}, deficits {deficits}; s = {size}"
    return verdict(surpluses == deficits == size - pairs, detail, (pairs + surpluses, pairs + deficits, size))


@check(
    "multiples",
    "Prices in steps of ε",
    "Every price is a whole multiple of ε. That keeps distances whole, and lets the last prices be rounded. "
    "(Invariant I2.)",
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
    "Arcs within ε",
    "Every idle arc has reduced cost above −ε, and every saturated arc at most ε. So no link has a negative "
    "length, and the flow is nearly the cheapest: the smaller ε, the nearer. (Invariant I3: ε-proper.)",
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
    "Pairs nearly tight",
    "Every matched edge has reduced cost above −ε and at most ε. So it is still nearly proper "
    "when the next phase makes it idle. (Invariant I4: ε-snug.)",
    "price",
    "flow",
    "epsilon",
)
@within_phase
def snug(state: State, epsilon: int) -> Verdict:
    return _matched_within(state, -epsilon, epsilon)


@check(
    "epsilon-tight",
    "Pairs have length 0",
    "Every matched edge has reduced cost above 0 and at most ε, so its backward link has length 0, "
    "as in the Hungarian method. (Invariant I4′: ε-tight.)",
    "price",
    "flow",
    "epsilon",
)
@within_phase
def epsilon_tight(state: State, epsilon: int) -> Verdict:
    return _matched_within(state, 0, epsilon)


@check(
    "acyclic",
    "No cycle of length 0",
    "The links of length 0 form no cycle, so a depth-first search among them can never run in a circle. "
    "(Invariant I5.)",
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
