"""The invariant of the auctions."""

import numpy as np

from matchstep.methods.auction.events import Bidding
from matchstep.methods.shared.checks.arcs import reduced_costs
from matchstep.methods.shared.checks.epsilon import while_scaling
from matchstep.model.mentions import name
from matchstep.run.checks import Verdict, at_most, check, not_applicable, verdict
from matchstep.run.state import State


@check(
    "epsilon-slackness",
    "Bidders within ε",
    "ε-complementary slackness: no matched bidder could do better by more than ε at today's prices. "
    "With n bidders, a perfect matching is then within n·ε of the cheapest.",
    "price",
    "flow",
    "epsilon",
)
@while_scaling
def epsilon_slackness(state: State, epsilon: int) -> Verdict:
    if not state.flow:
        return not_applicable("nobody is married yet")
    end = int(state.part(Bidding).men_bid)
    # A bidder's own price shifts all of its edges alike, so offers can be compared as reduced costs.
    reduced, bidders = reduced_costs(state, state.price, state.unit), state.graph.arrays[end]
    lowest = reduced.max(keepdims=True).repeat(len(state.price))
    np.minimum.at(lowest, bidders, reduced)
    regret, arc = max((state.reduced_cost(arc) - int(lowest[arc[end]]), arc) for arc in state.flow)
    holds = regret <= epsilon
    detail = (
        f"the most that a bidder could save is {state.amount(regret)} ({name(arc[end])}), {at_most(holds)} ε = "
        f"{state.amount(epsilon)}"
    )
    return verdict(holds, detail, (state.value(regret), state.value(epsilon)), (arc[end],), (arc,))
