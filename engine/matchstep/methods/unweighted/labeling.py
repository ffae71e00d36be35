"""The classic labeling method for a maximum matching (Vargas Magaña's Algorithm 2.5).

The thesis lets any waiting vertex be scanned next. Here men go first, and otherwise the one that has waited longest.
"""

from collections import deque
from collections.abc import Generator

from matchstep.methods.shared.events.search import Paths, Stuck
from matchstep.methods.shared.forest import Forest
from matchstep.methods.shared.network import Network
from matchstep.methods.unweighted.events import FreshLabels, Look, ScanVertex, Violator
from matchstep.model.graph import Goal, Graph, Path
from matchstep.run.closing_events import Cover
from matchstep.run.events import Event, Events
from matchstep.run.konig import hall_violator, vertex_cover


def labeling(graph: Graph, goal: Goal) -> Events:
    network = Network(graph)
    while network.size < goal.size:
        if (path := (yield from _label(network))) is None:
            break
        yield Paths((path,))
        yield network.augment(path)
    # Every run closes on the cover or, if a perfect matching was asked for, on the violator. This adds the other.
    cover, violator = vertex_cover(graph, network.pairs), hall_violator(graph, network.pairs)
    if violator and len(cover) == network.size:
        yield Cover(cover) if goal.perfect else Violator(*violator)


def _label(network: Network) -> Generator[Event, None, Path | None]:
    graph, labels = network.graph, Forest()
    maidens = tuple(network.unmatched(graph.women))
    women, men = deque(maidens), deque[int]()
    yield FreshLabels(maidens)
    while women or men:
        vertex, labelled = (men or women).popleft(), []
        for other, _ in network.links(vertex):
            yield Look((vertex, other), onward=other not in labels.parent)
            if other not in labels.parent:
                labels.parent[other] = vertex
                labelled.append(other)
        (men if vertex in graph.women else women).extend(labelled)
        yield ScanVertex(vertex, tuple(labelled))
        if vertex in graph.men and vertex not in network.mate:
            return labels.path_to(vertex)
    yield Stuck(maidens)
    return None
