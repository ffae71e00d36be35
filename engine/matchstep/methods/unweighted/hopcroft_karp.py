"""Hopcroft and Karp's maximum matching, stopped at a target size (Ramshaw and Tarjan, chapter 5)."""

from collections import defaultdict
from collections.abc import Generator, Sequence
from itertools import count

from matchstep.methods.shared.choices import USUAL, Chooser
from matchstep.methods.shared.events.search import Stuck
from matchstep.methods.shared.network import Network
from matchstep.methods.unweighted.events import FirstLayer, Layer, Look
from matchstep.model.graph import Goal, Graph
from matchstep.run.events import Event, Events


def hopcroft_karp(graph: Graph, goal: Goal, chooser: Chooser = USUAL) -> Events:
    return match_up_to(Network(graph), goal.size, chooser)


def match_up_to(network: Network, size: int, chooser: Chooser = USUAL) -> Events:
    """Augment along maximal sets of disjoint shortest paths, until the matching has this size or is maximum."""
    graph = network.graph
    rounds = count(1)
    while network.size < size:
        maidens, bachelors = network.unmatched(graph.women), set(network.unmatched(graph.men))
        yield FirstLayer(next(rounds), tuple(maidens))
        onward = yield from _layers(network, maidens, bachelors)
        if onward is None:
            yield Stuck(tuple(maidens))
            return
        paths = yield from chooser.paths(maidens, bachelors, onward.__getitem__, most=size - network.size)
        for path in paths:
            yield network.augment(path)


def _layers(
    network: Network, maidens: Sequence[int], bachelors: set[int]
) -> Generator[Event, None, defaultdict[int, list[int]] | None]:
    """Each node's links into the next layer, up to the first layer with a bachelor; None if no layer has one."""
    onward: defaultdict[int, list[int]] = defaultdict(list)
    layer, earlier, depth = list(maidens), set(maidens), 0
    while bachelors.isdisjoint(layer):
        links = []
        for node in layer:
            for head, _ in network.links(node):
                yield Look((node, head), onward=head not in earlier)
                if head not in earlier:
                    links.append((node, head))
                    onward[node].append(head)
        if not links:
            return None
        layer, depth = sorted({head for _, head in links}), depth + 1
        earlier.update(layer)
        yield Layer(depth, tuple(links))
    return onward
