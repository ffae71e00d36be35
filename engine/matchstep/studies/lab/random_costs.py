"""The mean cost of a random assignment (Vargas Magaña, 2017, chapter 5). Costs are exponential, with mean 1.

Only the optimum's cost matters here, so SciPy solves the draws.
"""

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import partial

import numpy as np
from numpy.typing import NDArray
from scipy.optimize import linear_sum_assignment

from matchstep.model.errors import InputError
from matchstep.model.generators import SEED, Mask, Parameter, dispersed_degree_mask, erdos_renyi_mask
from matchstep.model.problem import default_labels, from_arrays, playable, restate
from matchstep.model.progress import Progress
from matchstep.model.scenario import Scenario
from matchstep.studies.lab.estimates import estimate
from matchstep.studies.lab.experiment import Experiment, Findings, Point, doublings

Costs = NDArray[np.float64]
"""Infinite where there is no edge."""
Model = Callable[[np.random.Generator, int, int], Mask]

_FEWEST_DRAWS = 30
"""The costs are skewed, so an interval from fewer draws than this would mislead."""
_FORMULA = "Σ 1/i² ÷ d"
_SHARE = "share of draws with no such matching"


def formula(size: int, left: int, right: int) -> float:
    """The mean cost of the best matching of this size in a complete graph; Σ 1/i² if all three are equal."""
    return sum(1 / ((left - i) * (right - j)) for i in range(size) for j in range(size - i))


def least_cost(costs: Costs, size: int) -> float | None:
    """None if there is no matching of this size. Costs are positive, so every dummy column, at 0, takes a row."""
    padded = np.hstack([costs, np.zeros((len(costs), len(costs) - size))])
    try:
        rows, columns = linear_sum_assignment(padded)
    except ValueError:
        return None
    return float(padded[rows, columns].sum())


def _example(costs: Costs, size: int) -> Scenario | None:
    rows, columns = np.nonzero(np.isfinite(costs))
    sides = default_labels("x", costs.shape[0]), default_labels("y", costs.shape[1])
    problem = restate(
        from_arrays(*sides, rows, columns, np.rint(costs[rows, columns] * 1000).astype(int), 1000), size=size
    )
    told = "The first draw behind this point of the lab's chart, with its costs rounded to three places."
    return Scenario(problem, f"Random costs, {len(sides[0])} × {len(sides[1])}", told) if playable(problem) else None


@dataclass(frozen=True)
class _Setting:
    series: str
    x: int
    shape: tuple[int, int]
    size: int
    model: Model | None = None


def _draw(settings: Sequence[_Setting], draws: int, seed: int, progress: Progress) -> list[Point]:
    """A point for each setting at which enough of the draws have a matching of the size."""
    points, effort, done = [], sum(math.prod(each.shape) for each in settings) * draws, 0
    for number, each in enumerate(settings):
        random, totals, example = np.random.default_rng([seed, number]), list[float](), None
        for _ in range(draws):
            progress(f"Drawing {each.shape[0]} × {each.shape[1]}, size {each.size}", done / effort)
            costs = random.exponential(size=each.shape)
            done += costs.size
            if each.model:
                costs[~each.model(random, *each.shape)] = np.inf
            if (total := least_cost(costs, each.size)) is not None:
                example = example if totals else _example(costs, each.size)
                totals.append(total)
        if len(totals) >= _FEWEST_DRAWS:
            details = {_SHARE: (draws - len(totals)) / draws} if each.model else {}
            points.append(Point(each.series, each.x, totals, example, details))
    return points


def _agreement(points: Sequence[Point], curve: Mapping[int, float]) -> str:
    inside = sum(point.estimate.covers(curve[point.x]) for point in points)
    by_chance = all(estimate(point.samples, len(points)).covers(curve[point.x]) for point in points)
    verdict = "as chance allows" if by_chance else "and a miss is wider than chance usually gives: try another seed"
    return f"{inside} of {len(points)} error bars cover the formula{'' if inside == len(points) else f', {verdict}'}."


def _complete(progress: Progress, largest: int, draws: int, seed: int) -> Findings:
    sizes = doublings(1, largest)
    points = _draw([_Setting("measured", n, (n, n), n) for n in sizes], draws, seed, progress)
    curve, limit = {n: formula(n, n, n) for n in sizes}, math.pi**2 / 6
    sentence = (
        f"{_agreement(points, curve)} At n = {largest} the mean cost was {points[-1].estimate}, "
        f"against Σ 1/i² = {curve[largest]:.4f} and π²/6 = {limit:.4f}."
    )
    return Findings(sentence, points, {"Σ 1/i²": curve, "π²/6": dict.fromkeys(sizes, limit)})


def _size_k(progress: Progress, left: int, right: int, draws: int, seed: int) -> Findings:
    most = min(left, right)
    sizes = sorted({max(1, round(most * step / 10)) for step in range(11)})
    points = _draw([_Setting("measured", k, (left, right), k) for k in sizes], draws, seed, progress)
    curve = {k: formula(k, left, right) for k in sizes}
    last = f"At k = {most} the mean cost was {points[-1].estimate}, against {curve[most]:.4f}."
    return Findings(f"{_agreement(points, curve)} {last}", points, {"the formula": curve})


def _sparse(
    progress: Progress, models: Mapping[str, Model], density: float, largest: int, draws: int, seed: int
) -> Findings:
    sizes = doublings(5, largest)
    settings = [_Setting(name, n, (n, n), n, model) for name, model in models.items() for n in sizes]
    points, curve = _draw(settings, draws, seed, progress), {n: formula(n, n, n) / density for n in sizes}
    if not points:
        raise InputError(f"At no size did {_FEWEST_DRAWS} draws have a perfect matching. Raise the density or n.")

    def against(point: Point) -> str:
        gap = estimate([100 * (sample / curve[point.x] - 1) for sample in point.samples])
        side = "within the error bar" if gap.covers(0) else "clearly above" if gap.mean > 0 else "clearly below"
        return f"{'+' if gap.mean > 0 else ''}{gap}% at n = {point.x} ({side})"

    parts = []
    for name in models:
        own = [point for point in points if point.series == name]
        if own:
            ends = own[:1] + own[1:][-1:]
            parts.append(
                f"{name}: the mean differed from the formula by {' and '.join(map(against, ends))}; at n = {own[0].x}, "
                f"{own[0].details[_SHARE]:.1%} of the draws had no perfect matching."
            )
        if missing := [str(n) for n in sizes if n not in {point.x for point in own}]:
            parts.append(f"{name}: too few draws had a perfect matching at n = {', '.join(missing)}.")
    return Findings(" ".join(parts), points, {_FORMULA: curve})


def _erdos_renyi(progress: Progress, density: float, largest: int, draws: int, seed: int) -> Findings:
    return _sparse(progress, {"Erdős–Rényi": partial(erdos_renyi_mask, density=density)}, density, largest, draws, seed)


def _dispersed(progress: Progress, density: float, dispersion: float, largest: int, draws: int, seed: int) -> Findings:
    models: dict[str, Model] = {
        f"Dispersion {each:g}": partial(dispersed_degree_mask, density=density, dispersion=each)
        for each in (0, dispersion)
    }
    return _sparse(progress, models, density, largest, draws, seed)


def _draws(default: int) -> Parameter:
    return Parameter("draws", "Draws a point", 100, 100_000, default)


_LARGEST = Parameter("largest", "Largest n", 10, 1000, 160)
_DENSITY = Parameter("density", "Density d", 0.05, 1.0, 0.5)
_FEASIBLE = "Draws with no perfect matching are left out of the mean; the table gives their share."

EXPERIMENTS = (
    Experiment(
        "random",
        "Random costs: complete graphs",
        "With independent exponential costs of mean 1, the best perfect matching of an n × n graph costs "
        "1 + 1/4 + … + 1/n² on average, which tends to π²/6 (Vargas Magaña, §5.1).",
        "Each point is the mean over independent draws of all n² costs.",
        "n",
        "mean cost",
        (Parameter("largest", "Largest n", 2, 1000, 128), _draws(2000), SEED),
        _complete,
        log_y=False,
    ),
    Experiment(
        "size-k",
        "Random costs: size k",
        "In a complete m × n graph with exponential costs of mean 1, the best matching of size k costs on average the "
        "sum of 1/((m − i)(n − j)) over all i, j ≥ 0 with i + j < k (Vargas Magaña, §5.1).",
        "Each point has draws of its own.",
        "k",
        "mean cost",
        (
            Parameter("left", "Left nodes m", 2, 500, 20),
            Parameter("right", "Right nodes n", 2, 500, 30),
            _draws(4000),
            SEED,
        ),
        _size_k,
        log_x=False,
        log_y=False,
    ),
    Experiment(
        "erdos-renyi",
        "Random costs: Erdős–Rényi graphs",
        "If each pair is an edge with chance d, the mean cost is Σ 1/i² divided by d (Vargas Magaña, §5.2). The thesis "
        "states this for every n, but below d = 1 it can only be a limit: some draws have no perfect matching at all.",
        _FEASIBLE,
        "n",
        "mean cost",
        (_DENSITY, _LARGEST, _draws(2000), SEED),
        _erdos_renyi,
        log_y=False,
    ),
    Experiment(
        "dispersed",
        "Random costs: dispersed degrees",
        "The same formula, Σ 1/i² divided by d, is conjectured where the left nodes' degrees are all d·n and, on "
        "weaker evidence, where they are spread evenly around d·n (Vargas Magaña, §5.2). At best it is a limit.",
        f"Degrees reach dispersion × n × min(d, 1 − d) to either side. {_FEASIBLE}",
        "n",
        "mean cost",
        (_DENSITY, Parameter("dispersion", "Dispersion", 0.0, 1.0, 0.7), _LARGEST, _draws(1000), SEED),
        _dispersed,
        log_y=False,
    ),
)
