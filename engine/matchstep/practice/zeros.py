"""The zeros of a tableau: how many can be boxed, and the fewest lines that cover them."""

from collections import deque
from collections.abc import Collection, Iterable, Iterator

from matchstep.methods.shared.network import Network
from matchstep.methods.unweighted.hopcroft_karp import match_up_to
from matchstep.model.graph import Arc, Graph, mates


def most_boxes(graph: Graph, zeros: Iterable[Arc], start: Iterable[Arc] = ()) -> list[Arc]:
    """As many zeros as can be had with no two in a line, found by shifting the boxes in `start`."""
    network = Network(Graph(graph.left, graph.right, dict.fromkeys(zeros, 0)))
    network.mate = mates(start)
    deque(match_up_to(network, min(len(graph.left), len(graph.right))), maxlen=0)
    return network.pairs


def fewest_lines(zeros: Collection[Arc], boxes: list[Arc]) -> Iterator[frozenset[int]]:
    """Every smallest cover, given the most boxes. By König's theorem each has one line through each box."""

    def extend(lines: frozenset[int], spared: frozenset[int], rest: list[Arc]) -> Iterator[frozenset[int]]:
        if any(spared.issuperset(zero) for zero in zeros):
            return
        if not rest:
            yield lines
            return
        for line, other in (rest[0], rest[0][::-1]):
            yield from extend(lines | {line}, spared | {other}, rest[1:])

    unboxed = {line for zero in zeros for line in zero}.difference(*boxes)
    return extend(frozenset(), frozenset(unboxed), boxes)
