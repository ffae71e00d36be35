"""Events of shrinking ε and of rounding it away, which all the methods that have an ε share."""

from dataclasses import dataclass

from matchstep.methods.shared.events.prices import Reprice
from matchstep.methods.shared.events.search import Reached
from matchstep.model.graph import Arc
from matchstep.run.events import Event, PhaseEvent, aspects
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
    rounding: bool = False
    """Whether the phases are over, and an offset is being chosen."""
    set_aside: tuple[int, ...] = ()
    """The run's own prices, while the State shows what a bad offset would make of them."""


@dataclass(frozen=True, slots=True)
class Shrink(PhaseEvent):
    kind, counts_as, changes = "epsilon", "phases", aspects("epsilon", "reached")
    epsilon: int

    def apply(self, state: State) -> None:
        state.epsilon = self.epsilon
        scaling, reached = state.part(Scaling), state.part(Reached)
        scaling.opening, scaling.resting = (), False
        reached.distance, reached.searches, reached.later_distances = None, 0, 0


@dataclass(frozen=True, slots=True)
class Doubts(PhaseEvent):
    """The phases are over. These arcs are proper only to within ε, so that rounding could spoil them."""

    kind, changes = "doubts", aspects("labels")
    arcs: tuple[Arc, ...]

    def apply(self, state: State) -> None:
        scaling = state.part(Scaling)
        scaling.resting, scaling.rounding = False, True


@dataclass(frozen=True, slots=True)
class BadOffset(Event):
    """What rounding with this offset would do to the prices, and to an arc that rules it out. It is undone next."""

    kind, changes = "bad-offset", aspects("price", "epsilon")
    offset: int
    arc: Arc

    def apply(self, state: State) -> None:
        prices = state.part(Scaling).set_aside = tuple(state.price)
        state.set_prices(enumerate((price + self.offset) // state.unit * state.unit for price in prices))


@dataclass(frozen=True, slots=True)
class ChooseOffset(PhaseEvent):
    """The offset k for rounding: the least that no saturated arc rules out."""

    kind, changes = "offset", aspects("labels", "price", "epsilon")
    offset: int
    ruled_out: tuple[tuple[int, Arc], ...]
    """(k, an arc that rules it out)."""

    def apply(self, state: State) -> None:
        scaling = state.part(Scaling)
        state.set_prices(enumerate(scaling.set_aside))
        scaling.resting, scaling.rounding, scaling.set_aside = False, True, ()


@dataclass(frozen=True, slots=True)
class Round(Reprice):
    """Prices become exact, and ε is done with."""

    kind, changes = "round", aspects("price", "epsilon")
    offset: int

    def apply(self, state: State) -> None:
        state.set_prices(self.prices)
        state.epsilon, state.allowance, state.waived = None, 0, None
