"""What algorithms yield. An event says what happened and knows how that changes the State."""

from collections.abc import Iterator
from dataclasses import dataclass
from enum import IntEnum
from typing import ClassVar, Literal

from matchstep.run.state import State

Aspect = Literal["flow", "price", "epsilon", "search", "reached", "paths", "labels", "proof", "graph"]
"""The parts of a State that events change and checks read. A new "graph" changes all of them."""
Counted = Literal["scans", "raises", "augmentations", "phases"]


class Level(IntEnum):
    """The coarsest detail at which a step is shown. The last step of each phase is always shown."""

    PHASE = 0
    OPERATION = 1
    SCAN = 2


@dataclass(frozen=True, slots=True)
class Event:
    kind: ClassVar[str]
    """Saved notes and links name steps by kind, so a released kind keeps its meaning."""
    level: ClassVar[Level] = Level.OPERATION
    changes: ClassVar[frozenset[Aspect]] = frozenset()
    """All that `apply` may change. Only the checks that read one of these are computed again."""
    counts_as: ClassVar[Counted | None] = None
    """What the event counts as, where runs are compared."""

    def __init_subclass__(cls) -> None:
        if cls.apply is not Event.apply and not cls.changes:
            raise TypeError(f"{cls.__name__} has an `apply`, so its `changes` must name what that changes.")

    @property
    def opens_phase(self) -> bool:
        return False

    def apply(self, state: State) -> None:
        """Change the state. Events that only report leave it alone."""


@dataclass(frozen=True, slots=True)
class PhaseEvent(Event):
    """An event that begins a new stretch of the timeline."""

    @property
    def opens_phase(self) -> bool:
        return True


Events = Iterator[Event]


def aspects(*names: Aspect) -> frozenset[Aspect]:
    return frozenset(names)
