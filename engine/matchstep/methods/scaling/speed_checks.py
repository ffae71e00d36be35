"""The steps of the argument that a phase has few rounds (Ramshaw and Tarjan, chapter 9)."""

from fractions import Fraction
from math import isqrt

from matchstep.methods.shared.checks.epsilon import while_scaling, within_phase
from matchstep.methods.shared.checks.lengths import free_ends, nearest_end
from matchstep.methods.shared.events.epsilon import Scaling
from matchstep.methods.shared.events.search import Reached
from matchstep.model.exact import display
from matchstep.model.mentions import count
from matchstep.run.checks import Verdict, at_most, check, not_applicable, verdict
from matchstep.run.state import State


@check(
    "inflation",
    "Prices rise slowly",
    "The inflation bound: h·Δ ≤ (4q + 4)·s·ε, where h counts the surpluses and Δ is how far they have risen since "
    "the opening raise. Prices can rise far only when few surpluses are left, which is why a phase has few rounds.",
    "price",
    "flow",
    "epsilon",
)
@within_phase
def inflation(state: State, epsilon: int) -> Verdict:
    scaling = state.part(Scaling)
    surpluses = free_ends(state, state.graph.women)
    rise = max((state.price[woman] - scaling.opening[woman] for woman in surpluses), default=0)
    product, limit = len(surpluses) * rise, (4 * scaling.q + 4) * scaling.size * epsilon
    detail = f"h·Δ = {len(surpluses)}·{state.amount(rise)} {at_most(product <= limit)} {state.amount(limit)}"
    return verdict(product <= limit, detail, (state.value(product), state.value(limit)), tuple(surpluses))


@check(
    "search-depth",
    "A deficit is near",
    "The nearest deficit is never farther than Λ = (4q + 4)·s/h (Corollary 9-4), so Λ + 1 buckets can stand in for a "
    "heap. As a search begins, the distance is measured by another search that has no such limit.",
    "reached",
    "epsilon",
)
@while_scaling
def search_depth(state: State, epsilon: int) -> Verdict:
    scaling, reached, surpluses = state.part(Scaling), state.part(Reached), free_ends(state, state.graph.women)
    if not reached.searching or not surpluses:
        return not_applicable("applies during a search")
    limit, distance = Fraction((4 * scaling.q + 4) * scaling.size, len(surpluses)), reached.distance
    if distance is None:
        if (found := nearest_end(state, epsilon)) is None:
            return verdict(False, "no deficit can be reached", nodes=tuple(surpluses))
        distance = found[0]
    holds = distance <= limit
    return verdict(holds, f"ℓ = {distance} {at_most(holds)} Λ = {display(limit)}", (distance, limit))


@check(
    "later-searches",
    "Each round raises",
    "Every search of a phase but the first has ℓ ≥ 1, since the round before it left no path of length 0 "
    "(Prop 9-6). So each such round raises the surpluses by at least ε.",
    "reached",
    "epsilon",
)
@while_scaling
def later_searches(state: State, epsilon: int) -> Verdict:
    reached = state.part(Reached)
    if reached.distance is None or reached.searches < 2:
        return not_applicable("applies once a later search of a phase has ended")
    detail = f"search {reached.searches} of this phase has ℓ = {reached.distance}"
    return verdict(reached.distance >= 1, detail, (1, reached.distance))


@check(
    "rounds",
    "Few rounds",
    "Each round after the first follows one that removed a surplus, and itself raises the rest by ε or more. With "
    "the inflation bound, that allows at most 4·√((q + 1)·s) rounds a phase: the √s in the running time (Prop 9-6).",
    "reached",
    "epsilon",
)
@while_scaling
def rounds(state: State, epsilon: int) -> Verdict:
    scaling, reached = state.part(Scaling), state.part(Reached)
    if not reached.searches:
        return not_applicable("no search of this phase has ended")
    gone, ever = scaling.size - reached.roots, isqrt(16 * (scaling.q + 1) * scaling.size)
    limit = min(1 + gone, 1 + reached.later_distances, ever)
    detail = (
        f"{reached.searches} so far {at_most(reached.searches <= limit)} {limit}, with "
        f"{count(gone, 'surplus', 'surpluses')} gone and a rise of {reached.later_distances}·ε since the first; "
        f"never over {ever}"
    )
    return verdict(reached.searches <= limit, detail, (reached.searches, limit))
