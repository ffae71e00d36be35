"""Events of shrinking ε and of rounding it away, which all the methods that have an ε share."""

from dataclasses import dataclass

from matchstep.methods.shared.events.prices import Reprice
from matchstep.methods.shared.events.search import Reached
from matchstep.run.events import PhaseEvent, aspects
from matchstep.run.state import State


@dataclass
class Scaling:
    size: int = 0
    """s: the number of pairs that each phase ends with."""
    q: int = 2
    resting: bool = False
    """Whether the run stands between two phases."""
    opening: tuple[int, ...] = ()
    """The prices with which this phase's main loop began; empty from when ε shrinks until then."""


@dataclass(frozen=True, slots=True)
class Shrink(PhaseEvent):
    kind, counts_as, changes = "epsilon", "phases", aspects("epsilon", "reached")
    epsilon: int

    def apply(self, state: State) -> None:
        state.epsilon = self.epsilon
        scaling, reached = state.part(Scaling), state.part(Reached)
        scaling.opening, scaling.resting = (), False
        reached.distance, reached.searches = None, 0


@dataclass(frozen=True, slots=True)
class ChooseOffset(PhaseEvent):
    """The offset k for rounding: the least that no saturated arc rules out."""

    kind, changes = "offset", aspects("labels")
    offset: int
    ruled_out: tuple[tuple[int, tuple[int, int]], ...]
    """(k, an arc that rules it out)."""

    def apply(self, state: State) -> None:
        state.part(Scaling).resting = False


@dataclass(frozen=True, slots=True)
class Round(Reprice):
    """Prices become exact, and ε is done with."""

    kind, changes = "round", aspects("price", "epsilon")
    offset: int

    def apply(self, state: State) -> None:
        state.set_prices(self.prices)
        state.epsilon, state.allowance, state.waived = None, 0, None
