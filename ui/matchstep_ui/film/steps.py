"""One step of a film. On the wire it is a list of these fields in order, which the player's payload.js names again."""

from collections.abc import Sequence
from typing import Any, NamedTuple

Json = Any
Frame = dict[str, Json]


class FilmStep(NamedTuple):
    kind: int
    """Its place in the film's `kinds`."""
    level: int
    """The coarsest detail that shows it."""
    line: int
    """Of the pseudocode; −1 for none."""
    title: str
    text: str
    change: Frame
    """The keys of the frame that it changes."""
    nodes: Sequence[int]
    """What the eye should go to."""
    edges: Sequence[int]
    moved: dict[int, str] | None = None
    """By how many ticks it changed each price that it changed."""
    before: Frame | None = None
    """The last frame, if this step moves to another graph."""
