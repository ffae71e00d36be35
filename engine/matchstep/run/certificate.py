"""An answer with the evidence for it, in the problem's own row and column numbers."""

from dataclasses import dataclass

from matchstep.run.state import State

Sides = tuple[tuple[int, ...], tuple[int, ...]]
"""Something for the left, and something for the right."""


@dataclass(frozen=True)
class Certificate:
    pairs: tuple[tuple[int, int], ...]
    prices: Sides | None
    """In ticks. None from an algorithm that ignores costs."""
    unit: int
    """Ticks to one step of the problem's scaled costs."""
    cover: Sides
    """Vertices that touch every edge; needed only where the size is claimed to be the largest."""


def certificate_of(state: State, weighted: bool) -> Certificate:
    """What a state on the problem's own graph puts forward."""
    graph = state.graph
    left = len(graph.left)
    prices = tuple(state.price[:left]), tuple(state.price[left : graph.source])
    cover = sorted(state.cover)
    return Certificate(
        tuple(sorted((woman, man - left) for woman, man in state.flow)),
        prices if weighted else None,
        state.unit,
        (tuple(node for node in cover if node < left), tuple(node - left for node in cover if node >= left)),
    )
