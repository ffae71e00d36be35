"""Cost-scaling push-relabel with minimum-change discharge (Goldberg and Kennedy, §8 and §9).

U is the women and the sink. A link that leaves U must have reduced cost at least 0, and is admissible below ε;
any other must have at least −2ε, and is admissible below −ε. Departures from the paper:

- Prices have the opposite sign, so they rise.
- The paper shifts all costs to be non-negative, and gives the source's arcs cost −nC. Here both are folded into the
  first prices and the cost of the arcs from sink to source. Every reduced cost is the same as the paper's.
- There are as many of those arcs as pairs are wanted, which gives any target size.
- ε runs through powers of α, from at least C to below 1/(n + 2), so that FlowAssign's rounding makes prices exact.
- Before the rounding, a matched edge below 0 is made tight, so that the proof reads like the others.
- The global update, which the paper only sketches, is a backward Dijkstra search from the deficits.
"""

import heapq
from collections.abc import Generator
from functools import partial

from matchstep.methods.push_relabel.discharge import Pusher
from matchstep.methods.push_relabel.events import Examine, GlobalUpdate, OpenCirculation, Relabel, Saturate, Tighten
from matchstep.methods.shared.events.epsilon import Shrink
from matchstep.methods.shared.network import Network
from matchstep.methods.shared.reductions.stand_ins import with_stand_ins
from matchstep.methods.shared.rounding import power_above, round_prices
from matchstep.model.graph import Goal, Graph, mates
from matchstep.run.events import Event, Events


def goldberg_kennedy(graph: Graph, goal: Goal, alpha: int = 8, updates: bool = True) -> Generator[Event, None, Network]:
    if goal.any_size:
        return (yield from with_stand_ins(graph, partial(goldberg_kennedy, alpha=alpha, updates=updates)))
    circulation = _Circulation(graph, goal.size, alpha)
    network = circulation.network
    yield OpenCirculation(
        network.unit, circulation.epsilon, alpha, circulation.loop_cost, goal.size, tuple(enumerate(network.price))
    )
    while circulation.epsilon > 1:
        circulation.epsilon //= alpha
        yield Shrink(circulation.epsilon)
        yield circulation.saturate()
        yield from circulation.discharge(updates)
    network.mate = mates(circulation.saturated_edges())
    network.fed = set(network.mate)
    if cuts := network.move_prices({pair[0]: min(0, network.reduced_cost(*pair)) for pair in network.pairs}):
        yield Tighten(cuts)
    yield from round_prices(network)
    return network


class _Circulation(Pusher):
    def __init__(self, graph: Graph, size: int, alpha: int) -> None:
        super().__init__(graph, loop_capacity=size)
        n, shift = len(graph.labels), max(0, -min(graph.cost.values(), default=0))
        largest = max(1, max(graph.cost.values(), default=0) + shift)
        self.network = Network(graph)
        unit = self.network.unit = power_above(alpha, n + 2)
        self.network.move_prices(
            {graph.source: n * largest * unit} | dict.fromkeys([*graph.men, graph.sink], shift * unit)
        )
        self.loop_cost = shift - n * largest
        self.epsilon = power_above(alpha, largest - 1) * unit
        costs = {**dict.fromkeys(self.capacity, 0), **graph.cost, (graph.sink, graph.source): self.loop_cost}
        self._cost = {
            link: sign * cost * unit for arc, cost in costs.items() for link, sign in ((arc, 1), (arc[::-1], -1))
        }
        self._opening = list(self.network.price)

    def _reduced(self, tail: int, head: int) -> int:
        return self._cost[tail, head] - self.network.price[tail] + self.network.price[head]

    def _slack(self, tail: int, head: int) -> int:
        """How far the link's reduced cost is above the least that ε-optimality allows."""
        in_u = tail in self.graph.women or tail == self.graph.sink
        return self._reduced(tail, head) + (0 if in_u else 2 * self.epsilon)

    def saturate(self) -> Saturate:
        links = [link for link, room in self.room.items() if self._reduced(*link) < 0 for _ in range(room)]
        for link in links:
            self.send(*link)
        self._opening = list(self.network.price)
        return Saturate(tuple(links))

    def rank(self, node: int) -> int:
        return (self.network.price[node] - self._opening[node]) // self.epsilon

    def admissible(self, tail: int, head: int) -> bool:
        return self._slack(tail, head) < self.epsilon

    def relabel(self, node: int) -> Events:
        heads = list(self.links(node))
        for head in heads:
            yield Examine((node, head), "relabel")
        nearest = min(heads, key=lambda head: self._slack(node, head))
        yield Relabel(self.network.move_prices({node: self._slack(node, nearest)}), (node, nearest))

    def global_update(self) -> Events:
        """Raise each node by its distance from a deficit; one that is farther than every excess, by one more than that.

        The search finishes its last distance, so that no admissible link leads from an excess into a dead end.
        """
        heap = [(0, node) for node, excess in enumerate(self.excess) if excess < 0]
        distance: dict[int, int] = {}
        unreached, farthest = set(self.active), 0
        while heap and (unreached or heap[0][0] <= farthest):
            length, node = heapq.heappop(heap)
            if node in distance:
                continue
            distance[node] = farthest = length
            unreached.discard(node)
            for tail in self.links_into(node):
                yield Examine((tail, node), "update")
                if tail not in distance:
                    heapq.heappush(heap, (length + self._slack(tail, node) // self.epsilon, tail))
        rises = {node: distance.get(node, farthest + 1) * self.epsilon for node in range(len(self.excess))}
        yield GlobalUpdate(self.network.move_prices(rises))
