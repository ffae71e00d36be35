"""Orlin and Ahuja's hybrid, reconstructed from Ramshaw and Tarjan's sketch (§4.5): bids, then shortest paths.

A bidder stops bidding once its best offer has risen by `patience`·⌈√n⌉·ε in the phase. Those who stopped are then
matched one by one, each by Dijkstra's search on lengths in whole steps of ε. The bids, the scaling and the rounding are
those of the plain auction.
"""

from collections import deque
from collections.abc import Iterator
from functools import partial
from math import isqrt

from matchstep.methods.auction.auction import Market, bid, scale
from matchstep.methods.auction.events import PathRaise, Rest
from matchstep.methods.shared.events.search import Paths
from matchstep.methods.shared.forest import grow_forest
from matchstep.methods.shared.lengths import floor_length
from matchstep.methods.shared.queues import Heap
from matchstep.methods.shared.reductions.fitting import reduced_to_fit
from matchstep.model.graph import Goal, Graph
from matchstep.run.events import Events


def orlin_ahuja(graph: Graph, goal: Goal, alpha: int = 4, patience: int = 1, reduction: str = "auto") -> Events:
    solver = partial(scale, phase=partial(_bid_then_search, patience=patience), alpha=alpha)
    return reduced_to_fit(graph, goal, solver, reduction)


def _bid_then_search(market: Market, epsilon: int, patience: int) -> Events:
    limit = patience * (isqrt(max(len(market.bidders) - 1, 0)) + 1)
    opening = {bidder: market.best_offer(bidder) for bidder in market.bidders}
    waiting = deque(market.bidders)
    while waiting:
        bidder = waiting.popleft()
        if (rise := market.best_offer(bidder) - opening[bidder]) >= limit * epsilon:
            yield Rest(bidder, rise, limit)
        elif (evicted := (yield from bid(market, bidder, epsilon))) is not None:
            waiting.append(evicted)
    for bidder in market.unmatched(market.bidders):
        yield from _augment_from(market, bidder, epsilon)


def _augment_from(market: Market, root: int, epsilon: int) -> Events:
    """Rounding lengths down keeps idle edges proper, and leaves those on the path below ε."""

    def idle_edges(bidder: int) -> Iterator[tuple[int, int]]:
        for item in market.graph.neighbours[bidder]:
            if item != market.mate.get(bidder):
                yield item, floor_length(market.offer(bidder, item) - market.charge(bidder), epsilon, forward=True)

    free = set(market.unmatched(market.objects))
    forest = yield from grow_forest([root], free, idle_edges, Heap(), tight_mates=market.mate, backward=market.sign < 0)
    assert forest.goal is not None, "every bidder can be matched"
    reach = forest.distance[forest.goal]
    yield PathRaise(market.move_prices(forest.rises(reach, market.sign * epsilon)), reach, forest.goal)
    path = forest.path_along_links(forest.goal)
    yield Paths((path,))
    yield market.augment(path)
