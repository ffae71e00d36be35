"""Events of the labeling method, of Glover's sweep, and of the layering in Hopcroft–Karp."""

from dataclasses import dataclass

from matchstep.methods.shared.events.search import Augment
from matchstep.model.graph import Link
from matchstep.run.closing_events import Hall
from matchstep.run.events import Event, Level, PhaseEvent, aspects
from matchstep.run.state import State


@dataclass(frozen=True, slots=True)
class FreshLabels(PhaseEvent):
    """All labels are cancelled, and the maidens wait to be scanned."""

    kind, counts_as, changes = "fresh", "phases", aspects("search")
    maidens: tuple[int, ...]

    def apply(self, state: State) -> None:
        state.end_search()
        for order, maiden in enumerate(self.maidens):
            state.label(maiden, order)
            state.search.waiting.add(maiden)


@dataclass(frozen=True, slots=True)
class ScanVertex(Event):
    """A waiting vertex is scanned, and gives its name as a label to each vertex that it is the first to reach."""

    kind, changes = "scan-vertex", aspects("search")
    vertex: int
    labelled: tuple[int, ...]

    def apply(self, state: State) -> None:
        search = state.search
        state.join(self.vertex, [(self.vertex, other) for other in self.labelled])
        for other in self.labelled:
            state.label(other, len(search.distance), self.vertex)
            search.waiting.add(other)


@dataclass(frozen=True, slots=True)
class Violator(Hall):
    """A set that violates Hall's condition, shown though no perfect matching was asked for."""

    kind = "violator"


@dataclass
class Sweep:
    reached: int | None = None
    """The last man who has been served or passed over."""
    candidates: tuple[int, ...] = ()


@dataclass(frozen=True, slots=True)
class NextMan(PhaseEvent):
    """The sweep comes to a man. The candidates are the maidens whose intervals hold him."""

    kind, counts_as, changes = "sweep", "phases", aspects("labels")
    man: int
    candidates: tuple[int, ...]

    def apply(self, state: State) -> None:
        sweep = state.part(Sweep)
        state.relisted.update(sweep.candidates, self.candidates)
        sweep.candidates = self.candidates
        sweep.reached = self.man - 1 if self.candidates else self.man


@dataclass(frozen=True, slots=True)
class Serve(Augment):
    """The man takes the candidate whose interval ends first."""

    changes = aspects("flow", "labels")

    def apply(self, state: State) -> None:
        Augment.apply(self, state)
        state.part(Sweep).reached = self.path[-1]


@dataclass(frozen=True, slots=True)
class FirstLayer(PhaseEvent):
    """A round begins, with the maidens as layer 0."""

    kind, counts_as, changes = "layers", "phases", aspects("search")
    number: int
    maidens: tuple[int, ...]

    def apply(self, state: State) -> None:
        state.end_search()
        for maiden in self.maidens:
            state.label(maiden, 0)
            state.join(maiden)


@dataclass(frozen=True, slots=True)
class Look(Event):
    """The breadth-first search looks along a link."""

    kind, level, counts_as = "look", Level.SCAN, "scans"
    link: Link
    onward: bool
    """False if its head is in an earlier layer."""


@dataclass(frozen=True, slots=True)
class Layer(Event):
    kind, changes = "layer", aspects("search")
    depth: int
    links: tuple[Link, ...]
    """Every link from the layer before into this one."""

    def apply(self, state: State) -> None:
        for link in self.links:
            if link[1] not in state.search.distance:
                state.label(link[1], self.depth, link[0])
            state.join(link[1], [link])
