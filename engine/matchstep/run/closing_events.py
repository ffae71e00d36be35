"""The events that every run opens and closes with."""

from dataclasses import dataclass

from matchstep.model.graph import Arc
from matchstep.run.events import Event, Level, PhaseEvent, aspects
from matchstep.run.state import State


@dataclass
class Ending:
    claimed: bool = False
    """Whether the run has put forward its answer as proved."""
    weighted: bool = True
    cheaper: tuple[Arc, ...] = ()
    violator: frozenset[int] = frozenset()


@dataclass(frozen=True, slots=True)
class Start(PhaseEvent):
    kind, level = "start", Level.PHASE


@dataclass(frozen=True, slots=True)
class Cover(PhaseEvent):
    """A vertex cover as small as the matching, which shows that no matching is larger."""

    kind, level, changes = "cover", Level.PHASE, aspects("proof", "search")
    nodes: tuple[int, ...]

    def apply(self, state: State) -> None:
        state.end_search()
        state.set_cover(self.nodes)
        ending = state.part(Ending)
        state.touched |= ending.violator
        ending.violator = frozenset()


@dataclass(frozen=True, slots=True)
class Claim(PhaseEvent):
    """The matching, the prices and the cover go before the independent check."""

    level, changes = Level.PHASE, aspects("proof", "search")
    weighted: bool
    cost: int
    """In the graph's integer costs."""

    def apply(self, state: State) -> None:
        state.end_search()
        ending = state.part(Ending)
        ending.claimed, ending.weighted = True, self.weighted


@dataclass(frozen=True, slots=True)
class Proved(Claim):
    kind = "proof"


@dataclass(frozen=True, slots=True)
class Unproven(Claim):
    """The prices prove nothing, though no matching of this size is cheaper."""

    kind = "unproven"


@dataclass(frozen=True, slots=True)
class Dearer(Claim):
    """The prices prove nothing, and a cheaper matching exists."""

    kind = "dearer"
    best: int


@dataclass(frozen=True, slots=True)
class Cheaper(Event):
    kind, level, changes = "cheaper", Level.PHASE, aspects("proof")
    pairs: tuple[Arc, ...]

    def apply(self, state: State) -> None:
        state.part(Ending).cheaper = self.pairs


@dataclass(frozen=True, slots=True)
class Hall(PhaseEvent):
    """These vertices have fewer neighbours than they are many, so they cannot all be matched."""

    kind, level, changes = "hall", Level.PHASE, aspects("proof", "search")
    nodes: tuple[int, ...]
    neighbours: tuple[int, ...]

    def apply(self, state: State) -> None:
        state.end_search()
        state.set_cover(())
        state.part(Ending).violator = frozenset(self.nodes)
        state.touched.update(self.nodes)
