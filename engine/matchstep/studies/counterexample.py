"""The search for a smallest problem on which a flawed method answers wrongly."""

from collections.abc import Iterator
from itertools import combinations, product

from matchstep.methods.registry import plan
from matchstep.model.errors import InputError
from matchstep.model.problem import Problem, default_labels, from_edges, restate
from matchstep.model.progress import Progress, silent
from matchstep.model.scenario import Scenario
from matchstep.run.dense import solve_dense
from matchstep.run.proof import audit
from matchstep.run.running import Run
from matchstep.run.solving import solve_run
from matchstep.run.trace import Trace, first_failure

MOST_VERTICES = 5
HIGHEST_COST = 6


def _candidates() -> Iterator[Problem]:
    """Every problem without an isolated vertex, up to the two bounds: fewest vertices first, then fewest edges."""
    for vertices in range(3, MOST_VERTICES + 1):
        for edges, rows in product(range(2, vertices**2 // 4 + 1), range(1, vertices)):
            columns = vertices - rows
            left, right = default_labels("x", rows), default_labels("y", columns)
            for cells in combinations(product(range(rows), range(columns)), edges):
                if len({row for row, _ in cells}) + len({column for _, column in cells}) < vertices:
                    continue
                for costs in sorted(product(range(HIGHEST_COST + 1), repeat=edges), key=sum):
                    problem = from_edges(left, right, [(*cell, cost) for cell, cost in zip(cells, costs, strict=True)])
                    yield from (restate(problem, size=size) for size in ("max", *range(1, min(rows, columns))))


def find_counterexample(like: Run, progress: Progress = silent) -> Scenario:
    """A scenario for the same method and options, placed at the step where a bound first fails."""
    for tried, problem in enumerate(_candidates(), 1):
        progress(f"Searching: {tried:,} problems tried", None)
        try:
            run = plan(problem, like.algorithm.name, like.options)
        except InputError:
            continue
        if not run.flaw or (result := solve_run(run)).certified:
            continue
        if result.cost > (best := audit(problem, solve_dense(problem)).cost):
            return Scenario(
                problem,
                f"{run.algorithm.title} goes wrong",
                f"It answers {result.cost}, and the best is {best}. Of all problems with whole costs from 0 to "
                f"{HIGHEST_COST}, none with fewer vertices, or as many and fewer edges, fools it. A bound first fails "
                f"at this step.",
                run.algorithm.name,
                run.options,
                first_failure(Trace(run), lambda name: name.endswith("-bound")),
            )
    raise InputError(
        f"No problem with up to {MOST_VERTICES} vertices and costs up to {HIGHEST_COST} fools this run's method."
    )
