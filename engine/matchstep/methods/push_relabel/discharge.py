"""The loop that Goldberg and Kennedy's two push-relabel algorithms share (their §4 and §9)."""

from abc import ABC, abstractmethod
from collections.abc import Iterator

from matchstep.methods.push_relabel.events import Balanced, Choose, Examine, Push
from matchstep.model.graph import Arc, Graph, Link
from matchstep.run.events import Events


class Pusher(ABC):
    """A pseudoflow on the matching network, with a current link at each node."""

    def __init__(self, graph: Graph, loop_capacity: int = 0) -> None:
        self.graph = graph
        self.capacity: dict[Arc, int] = dict.fromkeys([*graph.cost, *map(graph.dummy_arc, graph.vertices)], 1)
        if loop_capacity:
            self.capacity[graph.sink, graph.source] = loop_capacity
        self.room: dict[Link, int] = {**self.capacity, **{(head, tail): 0 for tail, head in self.capacity}}
        """Residual capacities."""
        self.around: list[list[int]] = [[] for _ in graph.labels]
        for tail, head in sorted(self.room):
            self.around[tail].append(head)
        self.excess = [0] * len(graph.labels)
        self.active: set[int] = set()
        self._current = [0] * len(graph.labels)

    def absorbs(self, node: int) -> bool:
        """Whether flow may pile up here for good."""
        return False

    @abstractmethod
    def rank(self, node: int) -> int:
        """Excesses are served in rising order of this."""

    @abstractmethod
    def admissible(self, tail: int, head: int) -> bool:
        """Of a link that has room."""

    @abstractmethod
    def relabel(self, node: int) -> Events: ...

    @abstractmethod
    def global_update(self) -> Events: ...

    def links(self, node: int) -> Iterator[int]:
        return (head for head in self.around[node] if self.room[node, head])

    def links_into(self, node: int) -> Iterator[int]:
        return (tail for tail in self.around[node] if self.room[tail, node])

    def saturated_edges(self) -> list[Arc]:
        return [arc for arc in self.graph.cost if not self.room[arc]]

    def send(self, tail: int, head: int) -> None:
        self.room[tail, head] -= 1
        self.room[head, tail] += 1
        for node, change in ((tail, -1), (head, 1)):
            self.excess[node] += change
            if self.excess[node] > 0 and not self.absorbs(node):
                self.active.add(node)
            else:
                self.active.discard(node)

    def discharge(self, updates: bool) -> Events:
        """Follow one unit of least rank until it arrives, or a relabel lifts it past that rank; and so on.

        A global update comes first, and again whenever a unit has arrived and m work has been done since the last.
        """
        self._current = [0] * len(self._current)
        arrived, work, node, least = True, len(self.graph.cost), None, 0
        while self.active:
            if updates and arrived and work >= len(self.graph.cost):
                yield from self.global_update()
                self._current, arrived, work, node = [0] * len(self._current), False, 0, None
            if node is None:
                node = min(self.active, key=lambda each: (self.rank(each), each))
                least = self.rank(node)
                yield Choose(node)
            heads = self.around[node]
            for place in range(self._current[node], len(heads)):
                work += 1
                if not self.room[node, heads[place]]:
                    continue
                yield Examine((node, heads[place]), "push")
                if self.admissible(node, heads[place]):
                    self._current[node] = place
                    self.send(node, heads[place])
                    yield Push((node, heads[place]))
                    node = heads[place] if heads[place] in self.active else None
                    arrived = arrived or node is None
                    break
            else:
                yield from self.relabel(node)
                self._current[node], work = 0, work + len(heads)
                node = node if self.rank(node) <= least else None
        yield Balanced()
