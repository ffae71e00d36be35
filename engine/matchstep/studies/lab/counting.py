"""Runs the registered algorithms on seeded graphs, and counts their events."""

from collections import Counter
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import partial
from statistics import fmean

import numpy as np

from matchstep.methods.registry import plan
from matchstep.methods.shared.events.epsilon import Shrink
from matchstep.methods.shared.events.prices import Raise
from matchstep.model.generators import GENERATORS, Parameter
from matchstep.model.graph import goal_of, graph_of
from matchstep.model.mentions import listing
from matchstep.model.problem import Problem, playable
from matchstep.model.progress import Progress
from matchstep.model.scenario import OptionValue, Scenario
from matchstep.run.running import Run
from matchstep.studies.lab.estimates import estimate, excess
from matchstep.studies.lab.experiment import Point

SCANS = "link scans"
QUEUE = "queue operations"
ROUNDS = "rounds in the longest phase"
HIGHEST_COST = 1000
_REPORT_EVERY = 20_000


def graphs(default: int) -> Parameter:
    return Parameter("trials", "Graphs a point", 3, 1000, default)


def random_graph(left: int, right: int, density: float, seed: int) -> Problem:
    values = {"left": left, "right": right, "density": min(1, density), "highest": HIGHEST_COST, "seed": seed}
    return GENERATORS["erdos-renyi"].generate(**values)


def count_operations(run: Run, report: Callable[[], None] = lambda: None) -> dict[str, int]:
    """A round of Refine has one price raise. The closing proof is no part of the algorithm, and is not run."""
    classes, rounds = Counter[type](), [0]
    for number, event in enumerate(run.algorithm.run(graph_of(run.problem), goal_of(run.problem), **run.options)):
        classes[type(event)] += 1
        if type(event) is Shrink:
            rounds.append(0)
        elif type(event) is Raise:
            rounds[-1] += 1
        if not number % _REPORT_EVERY:
            report()

    def total(attribute: str, *values: str) -> int:
        return sum(times for each, times in classes.items() if getattr(each, attribute) in values)

    counts = {SCANS: total("counts_as", "scans"), QUEUE: total("kind", "label", "select")}
    counts |= {counted: total("counts_as", counted) for counted in ("raises", "augmentations", "phases")}
    return counts | ({ROUNDS: max(rounds[1:])} if rounds[1:] else {})


@dataclass(frozen=True)
class Entrant:
    """One point to be measured."""

    series: str
    x: int
    graph: Callable[[int], Problem]
    """From a seed."""
    algorithm: str
    options: Mapping[str, OptionValue] = field(default_factory=dict)
    random: bool = True
    """If not, one trial is enough."""


def race(entrants: Sequence[Entrant], trials: int, seed: int, progress: Progress, measure: str = SCANS) -> list[Point]:
    """Each trial has one seed for all entrants, so those with the same sort of graph run on the very same graphs."""
    seeds = np.random.default_rng(seed).integers(2**32, size=trials).tolist()
    counts: list[list[dict[str, int]]] = [[] for _ in entrants]
    examples = []
    for trial, drawn in enumerate(seeds):
        for place, each in enumerate(entrants):
            if trial and not each.random:
                continue
            run = plan(each.graph(drawn), each.algorithm, each.options)
            doing, share = f"Graph {trial + 1} of {trials}", (trial + place / len(entrants)) / trials
            counts[place].append(count_operations(run, partial(progress, doing, share)))
            if not trial:
                examples.append(_example(each, run.problem, f"{counts[place][0].get(measure, 0):,} {measure}"))
    return [
        Point(
            each.series,
            each.x,
            [trial.get(measure, 0) for trial in found],
            example,
            {key: fmean(trial.get(key, 0) for trial in found) for key in found[0] if key != measure},
        )
        for each, found, example in zip(entrants, counts, examples, strict=True)
    ]


def _example(entrant: Entrant, problem: Problem, took: str) -> Scenario | None:
    title = f"{entrant.series}, {len(problem.left)} × {len(problem.right)}"
    told = f"The first graph behind this point of the lab's chart. This run has {took}."
    return Scenario(problem, title, told, entrant.algorithm, entrant.options) if playable(problem) else None


def series(points: Sequence[Point], name: str) -> list[Point]:
    return [point for point in points if point.series == name]


def verdict(first: Sequence[Point], second: Sequence[Point], names: tuple[str, str], x: str) -> str:
    """Where each of two series is ahead by more than chance would explain, with all places tested at once."""
    places: dict[str, list[str]] = {}
    for one, other in zip(first, second, strict=True):
        gap = excess(one.samples, other.samples, looks=len(first))
        who = (
            "the two could not be told apart"
            if gap.covers(0)
            else f"{names[1 if gap.mean > 0 else 0]} scanned fewer links"
        )
        places.setdefault(who, []).append(str(one.x))
    return "; ".join(f"{who} at {x} = {listing(where, 99)}" for who, where in places.items())


def ratio(first: Point, second: Point) -> str:
    return str(estimate([one / max(other, 1) for one, other in zip(first.samples, second.samples, strict=True)]))
