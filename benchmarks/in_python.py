"""Solving and recording. Each time is the median of five runs, after one to warm up."""

import statistics
import time
from collections import deque
from collections.abc import Callable, Iterator
from functools import partial

import networkx as nx
import numpy as np
from lines import Line
from scipy.optimize import linear_sum_assignment

import matchstep
from matchstep.formats.reading import as_problem
from matchstep.methods.registry import plan
from matchstep.model.graph import goal_of, graph_of
from matchstep.run.running import Run
from matchstep_ui.film.build import film_of
from matchstep_ui.film.payload import compress

RECORDED = ("hungarian", "flowassign", "auction", "goldberg-kennedy")
SMALL, LARGE = 20, 63
"""Sides of dense problems with 400 edges and about ten times as many."""


def milliseconds(work: Callable[[], object]) -> float:
    times = []
    for _ in range(6):
        start = time.perf_counter()
        work()
        times.append(time.perf_counter() - start)
    return 1000 * statistics.median(times[1:])


def dense(side: int, highest: int) -> np.ndarray[tuple[int, ...], np.dtype[np.int64]]:
    return np.random.default_rng(side).integers(1, highest + 1, (side, side))


def _solving() -> Iterator[Line]:
    costs = dense(200, 1000)
    network: nx.DiGraph[int] = nx.DiGraph()
    network.add_nodes_from((node, {"demand": -1 if node < 200 else 1}) for node in range(400))
    network.add_weighted_edges_from((i, 200 + j, int(cost)) for (i, j), cost in np.ndenumerate(costs))
    result = matchstep.solve(costs)
    assert result.certified and result.cost == nx.network_simplex(network)[0]
    ours, theirs = milliseconds(partial(matchstep.solve, costs)), milliseconds(partial(nx.network_simplex, network))
    yield Line("`solve`, 200×200", ours, theirs, "network simplex", 1 / 5)
    for highest in (1000, 10**6):
        costs = dense(1000, highest)
        result = matchstep.solve(costs)
        assert result.certified and result.cost == costs[linear_sum_assignment(costs)].sum()
        ours, theirs = (milliseconds(partial(solve, costs)) for solve in (matchstep.solve, linear_sum_assignment))
        yield Line(f"`solve`, 1000×1000, costs to {highest:,}", ours, theirs, "SciPy", 15)


def _bare(run: Run) -> None:
    deque(run.algorithm.run(graph_of(run.problem), goal_of(run.problem), **run.options), 0)


def _filmed(run: Run) -> object:
    return film_of(matchstep.Trace(run))


def _recording(name: str) -> Iterator[Line]:
    per_step = []
    for side in (SMALL, LARGE):
        run = plan(as_problem(dense(side, 100)), name)
        trace, whole = matchstep.Trace(run), milliseconds(partial(_filmed, run))
        assert trace.detail == "scans"
        per_step.append((1000 * whole / len(trace), len(compress(film_of(trace))) / len(trace)))
        yield Line(f"recording `{name}`, {side**2:,} edges", whole, milliseconds(partial(_bare, run)), "bare run", 10)
    growth = (LARGE / SMALL) ** 2
    for what, unit, small, large in zip(("time", "bytes"), ("µs", "B"), *per_step, strict=True):
        yield Line(f"{what} a step, `{name}`, {LARGE**2:,} edges", large, small, f"{SMALL**2} edges", growth, unit)


def measure() -> Iterator[Line]:
    yield from _solving()
    for name in RECORDED:
        yield from _recording(name)
