"""The steps of a student's code."""

from dataclasses import dataclass

from matchstep.model.graph import Arc
from matchstep.practice.code.calling import Place
from matchstep.run.closing_events import Crashed, Rejection
from matchstep.run.events import Event, Level, aspects
from matchstep.run.state import State


@dataclass
class Working:
    forbidden: tuple[Arc, ...] = ()
    """Pairs that were shown, and that no edge joins."""
    returned: bool = False


@dataclass(frozen=True, slots=True)
class ShowCall(Event):
    kind, changes = "show", aspects("flow", "price", "epsilon")
    number: int
    """Among the events of its kind, from 1."""
    line: int | None
    """Of the student's file."""
    say: str
    gained: tuple[Arc, ...]
    lost: tuple[Arc, ...]
    forbidden: tuple[Arc, ...]
    prices: tuple[tuple[int, int], ...]
    """Those that are new."""
    unit: int
    padded: bool

    @property
    def opens_phase(self) -> bool:
        return self.number == 1 or len(self.gained) != len(self.lost)

    def apply(self, state: State) -> None:
        state.unit = self.unit
        state.waived = "perfect" if self.padded else None
        state.part(Working).forbidden = self.forbidden
        for arc in self.lost + self.gained:
            state.turn(arc)
        if self.prices:
            state.set_prices(self.prices)


@dataclass(frozen=True, slots=True)
class Return(ShowCall):
    """The function's result becomes the matching. `say` is that result as it was."""

    kind, level = "return", Level.PHASE

    def apply(self, state: State) -> None:
        ShowCall.apply(self, state)
        state.part(Working).returned = True


@dataclass(frozen=True, slots=True)
class UnreadableResult(Rejection):
    kind = "not-a-matching"
    result: str
    reason: str

    @property
    def fault(self) -> str:
        return "the result is not a matching"


@dataclass(frozen=True, slots=True)
class CodeCrashed(Crashed):
    line: int | None
    place: Place | None
    timeout: bool
