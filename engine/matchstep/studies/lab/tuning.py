"""The three experiments that Ramshaw and Tarjan call for (§3.5, §9.4 and §10.1)."""

from functools import partial

from matchstep.model.generators import SEED, Parameter
from matchstep.model.mentions import listing
from matchstep.model.progress import Progress
from matchstep.studies.lab.counting import (
    HIGHEST_COST,
    QUEUE,
    SCANS,
    Entrant,
    graphs,
    race,
    random_graph,
    ratio,
    series,
    verdict,
)
from matchstep.studies.lab.estimates import excess
from matchstep.studies.lab.experiment import Experiment, Findings, doublings

DEGREE = 8
SPARSE = f"Random graphs with about {DEGREE} edges a node and costs from 1 to {HIGHEST_COST:,}"
_FACTORS = (2, 3, 4, 6, 8, 12, 16, 32, 64, 128, 256, 1024)
DENSITY = 0.3


def _best_q(progress: Progress, n: int, trials: int, seed: int) -> Findings:
    graph = partial(random_graph, n, n, DEGREE / n)
    entrants = [Entrant("FlowAssign", q, graph, "flowassign", {"q": q}) for q in _FACTORS]
    points = {point.x: point for point in race(entrants, trials, seed, progress)}
    best = min(points.values(), key=lambda point: point.estimate.mean)
    others = [point for point in points.values() if point is not best]
    close = [str(point.x) for point in others if excess(point.samples, best.samples, len(others)).covers(0)]
    rivals = f"but q = {listing(close, 99)} could not be told from it" if close else "clearly fewer than any other"
    suggested = [f"q = {q} took {ratio(points[q], best)} times as many" for q in (8, 16) if q != best.x]
    sentence = f"Of those tried, q = {best.x} scanned fewest links, {best.estimate}, {rivals}. Against it, "
    return Findings(f"{sentence}{' and '.join(suggested)}.", list(points.values()))


def _snug_tight(progress: Progress, largest: int, trials: int, seed: int) -> Findings:
    names = {"SnugRefine": "flowassign", "TightRefine": "flowassign-tight"}
    entrants = [
        Entrant(name, n, partial(random_graph, n, n, DEGREE / n), algorithm)
        for name, algorithm in names.items()
        for n in doublings(8, largest)
    ]
    points = race(entrants, trials, seed, progress)
    snug, tight = (series(points, name) for name in names)
    sentence = (
        f"On the same graphs, {verdict(snug, tight, ('SnugRefine', 'TightRefine'), 'n')}. "
        f"At n = {largest}, TightRefine took {ratio(tight[-1], snug[-1])} times the scans of SnugRefine."
    )
    return Findings(sentence, points)


def _flip(progress: Progress, r: int, largest: int, trials: int, seed: int) -> Findings:
    names = "from the larger side", "from the smaller side"
    entrants = [
        Entrant(f"Forest {name}", n, partial(random_graph, n, r, DENSITY), "hungarian", {"flip": bool(flip)})
        for flip, name in enumerate(names)
        for n in doublings(r, largest)
    ]
    points = race(entrants, trials, seed, progress)
    larger, smaller = (series(points, f"Forest {name}") for name in names)
    sentence = (
        f"On the same graphs, {verdict(larger, smaller, (f'growing {names[0]}', f'growing {names[1]}'), 'n')}. "
        f"At n = {largest} the forest from the smaller side took {ratio(smaller[-1], larger[-1])} times the scans, "
        f"with a mean of {smaller[-1].details[QUEUE]:,.0f} heap operations against {larger[-1].details[QUEUE]:,.0f}."
    )
    return Findings(sentence, points)


SMALLER_SIDE = Parameter("r", "Smaller side r", 4, 50, 16)
LARGER_SIDE = Parameter("largest", "Largest n", 100, 1000, 256)
LOPSIDED = f"Random n × r graphs of density {DENSITY}, with costs from 1 to {HIGHEST_COST:,}"

EXPERIMENTS = (
    Experiment(
        "best-q",
        "FlowAssign: the best q",
        "The bound on FlowAssign's time is least near q = 9, which suggests q = 8 or 16; but only experiments can find "
        "the best q in practice (Ramshaw and Tarjan, §9.4).",
        f"{SPARSE}, the same for each q. Scans leave out the stepping through empty buckets, which grows with q.",
        "q",
        SCANS,
        (Parameter("n", "Nodes a side", 8, 1000, 32), graphs(12), SEED),
        _best_q,
        log_y=False,
    ),
    Experiment(
        "snug-tight",
        "FlowAssign: snug against tight",
        "SnugRefine and TightRefine have the same time bound, and it is open which does better in practice "
        "(Ramshaw and Tarjan, §10.1).",
        f"{SPARSE}, at q = 8.",
        "n",
        SCANS,
        (Parameter("largest", "Largest n", 16, 1000, 64), graphs(16), SEED),
        _snug_tight,
    ),
    Experiment(
        "flip",
        "Hungarian method: which way to flip",
        "Growing the forest from the larger side keeps the heap small, and gives the better bound. Growing it from the "
        "smaller side may give smaller forests, and so be faster in practice (Ramshaw and Tarjan, §3.5).",
        f"{LOPSIDED}. A heap operation is an insertion, a decrease of a key or a removal.",
        "n",
        SCANS,
        (SMALLER_SIDE, LARGER_SIDE, graphs(30), SEED),
        _flip,
    ),
)
