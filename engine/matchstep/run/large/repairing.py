"""From a good matching and rough prices to the best matching and exact prices, in integers.

Links are taken into a small residual digraph one at a time, and none in it is ever negative. A negative one is mended
by Dijkstra's search from its head. If the search gets round to its tail cheaply enough, they form a negative cycle,
which is turned; either way prices rise until the link is at 0. An edge is taken in only once it is found below 0.
"""

import heapq
from itertools import count

from matchstep.model.progress import Progress
from matchstep.run.certificate import Sides
from matchstep.run.large.costs import CostReader
from matchstep.run.large.edges import Edges, Indices

_REPORT_EVERY = 50


class Repair:
    def __init__(self, edges: Edges, costs: CostReader, matched: Indices, price: list[int], any_size: bool) -> None:
        """`price` has one for each node."""
        self._edges, self._costs = edges, costs
        self._source = edges.source
        self._sink = edges.source if any_size else edges.source + 1
        self._price = price
        self._links: list[dict[int, int]] = [{} for _ in self._price]
        """For each node, the cost of each link that leaves it, by head."""
        pairs = list(zip(*self._ends(matched), costs.exact(matched), strict=True))
        married = {end for woman, man, _ in pairs for end in (woman, man)}
        self._waiting = [(man, woman, -cost) for woman, man, cost in pairs]
        """The links that are yet to be taken in: tail, head and cost."""
        for vertex in range(edges.source):
            tail, head = (self._source, vertex) if vertex < edges.women else (vertex, self._sink)
            self._waiting.append((head, tail, 0) if vertex in married else (tail, head, 0))

    def _ends(self, edges: Indices) -> tuple[list[int], list[int]]:
        return self._edges.rows[edges].tolist(), (self._edges.women + self._edges.columns[edges]).tolist()

    def run(self, progress: Progress) -> None:
        price, mended = self._price, count(1)
        while self._waiting:
            negative = []
            for tail, head, cost in self._waiting:
                if cost - price[tail] + price[head] < 0:
                    negative.append((tail, head, cost))
                else:
                    self._links[tail][head] = cost
            for link in negative:
                self._take_in(*link)
                if not (number := next(mended)) % _REPORT_EVERY:
                    progress(f"Settling near-ties exactly: {number:,}", None)
            # A matched edge may be below 0 here, so the edges are judged at the prices that make those tight.
            below = self._costs.most_negative(self.tight_prices())
            self._waiting = list(zip(*self._ends(below), self._costs.exact(below), strict=True))

    def _take_in(self, tail: int, head: int, cost: int) -> None:
        links, price = self._links, self._price
        reach = price[tail] - price[head] - cost
        distance, parent, heap, settled = {head: 0}, {}, [(0, head)], []
        while heap and heap[0][0] < reach:
            here, node = heapq.heappop(heap)
            if here > distance[node]:
                continue
            if node == tail:
                reach = here
                break
            settled.append(node)
            base = here - price[node]
            for other, length in links[node].items():
                if (way := base + length + price[other]) < distance.get(other, reach):
                    distance[other], parent[other] = way, node
                    heapq.heappush(heap, (way, other))
        for node in settled:
            price[node] += reach - distance[node]
        links[tail][head] = cost
        if cost - price[tail] + price[head] < 0:
            parent[head] = node = tail
            for _ in parent:  # Each node of the cycle has one link into it.
                before = parent[node]
                links[node][before] = -links[before].pop(node)
                if (node := before) == tail:
                    break

    def _matched(self) -> list[tuple[int, int, int]]:
        """Each pair, with its cost."""
        men = range(self._edges.women, self._source)
        return [(woman, man, -cost) for man in men for woman, cost in self._links[man].items() if woman < men.start]

    def pairs(self) -> tuple[tuple[int, int], ...]:
        return tuple(sorted((woman, man - self._edges.women) for woman, man, _ in self._matched()))

    def tight_prices(self) -> Sides:
        """Each married woman comes down until her edge is tight, which turns no link negative."""
        for woman, man, cost in self._matched():
            self._price[woman] = self._price[man] + cost
        return tuple(self._price[: self._edges.women]), tuple(self._price[self._edges.women : self._source])
