"""The matrices that `check` tries: every tiny one, then seeded ones that grow."""

import math
import random
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from itertools import product

from matchstep.model.maximum_matching import maximum_size
from matchstep.model.problem import Problem, default_labels, from_edges, restate

IntMatrix = tuple[tuple[int | None, ...], ...]

LARGEST = 30
LARGE_COST = 10**12
"""Past a 32-bit integer and the usual stand-in for infinity, while all sums stay exact in a double."""
_SMALL = 6

_COSTS: tuple[Callable[[random.Random], int], ...] = (
    lambda draw: draw.randint(1, 9),
    lambda draw: draw.randint(0, 2),
    lambda draw: draw.randint(0, 99),
    lambda draw: draw.randint(1, 9999),
    lambda draw: draw.randint(-9, 9),
    lambda draw: draw.randint(-999, -1),
    lambda draw: draw.randint(1, LARGE_COST),
    lambda draw: draw.choice((0, LARGE_COST)) + draw.randint(1, 9),
    lambda draw: draw.randint(-LARGE_COST, LARGE_COST),
)


@dataclass(frozen=True)
class Scope:
    """The problems that a solver is meant for."""

    square: bool = False
    forbidden: bool = False
    feasible: bool = False
    """Whether forbidden pairs always leave room to match all of the shorter side."""
    maximize: bool = False
    largest: int = LARGEST

    def holds(self, costs: IntMatrix) -> bool:
        rows, columns = len(costs), len(costs[0]) if costs else 0
        if not 0 < min(rows, columns) <= max(rows, columns) <= self.largest or (self.square and rows != columns):
            return False
        return not (self.feasible and infeasible(costs))


def problem_of(costs: IntMatrix, maximize: bool = False) -> Problem:
    edges = [(i, j, cost) for i, row in enumerate(costs) for j, cost in enumerate(row) if cost is not None]
    problem = from_edges(default_labels("x", len(costs)), default_labels("y", len(costs[0])), edges)
    return restate(problem, maximize=maximize)


def infeasible(costs: IntMatrix) -> bool:
    return any(None in row for row in costs) and maximum_size(problem_of(costs)) < min(len(costs), len(costs[0]))


def tiny(scope: Scope, brief: bool) -> Iterator[IntMatrix]:
    """Every matrix of a few shapes over a few values, the simplest first."""
    few, more = (0, 1), (0, 1, 2) if brief else (0, 1, 2, -1)
    plan = [(1, 1, (0, 1, 2, -1)), (1, 2, more), (2, 1, more), (2, 2, more), (2, 3, few), (3, 2, few)]
    if not brief:
        plan.append((3, 3, few))
    for rows, columns, values in plan:
        gaps = [None] if scope.forbidden and rows * columns <= (4 if brief else 6) else []
        for cells in sorted(product([*values, *gaps], repeat=rows * columns), key=lambda cells: simplicity((cells,))):
            costs = tuple(cells[start : start + columns] for start in range(0, len(cells), columns))
            if scope.holds(costs):
                yield costs


def seeded(scope: Scope, draw: random.Random, count: int) -> Iterator[IntMatrix]:
    """Most are small, where faults are cheap to find and easy to read. The last sixth grow to the largest side."""
    small, growing = min(_SMALL, scope.largest), count // 6
    for number in range(count - growing):
        yield drawn(scope, draw, min(small, 2 + number * 2 * small // count))
    for number in range(1, growing + 1):
        yield drawn(scope, draw, small + math.ceil((scope.largest - small) * number / growing))


def drawn(scope: Scope, draw: random.Random, side: int) -> IntMatrix:
    """A matrix whose longer side is `side`."""
    rows = columns = side
    if not scope.square and draw.random() < 2 / 3:
        rows, columns = draw.sample((side, draw.randint(max(1, side // 3), max(1, side - 1))), 2)
    cost, gaps = draw.choice(_COSTS), draw.choice((0, 0.15, 0.4, 0.7)) if scope.forbidden else 0
    pairs = min(rows, columns) if scope.feasible else 0
    kept = set(zip(draw.sample(range(rows), pairs), draw.sample(range(columns), pairs), strict=True))

    def cell(row: int, column: int) -> int | None:
        return None if draw.random() < gaps and (row, column) not in kept else cost(draw)

    return tuple(tuple(cell(row, column) for column in range(columns)) for row in range(rows))


def allowed_costs(costs: IntMatrix) -> list[int]:
    return [cost for row in costs for cost in row if cost is not None]


def simplicity(costs: IntMatrix) -> tuple[int, ...]:
    """Lower is simpler: fewer cells, then fewer forbidden ones, then smaller numbers, then fewer negative ones."""
    numbers = allowed_costs(costs)
    cells, sizes = len(costs) * len(costs[0]), [abs(number) for number in numbers]
    return cells, cells - len(numbers), max(sizes, default=0), sum(sizes), sum(number < 0 for number in numbers)
