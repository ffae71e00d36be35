"""The way from one optimum to all of them, as a run, so that the usual checks judge each optimum that it shows."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import partial
from itertools import pairwise

from matchstep.methods.shared.checks.arcs import EXACT
from matchstep.methods.shared.checks.bounds import BOUNDS
from matchstep.model.graph import Arc, Link, Path
from matchstep.model.problem import restate
from matchstep.model.progress import Progress, silent
from matchstep.run.algorithm import Algorithm
from matchstep.run.closing_events import Ending
from matchstep.run.events import Event, Events, Level, PhaseEvent, aspects
from matchstep.run.proof import proof
from matchstep.run.running import Run
from matchstep.run.state import State
from matchstep.studies.all_optima.listing import cycles
from matchstep.studies.all_optima.preferring import Tier, tier_by_tier
from matchstep.studies.all_optima.ties import Pair, Ties

NAME = "all-optima"
_PSEUDOCODE = (
    ("solve once, and keep the prices", "optimum"),
    ("keep only the tight edges", "tight"),
    ("find the strongly connected components", "components"),
    ("inside a component: replaceable", "replaceable"),
    ("matched, between components: permanent", "permanent"),
    ("any other edge: never optimal", "never"),
    ("to list: trim the edges on no cycle",),
    ("  fix one edge, and list the rest",),
    ("  find a cycle through that edge", "cycle"),
    ("  turn it, and list the rest again", "swap", "count"),
    ("for each tier: solve again among the optima", "prefer"),
)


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


def _match(state: State, pairs: Sequence[Arc]) -> None:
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
        _match(state, self.pairs)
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
        _match(state, list(state.flow ^ edges))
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
        _match(state, self.pairs)
        survey = state.part(Survey)
        survey.preferred, survey.number = tuple(arc for arc in self.wanted if arc in state.graph.cost), 0


class _Walk(Run):
    def events(self, state: State) -> Events:
        for event in self.algorithm.run():
            event.apply(state)
            yield event


def walk(ties: Ties, tiers: Sequence[Tier], limit: int, progress: Progress = silent) -> Run:
    """It shows up to `limit` optima, and then the choice among all of them that the tiers make."""
    steps = partial(_steps, ties, tiers, limit, progress)
    citation = "Vargas Magaña (2017), chapters 2 and 4, with Fukuda and Matsui's splitting and Uno's trimming"
    bounds = BOUNDS if 2 * len(ties.pairs) < len(ties.problem.left) + len(ties.problem.right) else ()
    algorithm = Algorithm(NAME, "All optima", "", "prices", citation, steps, _PSEUDOCODE, (*bounds, *EXACT, proof))
    return _Walk(restate(ties.problem, size=None if ties.problem.size == "any" else len(ties.pairs)), algorithm, {})


def _steps(ties: Ties, tiers: Sequence[Tier], limit: int, progress: Progress) -> Events:
    def arcs(pairs: Sequence[Pair]) -> tuple[Arc, ...]:
        return tuple(sorted({(row, len(ties.problem.left) + column) for row, column in pairs}))

    yield FirstOptimum(arcs(ties.pairs), ties.price)
    yield KeepTight()
    members = defaultdict(list)
    for node, number in enumerate(ties.component.tolist()):
        members[number].append(node)
    source = len(ties.price) - 2
    yield Components(tuple(tuple(group) for group in members.values() if len(group) > 1 and group[0] < source))
    yield Replaceable(arcs(ties.edges(ties.replaceable)))
    yield Permanent(arcs(ties.edges(ties.permanent)))
    yield Never(arcs(ties.edges(ties.never)))
    listed, complete = 1, True
    for cycle in cycles(ties, progress):
        if listed == limit:
            complete = False
            break
        nodes = tuple(_with_sink(cycle, len(ties.problem.left), source)) if ties.problem.size == "any" else cycle
        yield Cycle(nodes, listed)
        yield Swap(nodes)
        listed += 1
    yield Count(listed, complete)
    for number, (tier, left) in enumerate(zip(tiers, tier_by_tier(ties, tiers, progress), strict=True), 1):
        yield Prefer(number, arcs(tier), arcs(left.pairs), left.unique)


def _with_sink(cycle: Path, women: int, source: int) -> Iterator[int]:
    """Where the source stands for both terminals: women meet the source, and men the sink."""
    yield cycle[0]
    for place, node in enumerate(cycle[1:], 1):
        if node == source:
            yield from dict.fromkeys(
                source if cycle[beside] < women else source + 1 for beside in (place - 1, place + 1)
            )
        else:
            yield node
