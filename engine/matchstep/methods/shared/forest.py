"""Dijkstra's search from many roots at once (Ramshaw and Tarjan, Figures 3.4 and 8.1)."""

from collections.abc import Callable, Container, Generator, Iterable, Mapping, Sequence
from dataclasses import dataclass, field

from matchstep.methods.shared.events.search import Follow, Join, Label, Plant, Reach, Rooted, Scan, Select, Stuck
from matchstep.methods.shared.queues import Queue
from matchstep.model.graph import Path
from matchstep.run.events import Event

Links = Callable[[int], Iterable[tuple[int, int]]]
"""For a node, the (head, length) of each link that leaves it."""


@dataclass
class Forest:
    distance: dict[int, int] = field(default_factory=dict)
    """Of every labelled node; final for the members."""
    parent: dict[int, int] = field(default_factory=dict)
    members: list[int] = field(default_factory=list)
    goal: int | None = None
    """The goal that joined and stopped the search."""
    backward: bool = False
    """Whether it grew against the links."""

    def path_to(self, node: int) -> Path:
        path = [node]
        while path[-1] in self.parent:
            path.append(self.parent[path[-1]])
        return tuple(reversed(path))

    def path_along_links(self, node: int) -> Path:
        """The path between a node and its root, in the direction in which it can be augmented."""
        path = self.path_to(node)
        return path[::-1] if self.backward else path

    def rises(self, reach: int, step: int = 1) -> dict[int, int]:
        """For each member nearer than `reach`, the difference, in steps."""
        return {node: (reach - self.distance[node]) * step for node in self.members if self.distance[node] < reach}


def grow_forest(
    roots: Sequence[int],
    goals: Container[int],
    links: Links,
    queue: Queue,
    *,
    tight_mates: Mapping[int, int] | None = None,
    backward: bool = False,
) -> Generator[Event, None, Forest]:
    """Grow shortest paths from the roots until a goal joins, or nothing is left to join.

    Where matched edges are tight, `tight_mates` lets a mate join at once, without passing through the queue.
    """
    forest = Forest(dict.fromkeys(roots, 0), members=list(roots), backward=backward)
    yield Plant(tuple(roots), backward)
    for root in roots:
        yield from _scan(forest, root, links, queue)
    yield Rooted(tuple(roots))
    while (node := queue.take()) is not None:
        yield Select(node)
        forest.members.append(node)
        if node in goals:
            forest.goal = node
            yield Reach(node, forest.parent[node])
            return forest
        if tight_mates is not None:
            yield Join(node, forest.parent[node], leads_on=True)
            mate = tight_mates[node]
            forest.distance[mate], forest.parent[mate] = forest.distance[node], node
            forest.members.append(mate)
            yield Follow(node, mate)
            node = mate
        relabelled = yield from _scan(forest, node, links, queue)
        yield Join(node, forest.parent[node], relabelled, via_queue=tight_mates is None)
    yield Stuck(tuple(roots))
    return forest


def _scan(forest: Forest, node: int, links: Links, queue: Queue) -> Generator[Event, None, tuple[int, ...]]:
    relabelled = []
    distance = forest.distance
    here = distance[node]
    for head, length in links(node):
        offer, previous = here + length, distance.get(head)
        if (previous is None or offer < previous) and queue.put(head, offer):
            distance[head], forest.parent[head] = offer, node
            relabelled.append(head)
            yield Label(node, head, offer, previous)
        else:
            yield Scan(node, head, offer)
    return tuple(relabelled)
