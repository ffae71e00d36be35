"""What a maximum matching shows: König's vertex cover, and a set that violates Hall's condition."""

from collections.abc import Iterable

from matchstep.model.graph import Arc, Graph, mates


def _reachable(graph: Graph, mate: dict[int, int], roots: list[int]) -> tuple[set[int], set[int]]:
    """The vertices on alternating paths from unmatched roots: those on the roots' side, and those opposite."""
    near, far, stack = set(roots), set(), list(roots)
    while stack:
        for other in graph.neighbours[stack.pop()]:
            if other not in far:
                far.add(other)
                if other in mate:
                    near.add(mate[other])
                    stack.append(mate[other])
    return near, far


def vertex_cover(graph: Graph, pairs: Iterable[Arc]) -> tuple[int, ...]:
    """The men whom maidens can reach, and the women whom they cannot. As small as the matching, if that is maximum."""
    mate = mates(pairs)
    women, men = _reachable(graph, mate, [woman for woman in graph.women if woman not in mate])
    return (*(woman for woman in graph.women if woman not in women), *sorted(men))


def hall_violator(graph: Graph, pairs: Iterable[Arc]) -> tuple[tuple[int, ...], tuple[int, ...]] | None:
    """Vertices of one side with one neighbour too few, and those neighbours; None if the matching shows none.

    A maximum matching shows one unless it is perfect. The smaller side is tried first, since there the answer is
    never mere counting.
    """
    mate = mates(pairs)
    for side in sorted((graph.women, graph.men), key=len):
        for vertex in side:
            if vertex not in mate:
                near, far = _reachable(graph, mate, [vertex])
                if len(far) < len(near):
                    return tuple(sorted(near)), tuple(sorted(far))
    return None
