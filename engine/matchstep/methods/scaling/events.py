"""Events of the ε-scaling algorithms."""

from dataclasses import dataclass

from matchstep.methods.shared.events.epsilon import Scaling
from matchstep.methods.shared.events.prices import Reprice
from matchstep.run.events import Event, aspects
from matchstep.run.state import State


@dataclass(frozen=True, slots=True)
class BeginScaling(Event):
    """All prices start at 0, and ε above every cost."""

    kind, changes = "scale", aspects("price", "epsilon", "flow")
    size: int
    q: int
    unit: int
    epsilon: int
    terminals: bool
    perfect: bool = False
    """Whether the run is known to end with everyone matched."""

    def apply(self, state: State) -> None:
        state.end_search()
        state.unit, state.terminals = self.unit, self.terminals
        state.epsilon = state.allowance = self.epsilon
        state.waived = "perfect" if self.perfect else None
        state.set_prices((node, 0) for node in range(len(state.price)))
        scaling = state.part(Scaling)
        scaling.size, scaling.q, scaling.resting = self.size, self.q, True
        if self.terminals:
            for vertex in state.graph.vertices:
                if state.load[vertex]:
                    state.turn(state.graph.dummy_arc(vertex))


@dataclass(frozen=True, slots=True)
class Unmatch(Event):
    """The pairs are forgotten. Dummy arcs, if there are any, keep their flow."""

    kind, changes = "unmatch", aspects("flow")

    def apply(self, state: State) -> None:
        state.unmatch()


@dataclass(frozen=True, slots=True)
class OpeningRaise(Reprice):
    """The price raise that makes every arc proper to within the new ε."""

    kind, counts_as, changes = "open", "raises", aspects("price", "epsilon")

    def apply(self, state: State) -> None:
        state.set_prices(self.prices)
        state.allowance = state.epsilon or 0
        state.part(Scaling).opening = tuple(state.price)


@dataclass(frozen=True, slots=True)
class Refined(Event):
    """A phase is over: the matching has its full size again."""

    kind, changes = "refined", aspects("labels")

    def apply(self, state: State) -> None:
        state.part(Scaling).resting = True
