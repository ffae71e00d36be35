"""Events of growing a forest, and of finding and using augmenting paths."""

from dataclasses import dataclass
from itertools import pairwise

from matchstep.model.graph import Link, Path
from matchstep.run.events import Event, Level, PhaseEvent, aspects
from matchstep.run.state import State


@dataclass(frozen=True, slots=True)
class Aim(PhaseEvent):
    """The search for a matching with one more pair begins."""

    kind, level, counts_as = "aim", Level.SCAN, "phases"
    size: int


@dataclass(frozen=True, slots=True)
class Plant(Event):
    kind, level, changes = "plant", Level.SCAN, aspects("search", "reached")
    roots: tuple[int, ...]
    backward: bool = False

    def apply(self, state: State) -> None:
        state.end_search()
        state.search.backward = self.backward
        reached = state.part(Reached)
        reached.searching, reached.distance = True, None
        for root in self.roots:
            state.label(root, 0)
            state.join(root)


@dataclass(frozen=True, slots=True)
class Scan(Event):
    """A link was looked at, and gives no shorter way to its head."""

    kind, level, counts_as = "scan", Level.SCAN, "scans"
    tail: int
    head: int
    offer: int


@dataclass(frozen=True, slots=True)
class Label(Event):
    """A link was looked at, and gives the shortest way to its head so far."""

    kind, level, counts_as, changes = "label", Level.SCAN, "scans", aspects("search")
    tail: int
    head: int
    offer: int
    previous: int | None

    def apply(self, state: State) -> None:
        state.label(self.head, self.offer, self.tail)
        state.search.waiting.add(self.head)


@dataclass(frozen=True, slots=True)
class Rooted(Event):
    """All the roots have been scanned."""

    kind = "roots"
    roots: tuple[int, ...]


@dataclass(frozen=True, slots=True)
class Select(Event):
    """The nearest waiting node leaves the queue, to have its links scanned."""

    kind, level, changes = "select", Level.SCAN, aspects("search")
    node: int

    def apply(self, state: State) -> None:
        state.search.waiting.discard(self.node)
        state.touched.add(self.node)


@dataclass(frozen=True, slots=True)
class Follow(Event):
    """The search crosses a matched edge, which has length 0, without using the queue."""

    kind, level, changes = "follow", Level.SCAN, aspects("search")
    tail: int
    head: int

    def apply(self, state: State) -> None:
        state.label(self.head, state.search.distance[self.tail], self.tail)


@dataclass(frozen=True, slots=True)
class Join(Event):
    kind, changes = "join", aspects("search")
    node: int
    parent: int
    relabelled: tuple[int, ...] = ()
    """The nodes that its links brought nearer."""
    via_queue: bool = True
    """False if it came in with its mate."""
    leads_on: bool = False
    """True if its mate comes in next."""

    def apply(self, state: State) -> None:
        state.join(self.node, [(self.parent, self.node)])


@dataclass
class Reached:
    """How the searches of this phase have gone."""

    searching: bool = False
    """True from when the roots are planted until the paths are found."""
    distance: int | None = None
    """Of the latest search's goal, once it has joined."""
    roots: int = 0
    """Of the last search that reached its goal."""
    searches: int = 0
    later_distances: int = 0
    """The sum of the goals' distances, leaving out the first."""


@dataclass(frozen=True, slots=True)
class Reach(Join):
    """A node joins at which an augmenting path can end."""

    kind, changes = "reach", aspects("search", "reached")

    def apply(self, state: State) -> None:
        Join.apply(self, state)
        reached, search = state.part(Reached), state.search
        reached.distance = search.distance[self.node]
        reached.roots = len(search.forest - search.parent.keys())
        if reached.searches:
            reached.later_distances += reached.distance
        reached.searches += 1


@dataclass(frozen=True, slots=True)
class Stuck(Event):
    """The search has run out: no augmenting path starts at these roots."""

    kind = "stuck"
    roots: tuple[int, ...]


@dataclass(frozen=True, slots=True)
class Probe(Event):
    """The depth-first search for paths tries a link."""

    kind, level, counts_as = "probe", Level.SCAN, "scans"
    link: Link
    free: bool
    """False if its head is taken, or known to lead nowhere."""


@dataclass
class Batch:
    """The paths that the latest round found."""

    unused: bool = False
    """Whether all of them are still to be used."""
    links: int = 0
    """How many links the first of them has."""


@dataclass(frozen=True, slots=True)
class Paths(Event):
    """Augmenting paths that can all be used together. Each runs in the direction of the links."""

    kind, changes = "paths", aspects("paths", "search", "reached")
    paths: tuple[Path, ...]
    searched: bool = False
    """True if a depth-first search found them; otherwise one path was read back from the labels."""

    def apply(self, state: State) -> None:
        state.end_search()
        state.paths, state.part(Reached).searching = self.paths, False
        batch = state.part(Batch)
        batch.unused, batch.links = True, len(self.paths[0]) - 1 if self.paths else 0


@dataclass(frozen=True, slots=True)
class Augment(Event):
    kind, counts_as, changes = "augment", "augmentations", aspects("flow", "price", "paths")
    path: Path
    prices: tuple[tuple[int, int], ...] = ()
    """New prices that are part of the augmentation, as in TightRefine."""

    def apply(self, state: State) -> None:
        for link in pairwise(self.path):
            state.turn(link)
        if self.prices:
            state.set_prices(self.prices)
        state.part(Batch).unused = False
        state.paths = tuple(path for path in state.paths if path != self.path)
