"""A table as a cost matrix: its labels and margins are set aside, and the rest is costs."""

from collections.abc import Sequence
from itertools import chain, compress

import numpy as np

from matchstep.formats.reading import headings
from matchstep.formats.reading.assembly import from_list, numbered_sides
from matchstep.formats.reading.costs import read_costs
from matchstep.formats.reading.hints import Hints, quote, quote_all
from matchstep.formats.reading.layout import margins, rivals
from matchstep.formats.reading.layout.dropped import doubt_dropped
from matchstep.formats.reading.layout.labels import find_labels
from matchstep.formats.reading.layout.margins import Inset
from matchstep.formats.reading.layout.numbered_edges import doubt_edge_list
from matchstep.formats.reading.layout.summaries import doubt_summaries
from matchstep.formats.reading.numerals import Kind, kind_of
from matchstep.formats.reading.report import Report, Role
from matchstep.formats.reading.shapes.capacities import with_margins
from matchstep.formats.reading.table import Axis, Table, is_missing, label
from matchstep.model import limits
from matchstep.model.errors import InputError
from matchstep.model.problem import Problem

_MARGINS = 5
"""Room for labels, totals, capacities and notes."""


def read_matrix(table: Table, hints: Hints, report: Report) -> Problem:
    check_matrix_shape(len(table.rows), len(table.rows[0]))
    said = hints.labels or table.labels
    if said is None:
        table = margins.without_leading_columns(table, report)
    labels = said or find_labels(table, report)
    inset = Inset(top=int(labels in ("columns", "both")), side=int(labels in ("rows", "both")))
    report.mark(table, "row", range(inset.top), Role.LABEL)
    report.mark(table, "column", range(inset.side), Role.LABEL)
    if len(table.rows) == inset.top:
        raise InputError(f"The table has labels ({quote_all(table.rows[0])}) but no costs.")

    framed, table = table, margins.without_text_columns(table, inset, report)
    table, supply = margins.without_capacities(table, "column", inset, hints, report)
    table, demand = margins.without_capacities(table, "row", inset, hints, report)
    table = margins.without_totals(table, "row", inset, hints, report)
    table = margins.without_totals(table, "column", inset, hints, report)
    if table.count("column") <= inset.side:
        raise InputError(f"The table has labels ({quote_all(framed.rows[0])}) but no costs.")
    problem = _read_costs(table, inset, hints, report)

    doubt_dropped(framed, labels, hints, report)
    if said is None:
        rivals.doubt_labels(table, inset, report)
        rivals.doubt_size(problem, labels, report)
    elif hints.labels is None and said == "none":
        rivals.doubt_listed_labels(table, report)
    if hints.format == "capacities" and not (supply or demand):
        raise InputError("No row or column gives capacities. Label the first or last one 'capacity'.")
    if not inset.side and hints.format is None and hints.labels is None:
        doubt_edge_list(table.part(inset.top), report)
    if hints.range is None and table.labels is None:
        doubt_summaries(table, inset, problem, report)
        rivals.doubt_lone_cells(table, inset, report)
    capacities = _capacities(table, "row", inset, supply), _capacities(table, "column", inset, demand)
    return with_margins(problem, *capacities, hints, report)


def check_matrix_shape(height: int, width: int) -> None:
    if max(height, width) > limits.SOLVE_SIDE + _MARGINS:
        try:
            limits.check_shape(height, width)
        except InputError as error:
            advice = " If the rows are edges, use --format edges." if width == 3 else ""
            raise InputError(f"{error}{advice}") from None


def _read_costs(table: Table, inset: Inset, hints: Hints, report: Report) -> Problem:
    top, side, remarks = inset.top, inset.side, report.remarks
    left, right = numbered_sides(len(table.rows) - top, len(table.rows[0]) - side)
    if side:
        left = _labels(table, "row", top)
        remarks.append(f"The first column holds the row labels: {quote_all(left)}.")
    if top:
        right = _labels(table, "column", side)
        remarks.append(f"The first row holds the column labels: {quote_all(right)}.")
    if not top and not side:
        remarks.append("There are no labels: every cell is a cost.")

    body = [row[side:] for row in table.rows[top:]]
    cells = list(chain.from_iterable(filter(None, row) for row in body))
    if len(cells) > limits.SOLVE_EDGES:
        limits.check_shape(len(left), len(right), sum(cell[-1].isdigit() for cell in cells))
    rows = np.repeat(np.arange(len(left)), [len(row) - row.count("") for row in body])
    columns = np.fromiter(chain.from_iterable(compress(range(len(right)), row) for row in body), np.intp, len(cells))

    def locate(index: int) -> str:
        return table.place(int(rows[index]) + top, int(columns[index]) + side)

    try:
        costs = read_costs(cells, locate, hints, remarks, table.separator)
    except InputError as error:
        if "not a number" in str(error) and (advice := _advice(table, inset)):
            raise InputError(f"{error} {advice}") from None
        raise
    problem = from_list((left, right), rows, columns, costs, locate, remarks)
    if forbidden := len(left) * len(right) - len(problem.rows):
        remarks.append(f"Forbidden pairs: {forbidden:,} of {len(left) * len(right):,}.")
    return problem


def _advice(table: Table, inset: Inset) -> str:
    """What else a word among the costs may be."""
    rows = table.rows[inset.top :][:20]
    if any(cell.strip() in ("=", "<=", ">=", "≤", "≥") for row in rows for cell in row):
        return "If the sheet holds a Solver model, pick out its costs with --range."
    if not any(kind_of(cell) is Kind.NUMBER for row in rows for cell in row[inset.side :][:20]) and len(rows[0]) > 1:
        return "If each row is a name and its choices, give --format choices."
    if len(rows[0]) == 3 and headings.are_words([row[1] for row in rows]):
        return "If each row is an edge, give --format edges."
    if not inset.top and Kind.WORD in map(kind_of, table.rows[0][inset.side :]):
        return "If the first row holds labels, say so with --labels."
    if not inset.side and Kind.WORD in map(kind_of, table.column(0)[inset.top :]):
        return "If the first column holds labels, say so with --labels."
    return ""


def _labels(table: Table, axis: Axis, start: int) -> Sequence[str]:
    """Of the rows or of the columns."""

    def place(index: int) -> str:
        return table.place(index, 0) if axis == "row" else table.place(0, index)

    first_at: dict[str, int] = {}
    for index, name in enumerate(map(label, table.line("column" if axis == "row" else "row", 0)[start:]), start):
        if is_missing(name):
            raise InputError(f"{place(index)}: this {axis} has no label. Give it one, or leave it out with --range.")
        if first_at.setdefault(name, index) != index:
            advice = ", or use --format edges if the rows are edges" if axis == "row" else ""
            raise InputError(
                f"{place(index)}: the label {quote(name)} is already in {place(first_at[name]).replace('Row', 'row')}. "
                f"Give each {axis} its own label{advice}."
            )
    return list(first_at)


def _capacities(table: Table, axis: Axis, inset: Inset, margin: dict[int, str]) -> list[int] | None:
    """Of the rows or of the columns that hold costs."""
    if not margin:
        return None
    capacities = []
    for index in range(inset.first(axis), table.count(axis)):
        cell = margin[table.number(axis, index)]
        if not (count := headings.integers([cell.strip().removesuffix(".00").removesuffix(",00").removesuffix(",0")])):
            raise InputError(
                f"{table.name(axis, index)}: {quote(cell.strip())} is not a number of places. "
                "Write a whole number from 0 up."
            )
        capacities += count
    return capacities
