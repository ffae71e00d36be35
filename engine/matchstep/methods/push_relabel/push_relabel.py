"""Push-relabel for a maximum matching, by minimum-distance discharge (Goldberg and Kennedy, §3 and §4).

n counts every node, the source and the sink too. The paper has every node reach the source or the sink; one that
reaches neither gets the height 2n.
"""

from collections import deque
from collections.abc import Generator

from matchstep.methods.push_relabel.discharge import Pusher
from matchstep.methods.push_relabel.events import Examine, Flood, GlobalUpdate, Relabel
from matchstep.model.graph import Arc, Goal, Graph
from matchstep.run.events import Event, Events


def push_relabel(graph: Graph, goal: Goal, updates: bool = True) -> Generator[Event, None, list[Arc]]:
    """Returns the saturated arcs of a maximum flow, the dummy arcs apart."""
    network = _Heights(graph)
    for woman in graph.women:
        network.send(graph.source, woman)
    yield Flood()
    yield from network.discharge(updates)
    return network.saturated_edges()


class _Heights(Pusher):
    def __init__(self, graph: Graph) -> None:
        super().__init__(graph)
        self.height = [0] * len(graph.labels)
        self.height[graph.source] = len(graph.labels)

    def absorbs(self, node: int) -> bool:
        return node in (self.graph.source, self.graph.sink)

    def rank(self, node: int) -> int:
        return self.height[node]

    def admissible(self, tail: int, head: int) -> bool:
        return self.height[tail] == self.height[head] + 1

    def relabel(self, node: int) -> Events:
        heads = list(self.links(node))
        for head in heads:
            yield Examine((node, head), "relabel")
        lowest = min(heads, key=self.height.__getitem__)
        self.height[node] = self.height[lowest] + 1
        yield Relabel(((node, self.height[node]),), (node, lowest))

    def global_update(self) -> Events:
        """Each height becomes the distance to the sink, or else n plus the distance to the source."""
        graph, n = self.graph, len(self.height)
        exact = {graph.sink: 0, graph.source: n}
        for terminal in (graph.sink, graph.source):
            frontier = deque([terminal])
            while frontier:
                node = frontier.popleft()
                for tail in self.links_into(node):
                    yield Examine((tail, node), "update")
                    if tail not in exact:
                        exact[tail] = exact[node] + 1
                        frontier.append(tail)
        before, self.height = self.height, [exact.get(node, 2 * n) for node in range(n)]
        yield GlobalUpdate(tuple((node, height) for node, height in enumerate(self.height) if height != before[node]))
