"""The matrix method as a book gives it, with none of Matchstep's code. Every free choice is made at random."""

from itertools import combinations


def covers(matrix, size):
    """Every way to cover the zeros with this many lines, as (rows, columns)."""
    side = len(matrix)
    for number in range(size + 1):
        for rows in combinations(range(side), number):
            columns = {j for i in range(side) for j in range(side) if i not in rows and matrix[i][j] == 0}
            if number + len(columns) == size:
                yield set(rows), columns


def each(matrix, change):
    return [[None if x is None else change(i, j, x) for j, x in enumerate(row)] for i, row in enumerate(matrix)]


def least(line):
    return min(x for x in line if x is not None)


def reduce_rows(matrix):
    return each(matrix, lambda i, j, x: x - least(matrix[i]))


def reduce_columns(matrix):
    return each(matrix, lambda i, j, x: x - least(row[j] for row in matrix))


def convert(matrix):
    largest = max(x for row in matrix for x in row if x is not None)
    return each(matrix, lambda i, j, x: largest - x)


def pad(matrix):
    side = max(len(matrix), len(matrix[0]))
    return [row + [0] * (side - len(row)) for row in matrix] + [[0] * side for _ in range(side - len(matrix))]


def adjust(matrix, rows, columns):
    amount = least(x for i, row in enumerate(matrix) for j, x in enumerate(row) if i not in rows and j not in columns)
    return each(matrix, lambda i, j, x: x + amount * ((i in rows) + (j in columns) - 1))


def adjustments(matrix, draw):
    while ways := next(filter(None, (list(covers(matrix, size)) for size in range(len(matrix)))), None):
        yield (matrix := adjust(matrix, *draw.choice(ways)))


def working(costs, maximize, draw, large=None):
    """The tableaux. `large` stands in each forbidden cell, and is carried through the arithmetic."""
    matrix = costs
    if large:
        matrix = [[(-large if maximize else large) if x is None else x for x in row] for row in costs]
    first = [convert] if maximize else []
    if len(costs) != len(costs[0]):
        first.append(pad)
    steps = draw.sample(first, len(first)) + draw.sample([reduce_rows, reduce_columns], 2)
    tableaux = []
    for step in steps:
        matrix = step(matrix)
        if step is steps[-1] or draw.random() < 0.7:
            tableaux.append(matrix)
    return [*tableaux, *adjustments(matrix, draw)]


def written(tableaux, separator=" "):
    rows = ([separator.join("x" if x is None else str(x) for x in row) for row in matrix] for matrix in tableaux)
    return "\n\n".join("\n".join(lines) for lines in rows) + "\n"
