"""A table as a cost matrix: which of its first row and column are labels, and what the rest costs."""

import re
from collections.abc import Callable, Sequence
from dataclasses import replace
from fractions import Fraction
from itertools import chain, compress

import numpy as np

from matchstep.formats.reading import headings
from matchstep.formats.reading.assembly import from_list, numbered_sides
from matchstep.formats.reading.costs import read_costs
from matchstep.formats.reading.hints import ChoiceNeeded, Hints, quote, quote_all
from matchstep.formats.reading.numerals import Kind, kind_of
from matchstep.formats.reading.table import Table, is_missing, label
from matchstep.model import limits
from matchstep.model.errors import InputError
from matchstep.model.problem import Problem

_QUANTITY = re.compile(r"\s*-?[\d.,]{1,30}(?: ?%| [a-z]{1,7}\.?)\s*")
_CORNER_WORDS = headings.WORKERS | headings.JOBS | headings.INDICES


def read_matrix(table: Table, hints: Hints, remarks: list[str]) -> Problem:
    check_matrix_shape(len(table.rows), len(table.rows[0]))
    has_row_labels, has_column_labels = _find_labels(table, hints, remarks)
    top, side = int(has_column_labels), int(has_row_labels)
    table = _without_totals(table, top, side, hints, remarks)
    first = table.rows[0]
    kept = [
        column
        for column in range(side, len(first))
        if not top or first[column].strip() or any(row[column].strip() for row in table.rows)
    ]
    if len(table.rows) == top or not kept:
        raise InputError(f"The table has labels ({quote_all(first)}) but no costs.")
    left, right = numbered_sides(len(table.rows) - top, len(kept))
    if side:
        left = _labels(table.column(0)[top:], lambda index: table.place(index + top, 0), "row")
        remarks.append(f"The first column holds the row labels: {quote_all(left)}.")
    if top:
        right = _labels([first[column] for column in kept], lambda index: table.place(0, kept[index]), "column")
        remarks.append(f"The first row holds the column labels: {quote_all(right)}.")
    if not top and not side:
        remarks.append("There are no labels: every cell is a cost.")

    spacers = len(kept) < len(first) - side
    body = [tuple(row[column] for column in kept) if spacers else row[side:] for row in table.rows[top:]]
    cells = list(chain.from_iterable(filter(None, row) for row in body))
    if len(cells) > limits.SOLVE_EDGES:
        limits.check_shape(len(left), len(right), sum(cell[-1].isdigit() for cell in cells))
    rows = np.repeat(np.arange(len(left)), [len(row) - row.count("") for row in body])
    columns = np.fromiter(chain.from_iterable(compress(range(len(right)), row) for row in body), np.intp, len(cells))

    def locate(index: int) -> str:
        return table.place(int(rows[index]) + top, kept[columns[index]])

    costs = read_costs(cells, locate, hints, remarks, table.separator)
    problem = from_list((left, right), rows, columns, costs, locate, remarks)
    if forbidden := len(left) * len(right) - len(problem.rows):
        remarks.append(f"Forbidden pairs: {forbidden:,} of {len(left) * len(right):,}.")
    return problem


def check_matrix_shape(height: int, width: int) -> None:
    """Before the labels are known, allow for a row and a column of them, and of totals."""
    if max(height, width) > limits.SOLVE_SIDE + 2:
        try:
            limits.check_shape(height, width)
        except InputError as error:
            advice = " If the rows are edges, use --format edges." if width == 3 else ""
            raise InputError(f"{error}{advice}") from None


def _find_labels(table: Table, hints: Hints, remarks: list[str]) -> tuple[bool, bool]:
    """Whether there are row labels, and whether there are column labels."""
    rows, columns = hints.row_labels, hints.column_labels
    corner, top, side = table.rows[0][0], table.rows[0][1:], table.column(0)[1:]
    if rows is not None and columns is not None:
        return rows, columns
    top_words, side_words = headings.are_words(top), headings.are_words(side)
    if not corner.strip() and top and side:
        given = columns if rows is None else rows
        both = _labels_flank_empty_corner(table, remarks) if given is None else given
        return (both or side_words) if rows is None else rows, (both or top_words) if columns is None else columns
    if top_words and (side_words or not side):
        return rows is not False, columns is not False
    across = headings.are_words(table.rows[0]) and (top_words or not side_words) and bool(side)
    down = headings.are_words(table.column(0)) and (side_words or not top_words) and bool(top)
    if not across and not down:
        both = kind_of(corner) is Kind.WORD and bool(top and side) and _corner_heads_both(corner, top, side)
        return both if rows is None else rows, both if columns is None else columns
    if rows is None and down and all(map(_QUANTITY.fullmatch, side or [corner])):
        raise ChoiceNeeded(
            f"{table.place(-1, 0)}: {quote(table.rows[-1][0])} may be a label, or a cost with a unit. "
            "Remove the units from costs, or put a row of column labels with an empty corner above labels.",
            "row_labels",
            (True, False),
        )
    if rows is None:
        rows = down or _numbers_are_labels(table, side, top, "row_labels", remarks)
    if columns is None:
        columns = across or _numbers_are_labels(table, top, side, "column_labels", remarks)
    return rows, columns


def _labels_flank_empty_corner(table: Table, remarks: list[str]) -> bool:
    """An empty corner heads labels, even numbers, unless there are signs that it is a forbidden pair."""
    top, side = table.rows[0][1:], table.column(0)[1:]
    kinds = set(map(kind_of, [*top, *side]))
    if Kind.WORD in kinds:
        return True
    if kinds != {Kind.NUMBER}:
        return False
    if not (headings.count_up(top) and headings.count_up(side)):
        distinct = all(len(set(map(str.strip, line))) == len(line) for line in (top, side))
        across, down = headings.integers(top) or [], headings.integers(side) or []
        more_blanks = any(not cell.strip() for row in table.rows[1:] for cell in row)
        rising = across == sorted(across) and down == sorted(down)
        diagonal = all(index < len(row) and not row[index].strip() for index, row in enumerate(table.rows))
        if not (distinct and across and down) or diagonal or (more_blanks and not rising):
            raise ChoiceNeeded(
                f"{table.place(0, 0)} is empty: it may be a forbidden pair, or the corner above numbers used as "
                "labels. Write x there for a forbidden pair, or left\\right for labels, which must all differ.",
                "row_labels",
                (True, False),
            )
    remarks.append(
        "The corner is empty, so the numbers beside and below it are labels. Write x there if they are costs."
    )
    return True


def _is_corner_heading(corner: str, labels: Sequence[str]) -> bool:
    """Whether the corner describes the labels, as `Worker` or `from/to` does, and is not one of them."""
    if re.fullmatch(r"[^\d#]+[\\/][^\d#]+", corner[:200]):
        return corner == "left\\right" or not any("\\" in other or "/" in other for other in labels)
    return corner.strip() == "#" or headings.says(corner, _CORNER_WORDS)


def _corner_heads_both(corner: str, top: Sequence[str], side: Sequence[str]) -> bool:
    counted = len(top) > 1 and len(side) > 1 and headings.count_up(top) and headings.count_up(side)
    return _is_corner_heading(corner, [*top, *side]) or (counted and not any(map(str.isdigit, corner)))


def _numbers_are_labels(
    table: Table, numbers: Sequence[str], words: Sequence[str], hint: str, remarks: list[str]
) -> bool:
    """The corner and `words` are text. Is the line of `numbers` that starts at the corner labels, or costs?"""
    corner = table.rows[0][0]
    line = "first column" if hint == "row_labels" else "first row"
    if not numbers or not words:
        return False
    values = headings.integers(numbers)
    series = len(words) > 1 and headings.are_alike(words)
    consecutive = values and values == list(range(values[0], values[0] + len(values)))
    if _is_corner_heading(corner, words):
        rising = values is not None and values == sorted(set(values))
        kinds = set(map(kind_of, numbers))
        if rising or "\\" in corner or "/" in corner or Kind.WORD in kinds or kinds == {Kind.BLANK}:
            return True
    elif len(numbers) < (2 if series else 3) or not consecutive or headings.are_alike([corner, *words]):
        return False
    elif len(numbers) != len(words) and not series:
        remarks.append(f"The {line} counts up, but is read as costs. Empty the corner cell if it holds labels.")
        return False
    raise ChoiceNeeded(
        f"{table.place(0, 0)}: the numbers in the {line}, after {quote(corner)}, may be labels or costs. "
        f"Empty this cell if they are labels; if they are costs, give both the rows and the columns labels.",
        hint,
        (True, False),
    )


def _labels(cells: Sequence[str], place: Callable[[int], str], line: str) -> list[str]:
    first_at: dict[str, int] = {}
    for index, name in enumerate(map(label, cells)):
        if is_missing(name):
            raise InputError(f"{place(index)}: this {line} has no label. Give it one.")
        if first_at.setdefault(name, index) != index:
            advice = ", or use --format edges if the rows are edges" if line == "row" else ""
            raise InputError(
                f"{place(index)}: the label {quote(name)} is already in {place(first_at[name]).replace('Row', 'row')}. "
                f"Give each {line} its own label{advice}."
            )
    return list(first_at)


def _without_totals(table: Table, top: int, side: int, hints: Hints, remarks: list[str]) -> Table:
    """Leave out a last row or column that is labelled as the total, provided that it is."""
    if side and len(table.rows) > top + 1 and headings.says(table.rows[-1][0], headings.TOTALS):
        _check_totals(table, top, side, hints, axis=0)
        remarks.append(f"Row {table.numbers[-1]} holds totals and is left out.")
        table = table.part(0, -1)
    last = len(table.rows[0]) - 1
    if top and last > side and len(table.rows) > 1 and headings.says(table.rows[0][last], headings.TOTALS):
        _check_totals(table, top, side, hints, axis=1)
        remarks.append(f"Column {table.column_name(last)} holds totals and is left out.")
        table = replace(table, rows=[row[:-1] for row in table.rows])
    return table


def _check_totals(table: Table, top: int, side: int, hints: Hints, axis: int) -> None:
    height, width = len(table.rows) - top, len(table.rows[0]) - side
    cells = [cell for row in table.rows[top:] for cell in row[side:]]
    costs = read_costs(cells, lambda at: table.place(at // width + top, at % width + side), hints, [], table.separator)
    amounts = np.moveaxis(costs.amounts.astype(object).reshape(height, width), axis, 0)
    for total, expected in zip(amounts[-1], amounts[:-1].sum(axis=0), strict=True):
        if total and abs(total - expected) > abs(total) * Fraction(1, 10**12):
            place = table.place(-1, 0) if axis == 0 else table.place(0, side + width - 1)
            raise InputError(f"{place} is labelled as a total, but the numbers do not add up. Remove or rename it.")
