"""The residual network that the augmenting-path algorithms share."""

from collections.abc import Callable, Generator, Iterable, Iterator, Mapping
from itertools import pairwise

from matchstep.methods.shared.events.prices import NewPrices
from matchstep.methods.shared.events.search import Augment
from matchstep.methods.shared.lengths import link_length
from matchstep.model.graph import Arc, Goal, Graph, Path
from matchstep.run.events import Event


class Network:
    """A matching or a pseudoflow on a graph, with dispose prices in ticks."""

    def __init__(self, graph: Graph) -> None:
        self.graph = graph
        self.unit = 1
        """Ticks to one step of the costs."""
        self.price = [0] * len(graph.labels)
        self.mate: dict[int, int] = {}
        """Both ends of each matched edge, each leading to the other."""
        self.fed: set[int] | None = None
        """The vertices whose dummy arc is saturated; None while the source and the sink play no part."""

    @property
    def size(self) -> int:
        return len(self.mate) // 2

    @property
    def pairs(self) -> list[Arc]:
        return [(woman, self.mate[woman]) for woman in self.graph.women if woman in self.mate]

    def unmatched(self, side: Iterable[int]) -> list[int]:
        return [vertex for vertex in side if vertex not in self.mate]

    def reduced_cost(self, tail: int, head: int) -> int:
        return self.graph.cost.get((tail, head), 0) * self.unit - self.price[tail] + self.price[head]

    def links(self, node: int) -> Iterator[tuple[int, bool]]:
        """The heads of the links that leave a node, each with whether the link runs forward."""
        graph, fed, mate = self.graph, self.fed, self.mate.get(node)
        if node in graph.women:
            yield from ((man, True) for man in graph.neighbours[node] if man != mate)
            if fed is not None and node in fed:
                yield graph.source, False
        elif node in graph.men:
            if mate is not None:
                yield mate, False
            if fed is not None and node not in fed:
                yield graph.sink, True
        elif fed is not None and node == graph.source:
            yield from ((woman, True) for woman in graph.women if woman not in fed)
        elif fed is not None:
            yield from ((man, False) for man in graph.men if man in fed)

    def quantized_links(self, node: int, epsilon: int) -> Iterator[tuple[int, int]]:
        """Heads, with lengths in units of ε."""
        for head, forward in self.links(node):
            reduced = self.reduced_cost(node, head) if forward else self.reduced_cost(head, node)
            yield head, link_length(reduced, epsilon, forward)

    def move_prices(self, amounts: Mapping[int, int]) -> NewPrices:
        """Add to some prices; returns the new prices of the nodes that moved."""
        for node, amount in amounts.items():
            self.price[node] += amount
        return tuple((node, self.price[node]) for node, amount in amounts.items() if amount)

    def augment(self, path: Path, men_rise: int = 0) -> Augment:
        """Turn every link of the path around, and raise the men on it by `men_rise`."""
        graph = self.graph
        links = list(pairwise(path))
        for tail, head in links:
            if self.fed is not None and max(tail, head) >= graph.source:
                self.fed ^= {min(tail, head)}
            elif tail in graph.men:
                del self.mate[tail], self.mate[head]
        for tail, head in links:
            if tail in graph.women and head in graph.men:
                self.mate[tail], self.mate[head] = head, tail
        return Augment(path, self.move_prices({node: men_rise for node in path if node in graph.men}))


Solver = Callable[[Graph, Goal], Generator[Event, None, Network]]
"""An algorithm that returns its final matching with exact prices, so that a reduction can map them back."""
