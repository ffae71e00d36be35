"""The alternating path or cycle that shows how a matching can be bettered."""

from collections import deque
from collections.abc import Collection, Iterator
from itertools import pairwise

from matchstep.model.graph import Arc, Graph, Path, mates


def augmenting_path(graph: Graph, pairs: Collection[Arc]) -> Path:
    """One with the fewest edges, from a maiden to a bachelor; empty if the matching is maximum."""
    mate = mates(pairs)
    waiting = deque(woman for woman in graph.women if woman not in mate)
    parent: dict[int, int] = {}
    while waiting:
        woman = waiting.popleft()
        for man in graph.neighbours[woman]:
            if man in parent:
                continue
            parent[man] = woman
            if man not in mate:
                path = [man]
                while path[-1] in parent:
                    path.append(parent[path[-1]])
                return tuple(reversed(path))
            parent[mate[man]] = man
            waiting.append(mate[man])
    return ()


def cost_change(graph: Graph, path: Path) -> int:
    """What turning every link of a path or cycle around adds to the cost."""
    return sum(graph.cost[link] if link in graph.cost else -graph.cost[link[::-1]] for link in pairwise(path))


def best_exchange(graph: Graph, pairs: Collection[Arc], better: Collection[Arc], any_size: bool) -> Path:
    """Of the paths and cycles on which two matchings differ, the one that saves most. A cycle ends where it starts.

    Unless `any_size`, it keeps the size. Empty if none of them saves anything alone.
    """
    allowed = (path for path in _differences(set(pairs), set(better)) if any_size or len(path) % 2)
    best = min(allowed, key=lambda path: cost_change(graph, path), default=())
    return best if cost_change(graph, best) < 0 else ()


def _differences(pairs: set[Arc], better: set[Arc]) -> Iterator[Path]:
    """Each runs along the links: forward on an edge of `better`, backward on one of `pairs`."""
    onward = dict(better - pairs) | {man: woman for woman, man in pairs - better}
    path_starts = sorted(onward.keys() - onward.values())
    for start in (*path_starts, *sorted(onward)):
        path = [start]
        while path[-1] in onward:
            path.append(onward.pop(path[-1]))
        if len(path) > 1:
            yield tuple(path)
