"""A recorded run: a sequence of steps, each with its event, its state and the verdicts of the checks."""

from collections import Counter
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import islice
from typing import overload

from matchstep.model import limits
from matchstep.model.errors import InputError
from matchstep.model.exact import Exact
from matchstep.model.graph import graph_of
from matchstep.model.mentions import with_labels
from matchstep.model.problem import playable
from matchstep.model.progress import Progress, silent
from matchstep.model.scenario import DETAILS, Detail, Moment
from matchstep.run.certificate import certificate_of
from matchstep.run.checks import Check, Verdict
from matchstep.run.closing_events import Crashed, ForbiddenPair
from matchstep.run.events import Aspect, Counted, Event, Events, Level
from matchstep.run.running import Run
from matchstep.run.solving import Prices, Result, result_of
from matchstep.run.state import NotAnEdge, State

_KEYFRAME_EVERY = 256
_BATCH = 20_000


@dataclass(frozen=True)
class Snapshot:
    """A state in the user's orientation and units. Under a reduction: its part on the user's own vertices."""

    pairs: list[tuple[int, int]]
    prices: Prices
    epsilon: Exact | None


@dataclass(frozen=True)
class Step:
    event: Event
    state: Snapshot
    checks: Mapping[str, Verdict]


def snapshot(state: State) -> Snapshot:
    left = len(state.problem.left)
    nodes = list(range(left + len(state.problem.right)))
    for reduction in state.reductions:
        nodes = [reduction.kept[node] for node in nodes]
    vertex = {node: number for number, node in enumerate(nodes)}
    pairs = sorted((vertex[x], vertex[y] - left) for x, y in state.flow if x in vertex and y in vertex)
    prices = tuple(state.value(state.price[node]) for node in nodes)
    epsilon = None if state.epsilon is None else state.value(state.epsilon)
    return Snapshot(pairs, Prices(prices[:left], prices[left:]), epsilon)


class Replay:
    """A State that takes events in, and the verdicts on it, each computed again only when it may have changed."""

    def __init__(self, state: State, checks: Sequence[Check]) -> None:
        self.state = state
        self.verdicts: dict[str, Verdict] = {}
        self._checks = checks
        self._read = frozenset[Aspect]().union(*(check.reads for check in checks))
        self._stale: set[Aspect] = {"graph"}

    def take(self, event: Event) -> None:
        if event.changes:
            event.apply(self.state)
            self._stale |= event.changes & self._read

    def check(self) -> list[str]:
        """Bring the verdicts up to date, and name those that were computed."""
        if not self._stale:
            return []
        due = [check for check in self._checks if check.reads & self._stale]
        self.verdicts |= {check.name: check.run(self.state) for check in due}
        self._stale.clear()
        return [check.name for check in due]

    def step(self, event: Event) -> Step:
        self.check()
        labels = self.state.graph.labels
        checks = {key: replace(found, detail=with_labels(found.detail, labels)) for key, found in self.verdicts.items()}
        return Step(event, snapshot(self.state), checks)


class Trace(Sequence[Step]):
    """The steps of a run, at the finest detail that keeps them within the limit. `matchstep.record` makes one."""

    def __init__(self, run: Run, progress: Progress = silent) -> None:
        if not playable(run.problem):
            raise InputError(
                f"The limit for stepping through is {limits.PLAY_SIDE} a side and {limits.PLAY_EDGES:,} edges, and "
                f"this problem is {len(run.problem.left):,} × {len(run.problem.right):,} with "
                f"{len(run.problem.rows):,} edges. It can still be solved."
            )
        self.run = run
        self.graph = graph_of(run.problem)
        self.counts: Counter[Counted | None] = Counter()
        """Of the whole run, whatever the detail."""
        self._end = State(run.problem, self.graph)
        self.events, complete = self._record(progress)
        self.levels = _levels(self.events)
        """For each event, the coarsest detail that shows it."""
        finest = Level.SCAN if complete else Level.OPERATION
        if not complete and len(self.levels) - self.levels.count(Level.SCAN) > limits.TRACE_STEPS:
            finest = Level.PHASE
        self.detail: Detail = DETAILS[finest]
        self.shown = [number for number, level in enumerate(self.levels) if level <= finest]
        """The steps, as positions in `events`."""

    def _record(self, progress: Progress) -> tuple[list[Event], bool]:
        """The events, and whether that is all of them. Past the limit, scans that change nothing are dropped."""
        events: list[Event] = []
        source, total = _ending_at_a_crash(self.run.events(self._end), self._end), 0
        while batch := list(islice(source, _BATCH)):
            self.counts.update([event.counts_as for event in batch])
            was_complete, total = total <= limits.TRACE_STEPS, total + len(batch)
            if total > limits.TRACE_STEPS:
                if was_complete:
                    events, batch = [], events + batch
                batch = [event for event in batch if event.changes or event.level < Level.SCAN or event.opens_phase]
            events += batch
            if len(events) > limits.TRACE_EVENTS:
                raise InputError(
                    f"This run is past the limit of {limits.TRACE_EVENTS:,} events for one recording. "
                    "Choose another algorithm or other options."
                )
            if total >= _BATCH:
                progress(f"Recording: {total:,} steps", None)
        return events, total <= limits.TRACE_STEPS

    @cached_property
    def result(self) -> Result:
        """What `solve` gives, with ties as they fell in this run. Raises NoPerfectMatching as it does."""
        return result_of(self.run, certificate_of(self._end, self.run.algorithm.weighted))

    def replay(self) -> Replay:
        """A replay that stands before the first event."""
        return Replay(State(self.run.problem, self.graph), self.run.algorithm.checks)

    def walk(self) -> Iterator[tuple[Event, Replay]]:
        """Each step's event, with one and the same replay standing just after it."""
        replay, done = self.replay(), 0
        for position in self.shown:
            for event in self.events[done : position + 1]:
                replay.take(event)
            done = position + 1
            yield self.events[position], replay

    @cached_property
    def _keyframes(self) -> list[State]:
        return [replay.state.copy() for _, replay in islice(self.walk(), 0, None, _KEYFRAME_EVERY)]

    def __len__(self) -> int:
        return len(self.shown)

    def __iter__(self) -> Iterator[Step]:
        return (replay.step(event) for event, replay in self.walk())

    @overload
    def __getitem__(self, index: int) -> Step: ...
    @overload
    def __getitem__(self, index: slice) -> list[Step]: ...
    def __getitem__(self, index: int | slice) -> Step | list[Step]:
        if isinstance(index, slice):
            return [self[number] for number in range(len(self))[index]]
        number = range(len(self))[index]
        replay = Replay(self._keyframes[number // _KEYFRAME_EVERY].copy(), self.run.algorithm.checks)
        for event in self.events[self.shown[number - number % _KEYFRAME_EVERY] + 1 : self.shown[number] + 1]:
            replay.take(event)
        return replay.step(self.events[self.shown[number]])

    def __repr__(self) -> str:
        return f"<Trace of {self.run.algorithm.name}: {len(self):,} steps, detail {self.detail}>"


def first_failure(trace: Trace, counted: Callable[[str], bool] = lambda name: True) -> Moment | None:
    """The first step at which a check fails, among those whose names are `counted`."""
    seen: Counter[str] = Counter()
    for event, replay in trace.walk():
        seen[event.kind] += 1
        if any(replay.verdicts[name].status == "fails" for name in filter(counted, replay.check())):
            return Moment(event.kind, seen[event.kind])
    return None


def _ending_at_a_crash(events: Events, state: State) -> Events:
    """An exception becomes a last step, so that the steps that led to it can be studied.

    A refusal stays an error, and so does a lack of memory, which is no fault of the algorithm.
    """
    last: Event
    try:
        yield from events
        return
    except (InputError, MemoryError):
        raise
    except NotAnEdge as error:
        last = ForbiddenPair(error.pair)
    except Exception as error:
        last = Crashed(f"{type(error).__name__}: {error}")
    last.apply(state)
    yield last


def _levels(events: Sequence[Event]) -> list[Level]:
    """Each event's own level, except that the last operation of a phase stands for that phase."""
    levels = [event.level for event in events]
    last_operation, scan = 0, Level.SCAN
    for number, event in enumerate(events):
        if event.opens_phase:
            levels[last_operation] = Level.PHASE
        if event.level is not scan:
            last_operation = number
    return levels
