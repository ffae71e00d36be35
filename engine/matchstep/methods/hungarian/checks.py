"""The invariants of two ways to carry out the Hungarian method: lines on a matrix, and lazy prices."""

import numpy as np

from matchstep.methods.hungarian.events import Lazy, TickMarks
from matchstep.methods.shared.checks.arcs import reduced_costs
from matchstep.model.mentions import count, edge, name
from matchstep.run.checks import Verdict, check, not_applicable, verdict
from matchstep.run.state import State


@check(
    "fewest-lines",
    "Fewest lines",
    "The lines cover every zero, and there are only as many as boxes. No line can cover two boxes, so fewer lines "
    "cannot do, and more boxes cannot fit.",
    "labels",
    "flow",
    "price",
)
def fewest_lines(state: State) -> Verdict:
    if not state.part(TickMarks).lines_hold:
        return not_applicable("applies when lines have just been drawn")
    for arc in state.graph.cost:
        if state.cover.isdisjoint(arc) and not state.reduced_cost(arc):
            return verdict(False, f"the zero at {edge(arc)} is not covered", arcs=(arc,))
    lines, boxes = len(state.cover), len(state.flow)
    return verdict(lines == boxes, f"{count(lines, 'line')} for {count(boxes, 'box', 'boxes')}", (lines, boxes))


@check(
    "lazy-invariant",
    "Stored prices agree",
    "In the forest, true price = stored price + δ₀. For a waiting man, slack = key − δ₀. So adding to δ₀ alone does "
    "the work of changing every price and every slack. (The offset invariant.)",
    "labels",
    "price",
)
def lazy_invariant(state: State) -> Verdict:
    lazy, search = state.part(Lazy), state.search
    if not lazy.settled:
        return not_applicable("applies during a search, whenever the keys are up to date")
    for node in search.forest:
        if state.price[node] != lazy.stored[node] + lazy.offset:
            detail = (
                f"{name(node)} is stored as {state.amount(lazy.stored[node])}, but costs "
                f"{state.amount(state.price[node])}"
            )
            return verdict(
                False, detail, (state.value(lazy.stored[node] + lazy.offset), state.value(state.price[node])), (node,)
            )
    tails, heads, _ = state.graph.arrays
    inside = np.zeros(len(state.price), dtype=bool)
    inside[list(search.forest)] = True
    leaving = inside[tails] & ~inside[heads]
    reduced, men = reduced_costs(state, state.price, state.unit)[leaving], heads[leaving]
    least = np.full(len(state.price), reduced.max(initial=0), dtype=reduced.dtype)
    np.minimum.at(least, men, reduced)
    for man in search.waiting.union(np.unique(men).tolist()):
        if search.distance.get(man) != int(least[man]) + lazy.offset:
            return verdict(
                False,
                f"the key of {name(man)} is not its slack, {state.amount(int(least[man]))}, plus δ₀",
                nodes=(man,),
            )
    detail = (
        f"{count(len(search.forest), 'price')} and {count(len(search.waiting), 'key')} agree, with δ₀ = "
        f"{state.amount(lazy.offset)}"
    )
    return verdict(True, detail, (state.value(lazy.offset),))
