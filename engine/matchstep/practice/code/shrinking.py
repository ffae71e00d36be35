"""From a failing matrix to one that no single simplification leaves failing.

Hypothesis shrinks what it has generated, in one process, and wants failures to be cheap and repeatable. Here a failure
may be a hang, and the moves that help most are the problem's own: dropping a pair, and subtracting from a line.
"""

from collections.abc import Callable, Iterator
from itertools import combinations, product

from matchstep.practice.code.matrices import IntMatrix, allowed_costs, simplicity

_FEW_CELLS = 16
"""Up to here, two cells are also changed at once."""


def shrink(costs: IntMatrix, fails: Callable[[IntMatrix], bool]) -> IntMatrix:
    """Each move is repeated for as long as it helps, and all of them until none does."""
    while True:
        before = costs
        for move in (_fewer_lines, _ranked, _scaled, _shifted, _one_cell, _two_cells):
            while simpler := _first(move(costs), costs, fails):
                costs = simpler
        if costs == before:
            return costs


def _first(candidates: Iterator[IntMatrix], costs: IntMatrix, fails: Callable[[IntMatrix], bool]) -> IntMatrix | None:
    now = simplicity(costs)
    return next((each for each in candidates if each and each[0] and simplicity(each) < now and fails(each)), None)


def _without(costs: IntMatrix, rows: range, columns: range) -> IntMatrix:
    kept = (row for i, row in enumerate(costs) if i not in rows)
    return tuple(tuple(cost for j, cost in enumerate(row) if j not in columns) for row in kept)


def _fewer_lines(costs: IntMatrix) -> Iterator[IntMatrix]:
    rows, columns, none = len(costs), len(costs[0]), range(0)
    yield _without(costs, range(rows // 2, rows), range(columns // 2, columns))
    yield _without(costs, range(rows // 2), range(columns // 2))
    yield from (_without(costs, range(i, i + 1), none) for i in range(rows))
    yield from (_without(costs, none, range(j, j + 1)) for j in range(columns))
    yield from (_without(costs, range(i, i + 1), range(j, j + 1)) for i, j in product(range(rows), range(columns)))


def _mapped(costs: IntMatrix, new: dict[int, int]) -> IntMatrix:
    return tuple(tuple(None if cost is None else new[cost] for cost in row) for row in costs)


def _numbers(costs: IntMatrix) -> list[int]:
    return sorted(set(allowed_costs(costs)))


def _ranked(costs: IntMatrix) -> Iterator[IntMatrix]:
    """The same order of costs, in the smallest numbers."""
    numbers = _numbers(costs)
    yield _mapped(costs, dict.fromkeys(numbers, 0))
    for start in (0, 1, -sum(number < 0 for number in numbers)):
        yield _mapped(costs, {number: place for place, number in enumerate(numbers, start)})


def _scaled(costs: IntMatrix) -> Iterator[IntMatrix]:
    for divisor in (1000, 10, 3, 2):
        yield _mapped(costs, {number: number // divisor for number in _numbers(costs)})


def _shifted(costs: IntMatrix) -> Iterator[IntMatrix]:
    """An amount taken from all cells, from a row or column, or from all cells of one value."""
    cells = [(i, j) for i, row in enumerate(costs) for j, cost in enumerate(row) if cost is not None]
    groups = [cells]
    groups += [[cell for cell in cells if cell[0] == i] for i in range(len(costs))]
    groups += [[cell for cell in cells if cell[1] == j] for j in range(len(costs[0]))]
    groups += [[(i, j) for i, j in cells if costs[i][j] == number] for number in _numbers(costs)]
    for group in groups:
        if len(group) > 1:
            nearest = min((costs[i][j] or 0 for i, j in group), key=abs)
            for amount in _parts(nearest):
                yield _with(costs, {(i, j): (costs[i][j] or 0) - amount for i, j in group})


def _one_cell(costs: IntMatrix) -> Iterator[IntMatrix]:
    for i, j in product(range(len(costs)), range(len(costs[0]))):
        cost = costs[i][j]
        if cost is None:
            values = [0, 1, max(_numbers(costs), default=0) + 1]
        else:
            values = [0, 1, -1, -cost, *(cost - amount for amount in _parts(cost))]
        yield from (_with(costs, {(i, j): value}) for value in values)


def _two_cells(costs: IntMatrix) -> Iterator[IntMatrix]:
    """Where a fault hangs on a sum or a difference, neither cell can move alone."""
    cells = [(i, j, cost) for i, row in enumerate(costs) for j, cost in enumerate(row) if cost]
    if len(cells) <= _FEW_CELLS:
        for both in combinations(cells, 2):
            for amount in _parts(min(abs(cost) for _, _, cost in both)):
                yield _with(costs, {(i, j): cost - amount if cost > 0 else cost + amount for i, j, cost in both})


def _parts(amount: int) -> Iterator[int]:
    """All of it, a half, a quarter, and so on down to 1, each with its sign."""
    size = abs(amount)
    while size:
        yield size if amount > 0 else -size
        size //= 2


def _with(costs: IntMatrix, values: dict[tuple[int, int], int]) -> IntMatrix:
    return tuple(tuple(values.get((i, j), cost) for j, cost in enumerate(row)) for i, row in enumerate(costs))
