"""An answer with the evidence for it, in the problem's own row and column numbers."""

from dataclasses import dataclass

from matchstep.run.closing_events import Ending
from matchstep.run.state import State

Sides = tuple[tuple[int, ...], tuple[int, ...]]
"""Something for the left, and something for the right."""


@dataclass(frozen=True)
class Certificate:
    pairs: tuple[tuple[int, int], ...]
    prices: Sides | None
    """In ticks. None from an algorithm that ignores costs."""
    denominator: int
    """Ticks to 1 in the user's units. Every cost is a whole number of ticks."""
    cover: Sides
    """Vertices that touch every edge; needed only where the size is claimed to be the largest."""
    fault: str = ""
    """Why it is known beforehand to prove nothing."""


def certificate_of(state: State, weighted: bool) -> Certificate:
    """What a state on the problem's own graph puts forward."""
    graph, fault = state.graph, state.part(Ending).fault
    if fault and state.reductions:
        return Certificate((), None, state.problem.scale, ((), ()), fault)
    unpriced = weighted and bool(state.flow) and not state.priced
    left = len(graph.left)
    prices = tuple(state.price[:left]), tuple(state.price[left : graph.source])
    cover = sorted(state.cover)
    return Certificate(
        tuple(sorted((woman, man - left) for woman, man in state.flow)),
        prices if weighted and not unpriced else None,
        state.unit * state.problem.scale,
        (tuple(node for node in cover if node < left), tuple(node - left for node in cover if node >= left)),
        fault or ("there are no prices" if unpriced else ""),
    )
