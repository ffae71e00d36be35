"""A table as an edge list: telling it from a matrix, finding its columns, and reading it."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

from matchstep.formats.reading import headings
from matchstep.formats.reading.assembly import from_list, labels_in_order
from matchstep.formats.reading.costs import read_costs
from matchstep.formats.reading.hints import ChoiceNeeded, Hints, quote, quote_all
from matchstep.formats.reading.numerals import Kind, kind_of, may_be_cost, whole_number
from matchstep.formats.reading.report import Report, Role
from matchstep.formats.reading.shapes.names import identity, names_of
from matchstep.formats.reading.table import Row, Table, filled, is_missing, label
from matchstep.model import limits
from matchstep.model.errors import InputError
from matchstep.model.problem import Problem

_SAMPLE_ROWS = 200
_WIDEST = 100
_VAGUE_ENDS = frozenset({"i", "j", "u", "v", "left", "right", "head", "tail"})
"""Alone, these could as well label the columns of a matrix."""


@dataclass(frozen=True)
class EdgeColumns:
    headed: bool
    left: int
    right: int
    costs: dict[str, int]
    """The columns that could hold the cost, by name."""


def find_edge_columns(table: Table, hints: Hints) -> EdgeColumns | None:
    """None if the table is a matrix."""
    first = table.rows[0]
    insisted = hints.insist_on_edges
    if hints.format == "matrix" or not (insisted or _may_hold_edges(table, hints)):
        return None
    if not 2 <= len(first) <= _WIDEST:
        raise InputError(
            f"An edge list has a left label, a right label and a cost in each row, not {len(first)} cells."
        )
    start = int(len(table.rows) > 1 and Kind.NUMBER not in map(kind_of, first))
    sample = list(zip(*table.rows[start : start + _SAMPLE_ROWS], strict=True))
    wordy = [column for column, cells in enumerate(sample) if headings.are_words(cells)]
    ends = named = named_ends(first)
    headed = hints.headed
    if headed is None:
        headed = bool(ends) or any(
            kind_of(cell) is Kind.WORD and start and (column not in wordy or headings.names_a_cost(cell))
            for column, cell in enumerate(first)
        )
    names = [label(cell) if headed else "" for cell in first]
    chosen = None if hints.cost_column is None else _named_column(names, hints.cost_column)
    ends = ends or _wordy_ends(names, [column for column in wordy if column != chosen], headed)
    if not ends and (insisted or (headed and _has_numbered_ends(table, sample))):
        others = [column for column, name in enumerate(names) if column != chosen and not headings.names_a_cost(name)]
        ends = (others[0], others[1]) if len(others) > 1 else (0, 1)
    if not ends:
        return None
    if headings.says(names[ends[0]], headings.HEADS) and headings.says(names[ends[1]], headings.TAILS):
        ends = ends[1], ends[0]
    costs = _cost_columns(names, sample, ends)
    if not (named or insisted) and _is_annotated_matrix(sample, ends, costs):
        return None
    if chosen is not None and chosen not in (*costs, *ends):
        costs.append(chosen)
    titles = {column: name if name and names.count(name) == 1 else str(column + 1) for column, name in enumerate(names)}
    return EdgeColumns(headed, *ends, {titles[column]: column for column in costs})


def _is_annotated_matrix(sample: list[Row], ends: tuple[int, int], costs: list[int]) -> bool:
    """Several columns of numbers, and a row for each name: the other column of words only describes the rows."""
    return len(costs) > 1 and len(set(sample[ends[0]])) == len(sample[ends[0]]) > 1


def _may_hold_edges(table: Table, hints: Hints) -> bool:
    """A corner such as left\\right marks a matrix."""
    first = table.rows[0]
    if table.labels in ("rows", "both") or len(first) > _WIDEST or re.fullmatch(r"[\w ]+\\[\w ]+", first[0]):
        return False
    if named_ends(first):
        return True
    return hints.labels not in ("rows", "both") and (
        len(first) > 2 and (len(table.rows) > 1 or not headings.are_words(first))
    )


def named_ends(header: Row) -> tuple[int, int] | None:
    """Two columns with headings such as `from` and `to`, or `worker` and `job`."""
    vocabulary = headings.TAILS | headings.HEADS | headings.WORKERS | headings.JOBS
    ends = [column for column, cell in enumerate(header) if headings.says(cell, vocabulary)]
    if len(ends) != 2 or Kind.NUMBER in map(kind_of, header):
        return None
    vague = any(headings.says(header[column], _VAGUE_ENDS) for column in ends) or ends[1] > ends[0] + 1
    return None if vague and not any(map(headings.names_a_cost, header)) else (ends[0], ends[1])


def _wordy_ends(names: list[str], wordy: list[int], headed: bool) -> tuple[int, int] | None:
    """Two columns of words side by side. A matrix has at most one, and may have an empty heading above it."""
    columns = [column for column in wordy if names[column] or not headed]
    return next(((a, b) for a, b in pairwise(columns) if b == a + 1 or any(map(headings.names_a_cost, names))), None)


def _has_numbered_ends(table: Table, sample: list[Row]) -> bool:
    """Under three headings that do not name the ends, are the first two columns nodes or costs?"""
    header = table.rows[0]
    if len(header) != 3 or not header[0].strip():
        return False
    lettered_ends = headings.says(header[0], headings.TAILS) and headings.says(header[1], headings.HEADS)
    if headings.are_alike(header[1:]) and not lettered_ends:
        return False
    ends = sample[:2]
    numbers = [headings.integers(cells) for cells in ends]
    if not all(values or headings.are_words(cells) for values, cells in zip(numbers, ends, strict=True)):
        return False
    repeats = [len(set(cells)) < len(cells) for cells in ends]
    gapless = all(not values or (min(values) <= 1 and max(values) <= len(set(values))) for values in numbers)
    like_edges = all(repeats) and gapless and len(set(zip(*ends, strict=True))) == len(ends[0])
    if list(map(headings.names_a_cost, header)) == [False, False, True]:
        if like_edges or (repeats[0] and not numbers[0]):
            return True
    elif not like_edges:
        return False
    elif lettered_ends:
        return True
    raise ChoiceNeeded(
        f"Row {table.numbers[0]}: the columns {quote_all(header)} may be an edge list or a matrix. "
        "Say which, with --format edges or --format matrix.",
        "format",
        ("edges", "matrix"),
    )


def _named_column(names: Sequence[str], wanted: str) -> int | None:
    if wanted in names and names.count(wanted) == 1:
        return names.index(wanted)
    alike = [column for column, name in enumerate(names) if name and headings.words(name) == headings.words(wanted)]
    if len(alike) == 1:
        return alike[0]
    number = whole_number(wanted)
    return number - 1 if number and number <= len(names) else None


def _cost_columns(names: list[str], sample: list[Row], ends: tuple[int, int]) -> list[int]:
    """The columns of numbers, short of a running index. Else those of text, so that the fault in them is reported."""
    others = [column for column in range(len(names)) if column not in ends]
    named = [column for column in others if headings.names_a_cost(names[column])]

    def holds_numbers(cells: Row) -> bool:
        return Kind.NUMBER in map(kind_of, cells) or (not named and any(re.match(r"\s*\d", cell) for cell in cells))

    def is_index(column: int) -> bool:
        return column < min(ends) and (
            headings.says(names[column], headings.INDICES)
            or (names[column] in ("", "#") and headings.count_up(sample[column]))
        )

    numeric = [column for column in others if column in named or holds_numbers(sample[column])]
    return [column for column in numeric if not is_index(column)] or numeric or others[:1]


def read_edge_list(table: Table, columns: EdgeColumns, hints: Hints, report: Report) -> Problem:
    header, remarks = table.rows[0], report.remarks
    report.cost_columns = tuple(columns.costs)
    report.mark(table, "row", range(columns.headed), Role.LABEL)
    report.mark(table, "column", (columns.left, columns.right), Role.LABEL)
    body = _without_total(table.part(int(columns.headed)), columns, report)
    if not body.rows:
        raise InputError(f"The edge list has headings ({quote_all(header)}) but no edges.")
    limits.check_shape(0, 0, len(body.rows))
    check_ends(body, columns)
    cost = _choose_cost(table, columns, hints)
    left, rows = _read_ends(body, columns.left, remarks)
    right, heads = _read_ends(body, columns.right, remarks)
    limits.check_shape(len(left), len(right))
    if columns.headed and hints.labels is None and cost is not None:
        known = label(header[columns.left]) in left or label(header[columns.right]) in right
        if (known or header[cost].strip()[:1].isdigit()) and not headings.names_a_cost(header[cost]):
            raise ChoiceNeeded(
                f"{table.place(0, cost)}: {quote(header[cost])} is not a number, yet this row looks like an edge. "
                "Write its cost, or head the column 'cost', or give --labels columns.",
                "labels",
                ("columns", "none"),
            )

    def name(column: int) -> str:
        return quote(header[column].strip()) if columns.headed else table.column_name(column)

    def locate(index: int) -> str:
        return body.place(index, columns.right if cost is None else cost)

    remarks.append(
        f"Each row is an edge from column {name(columns.left)} to column {name(columns.right)}, "
        + ("at the cost 1." if cost is None else f"with its cost in column {name(cost)}.")
    )
    if unused := [column for column in range(len(header)) if column not in (columns.left, columns.right, cost)]:
        remarks.append(f"Columns not used: {', '.join(map(name, unused[:8]))}.")
        report.mark(table, "column", unused, Role.UNUSED)
    if not hints.insist_on_edges:
        _doubt_edges(table, body, columns, unused, report)
    cells = ["1"] * len(body.rows) if cost is None else body.column(cost)
    if not any(map(str.strip, cells)):
        raise InputError(f"{locate(0)}: the cost column is empty. Fill it in.")
    costs = read_costs(cells, locate, hints, remarks, table.separator)
    if forbidden := int(np.count_nonzero(~costs.allowed)):
        remarks.append(f"Rows without a cost are forbidden pairs ({forbidden:,}).")
    return from_list((left, right), rows, heads, costs, locate, remarks)


def _doubt_edges(table: Table, body: Table, columns: EdgeColumns, unused: list[int], report: Report) -> None:
    """An edge list in which no left node comes twice may be a table with one row for each."""
    left, right = (body.part(0, _SAMPLE_ROWS).column(end) for end in (columns.left, columns.right))
    if len(set(left)) < len(left) or (columns.headed and named_ends(table.rows[0]) and not unused):
        return
    named = {label(cell) for cell in right}
    for column in unused:
        if named.intersection(map(label, body.part(0, _SAMPLE_ROWS).column(column))):
            seen = f"{body.name('column', column)} is not used, yet it has names from the column of right ends."
            report.doubt(seen, "format", {"edges": "each row is one edge", "choices": "each row ranks its choices"})
            return
    if all(map(may_be_cost, right)):
        seen = f"{body.name('column', columns.right)} is read as names, such as {quote(right[0])}, but may hold costs."
        report.doubt(seen, "format", {"edges": "each row is one edge", "matrix": "the column holds costs"})


def check_ends(table: Table, columns: EdgeColumns) -> None:
    """Refuse far too many labels before tidying them, which may show a few spellings to be one label."""
    for column in (columns.left, columns.right):
        if (count := len(set(table.column(column)))) > 4 * limits.SOLVE_SIDE:
            raise InputError(
                f"Column {table.column_name(column)} has {count:,} labels or more; "
                f"the limit is {limits.SOLVE_SIDE:,} a side."
            )


def _without_total(body: Table, columns: EdgeColumns, report: Report) -> Table:
    if body.rows:
        last = body.rows[-1]
        ends = [cell for cell in filled((last[columns.left], last[columns.right])) if kind_of(cell) is Kind.WORD]
        if len(ends) == 1 and headings.says(ends[0], headings.TOTALS):
            report.remarks.append(f"Row {body.numbers[-1]} holds a total and is left out.")
            return report.set_aside(body, "row", [len(body.rows) - 1], Role.TOTAL)
    return body


def _choose_cost(table: Table, columns: EdgeColumns, hints: Hints) -> int | None:
    if hints.cost_column is None:
        if len(columns.costs) <= 1:
            return next(iter(columns.costs.values()), None)
        fault = "more than one column could hold the cost"
    else:
        names = [label(cell) if columns.headed else "" for cell in table.rows[0]]
        if (chosen := _named_column(names, hints.cost_column)) in columns.costs.values():
            return chosen
        fault = f"there is no cost column {quote(hints.cost_column)}"
    raise ChoiceNeeded(
        f"Row {table.numbers[0]}: {fault}. Choose with --cost-column among {quote_all(columns.costs) or 'none'}.",
        "cost_column",
        columns.costs,
    )


def check_labels(cells: Iterable[str], column_name: str) -> None:
    """Refuse as soon as a column of edge ends has shown one label too many."""
    seen = set()
    for cell in cells:
        seen.add(identity(label(cell)))
        if len(seen) > limits.SOLVE_SIDE:
            raise InputError(f"Column {column_name} has too many labels; the limit is {limits.SOLVE_SIDE:,} a side.")


def _read_ends(body: Table, column: int, remarks: list[str]) -> tuple[list[str], NDArray[np.intp]]:
    """One side's labels, and each row's index among them."""
    cells = body.column(column)
    spellings = names_of(cells, remarks)
    if missing := [cell for cell, name in spellings.items() if is_missing(name)]:
        raise InputError(f"{body.place(cells.index(missing[0]), column)}: this edge has no label here. Give it one.")
    labels = labels_in_order(spellings.values())
    index_of = {name: index for index, name in enumerate(labels)}
    index_of_cell = {cell: index_of[name] for cell, name in spellings.items()}
    return labels, np.fromiter(map(index_of_cell.__getitem__, cells), np.intp, len(cells))
