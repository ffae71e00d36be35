"""The events that every run opens and closes with."""

from dataclasses import dataclass

from matchstep.model.graph import Arc, Path
from matchstep.model.mentions import edge, name
from matchstep.run.events import Event, Level, PhaseEvent, aspects
from matchstep.run.state import State


@dataclass
class Ending:
    claimed: bool = False
    """Whether the run has put forward its answer as proved."""
    weighted: bool = True
    dearer: bool = False
    """Whether a sound method has found a better matching."""
    cheaper: tuple[Arc, ...] = ()
    violator: frozenset[int] = frozenset()
    fault: str = ""
    """Why the run has no answer that prices could prove."""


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
    """There are no prices, or they prove nothing, though no matching of this size is cheaper."""

    kind = "unproven"


@dataclass(frozen=True, slots=True)
class Dearer(Claim):
    """There are no prices, or they prove nothing, and a cheaper matching exists."""

    kind = "dearer"
    best: int

    def apply(self, state: State) -> None:
        Claim.apply(self, state)
        state.part(Ending).dearer = True


@dataclass(frozen=True, slots=True)
class Cheaper(Event):
    kind, level, changes = "cheaper", Level.PHASE, aspects("proof")
    pairs: tuple[Arc, ...]
    exchange: Path = ()
    """An alternating path or cycle towards it that lowers the cost alone."""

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


@dataclass(frozen=True, slots=True)
class Rejection(PhaseEvent):
    """The last step of a run that has no matching of the right size to show."""

    level, changes = Level.PHASE, aspects("proof")

    @property
    def fault(self) -> str:
        """In a few words, for the final check."""
        raise NotImplementedError

    def apply(self, state: State) -> None:
        state.part(Ending).fault = self.fault


@dataclass(frozen=True, slots=True)
class SharedVertex(Rejection):
    kind = "not-a-matching"
    vertex: int
    arcs: tuple[Arc, ...]

    @property
    def fault(self) -> str:
        return f"{name(self.vertex)} is in {len(self.arcs)} pairs"


@dataclass(frozen=True, slots=True)
class ForbiddenPair(Rejection):
    kind = "not-a-matching"
    pair: Arc

    @property
    def fault(self) -> str:
        return f"{edge(self.pair)} is forbidden"


@dataclass(frozen=True, slots=True)
class TooSmall(Rejection):
    kind = "too-small"
    path: Path
    """An augmenting path that was missed."""

    @property
    def fault(self) -> str:
        return "a larger matching exists"

    def apply(self, state: State) -> None:
        Rejection.apply(self, state)
        state.part(Ending).cheaper = tuple(zip(self.path[::2], self.path[1::2], strict=True))


@dataclass(frozen=True, slots=True)
class TooLarge(Rejection):
    kind = "too-large"

    @property
    def fault(self) -> str:
        return "more pairs than were asked for"


@dataclass(frozen=True, slots=True)
class Crashed(Rejection):
    kind = "crashed"
    error: str

    @property
    def fault(self) -> str:
        return "the run stopped without an answer"
