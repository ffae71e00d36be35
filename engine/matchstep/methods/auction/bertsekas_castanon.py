"""Forward auction, then the modified reverse auction, of Bertsekas, Castañón and Tsaknakis (1993).

The smaller side bids until it is matched. Then each unmatched object that costs more than the threshold λ bids in
reverse, which restores the bound on the larger side. Scaling and rounding are those of the plain auction.

Bertsekas and Castañón's method of 1992, which Ramshaw and Tarjan sketch in §4.5, differs: it switches between
forward and reverse bids within a phase.
"""

from collections import deque
from functools import partial

from matchstep.methods.auction.auction import Market, bid_until_all_matched, scale
from matchstep.methods.auction.events import GiveUp, ReverseBid, Threshold, Turn, Weigh
from matchstep.methods.shared.events.prices import NewPrices
from matchstep.methods.shared.reductions.fitting import reduced_to_fit
from matchstep.model.graph import Goal, Graph
from matchstep.run.events import Events


def bertsekas_castanon(
    graph: Graph, goal: Goal, alpha: int = 4, reverse: bool = True, reduction: str = "auto"
) -> Events:
    solver = partial(scale, phase=_forward_then_reverse if reverse else bid_until_all_matched, alpha=alpha)
    return reduced_to_fit(graph, goal, solver, reduction, one_sided=True)


def _forward_then_reverse(market: Market, epsilon: int) -> Events:
    yield from bid_until_all_matched(market, epsilon)
    if not market.bidders or not (unmatched := market.unmatched(market.objects)):
        return
    threshold = min(market.charge(market.mate[bidder]) for bidder in market.bidders)
    too_dear = deque(item for item in unmatched if market.charge(item) > threshold)
    yield Threshold(market.sign * threshold, tuple(too_dear))
    while too_dear:
        item = too_dear.popleft()
        weighed = [(_indifferent_at(market, bidder, item), bidder) for bidder in market.graph.neighbours[item]]
        asks = tuple(sorted(weighed, key=lambda entry: -entry[0]))
        yield Turn(item, asks)
        for ask, bidder in weighed:
            yield Weigh(item, bidder, ask)
        if not asks or asks[0][0] - epsilon <= threshold:
            yield GiveUp(_cut(market, item, threshold), item)
            continue
        second, runner_up = asks[1] if len(asks) > 1 else (threshold, None)
        dropped = market.pair(item, asks[0][1])
        yield ReverseBid(_cut(market, item, max(threshold, second - epsilon)), item, asks[0][1], runner_up, dropped)
        if dropped is not None and market.charge(dropped) > threshold:
            too_dear.append(dropped)


def _indifferent_at(market: Market, bidder: int, item: int) -> int:
    """The price at which the item would be just as good for the bidder as the bidder's mate."""
    return market.charge(item) + market.offer(bidder, market.mate[bidder]) - market.offer(bidder, item)


def _cut(market: Market, item: int, charge: int) -> NewPrices:
    prices = market.set_charges([(item, charge)])
    return prices + market.set_charges(
        [(bidder, market.best_offer(bidder)) for bidder in market.graph.neighbours[item]]
    )
