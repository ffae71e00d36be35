"""Events of the walk from one optimum to all of them."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import pairwise

from matchstep.model.graph import Arc, Link, Path
from matchstep.run.closing_events import Ending
from matchstep.run.events import Event, Level, PhaseEvent, aspects
from matchstep.run.state import State


@dataclass
class Survey:
    """What the walk has found so far."""

    pruned: bool = False
    """Whether the edges that are not tight have been set aside."""
    group: dict[int, int] = field(default_factory=dict)
    """For each node on a cycle, the number of its component."""
    classes: dict[Arc, str] = field(default_factory=dict)
    cycle: Path = ()
    number: int = 0
    """Of the optimum on show, in the list; 0 outside the list."""
    preferred: tuple[Arc, ...] = ()


def cycle_links(state: State, cycle: Path) -> list[Link]:
    """Without the free passage between sink and source, which is no arc of its own."""
    return [link for link in pairwise(cycle) if min(link) < state.graph.source]


def set_matching(state: State, pairs: Sequence[Arc]) -> None:
    for arc in state.flow.symmetric_difference(pairs):
        state.turn(arc)
    for vertex in state.graph.vertices if state.terminals else ():
        if bool(state.load[vertex]) != (vertex in state.fed):
            state.turn(state.graph.dummy_arc(vertex))
    if state.terminals and state.problem.size == "any":
        state.loop = len(state.flow)


@dataclass(frozen=True, slots=True)
class FirstOptimum(PhaseEvent):
    kind, level, changes = "optimum", Level.PHASE, aspects("graph")
    pairs: tuple[Arc, ...]
    prices: tuple[int, ...]

    def apply(self, state: State) -> None:
        state.terminals = state.problem.size == "any" or 2 * len(self.pairs) < state.graph.source
        state.set_prices(enumerate(self.prices))
        set_matching(state, self.pairs)
        state.part(Ending).claimed = True


@dataclass(frozen=True, slots=True)
class KeepTight(PhaseEvent):
    kind, changes = "tight", aspects("labels")

    def apply(self, state: State) -> None:
        state.part(Survey).pruned = True


@dataclass(frozen=True, slots=True)
class Components(PhaseEvent):
    kind, changes = "components", aspects("labels")
    groups: tuple[tuple[int, ...], ...]
    """Those with more than one node."""

    def apply(self, state: State) -> None:
        survey = state.part(Survey)
        survey.group = {node: number for number, group in enumerate(self.groups, 1) for node in group}
        state.touched.update(survey.group)


@dataclass(frozen=True, slots=True)
class Classify(PhaseEvent):
    """The class is the event's kind."""

    level, changes = Level.PHASE, aspects("labels")
    arcs: tuple[Arc, ...]

    def apply(self, state: State) -> None:
        state.part(Survey).classes |= dict.fromkeys(self.arcs, self.kind)
        state.touched.update(state.graph.women)


@dataclass(frozen=True, slots=True)
class Replaceable(Classify):
    kind = "replaceable"


@dataclass(frozen=True, slots=True)
class Permanent(Classify):
    kind = "permanent"


@dataclass(frozen=True, slots=True)
class Never(Classify):
    kind = "never"


@dataclass(frozen=True, slots=True)
class Cycle(Event):
    kind, changes = "cycle", aspects("paths")
    nodes: Path
    number: int
    """Of the optimum that it starts from."""

    @property
    def opens_phase(self) -> bool:
        return self.number == 1

    def apply(self, state: State) -> None:
        survey = state.part(Survey)
        survey.cycle, survey.number = self.nodes, self.number


@dataclass(frozen=True, slots=True)
class Swap(Event):
    kind, level, changes = "swap", Level.PHASE, aspects("flow", "proof", "paths")
    nodes: Path

    def apply(self, state: State) -> None:
        edges = {state.graph.arc(link) for link in pairwise(self.nodes) if max(link) < state.graph.source}
        set_matching(state, list(state.flow ^ edges))
        survey = state.part(Survey)
        survey.cycle, survey.number = (), survey.number + 1


@dataclass(frozen=True, slots=True)
class Count(PhaseEvent):
    kind, level = "count", Level.PHASE
    listed: int
    complete: bool


@dataclass(frozen=True, slots=True)
class Prefer(PhaseEvent):
    kind, level, changes = "prefer", Level.PHASE, aspects("flow", "proof")
    tier: int
    wanted: tuple[Arc, ...]
    pairs: tuple[Arc, ...]
    settled: bool
    """Whether no other optimum does as well on the tiers so far."""

    def apply(self, state: State) -> None:
        set_matching(state, self.pairs)
        survey = state.part(Survey)
        survey.preferred, survey.number = tuple(arc for arc in self.wanted if arc in state.graph.cost), 0
