"""The lines of a matrix that hold no costs: row numbers, notes, totals and capacities."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction

import numpy as np

from matchstep.formats.reading import headings
from matchstep.formats.reading.costs import read_costs
from matchstep.formats.reading.hints import Hints, quote
from matchstep.formats.reading.numerals import Kind, kind_of
from matchstep.formats.reading.report import Report, Role
from matchstep.formats.reading.table import Axis, Table, filled
from matchstep.model.errors import InputError

_FAULTY_COST = re.compile(r"\W*\d|[#=]\w|.{0,9}\d$")
_LETTER = re.compile(r"[^\d\s.,-]")


@dataclass(frozen=True)
class Inset:
    """Where the costs begin: 1 after a line of labels, and 0 without one."""

    top: int
    side: int

    def first(self, axis: Axis) -> int:
        return self.top if axis == "row" else self.side

    def across(self, axis: Axis) -> int:
        """Where the costs begin in a line of this sort. If at 1, the line has a label."""
        return self.side if axis == "row" else self.top


def without_leading_columns(table: Table, report: Report) -> Table:
    """The numbers, time stamps and addresses that a program puts before the column of names."""
    while len(table.rows) > 2 and len(table.rows[0]) > 3:
        first, names = table.column(0), table.column(1)
        if not headings.are_words(names[1:]) or len(set(names[1:])) < len(names) - 1:
            break
        counted = headings.count_up(first) or headings.count_up(first[1:]) or headings.says(first[0], headings.INDICES)
        numbered = headings.integers(first[1:]) is not None and not headings.says(names[0], headings.NOTES)
        if not (numbered or headings.is_stamp(first[0])):
            break
        report.remarks.append(f"{table.name('column', 0)} stands before the names, and is left out.")
        table = report.set_aside(table, "column", [0], Role.UNUSED, sure=counted or not numbered)
    return table


def without_text_columns(table: Table, inset: Inset, report: Report) -> Table:
    """Notes, and the empty columns between headed ones. A column with a faulty cost in it must not pass for notes."""
    for index in reversed(range(inset.side, table.count("column"))):
        heading = table.rows[0][index].strip() if inset.top else ""
        noted = headings.says(heading, headings.NOTES) or headings.is_stamp(heading)
        if not noted and kind_of(table.rows[-1][index]) is Kind.NUMBER:
            continue
        cells = filled(tuple(table.column(index)[inset.top :]))
        if inset.top and not heading and not cells:
            table = report.set_aside(table, "column", [index], Role.UNUSED)
        elif _are_notes(cells, noted, bool(heading) and len(table.rows) > 2) and index > 0:
            name = f"The column {quote(heading)}" if heading else table.name("column", index)
            report.remarks.append(f"{name} holds notes and is left out.")
            last = index == table.count("column") - 1
            naming = headings.says(heading, headings.WORKERS | headings.INDICES) or any(
                map(headings.names_places, cells)
            )
            sure = (noted or (last and len(cells) > 1)) and not naming and Kind.NUMBER not in map(kind_of, cells)
            table = report.set_aside(table, "column", [index], Role.UNUSED, sure=sure)
    return table


def _are_notes(cells: Sequence[str], noted: bool, headed: bool) -> bool:
    kinds = list(map(kind_of, cells))
    words = [cell.strip() for cell, kind in zip(cells, kinds, strict=True) if kind is Kind.WORD]
    if noted:
        return not cells or bool(words)
    if Kind.NUMBER in kinds or all(map(_FAULTY_COST.match, words)) or not all(map(_LETTER.search, words)):
        return False
    return len(words) > 1 or (headed and kinds == [Kind.WORD])


def without_capacities(
    table: Table, axis: Axis, inset: Inset, hints: Hints, report: Report
) -> tuple[Table, dict[int, str]]:
    """Also gives the margin's cells, by the number of the line that each is the capacity of."""
    if not inset.across(axis) or table.count(axis) < inset.first(axis) + 2:
        return table, {}
    other: Axis = "column" if axis == "row" else "row"
    names = table.line(other, 0)
    for index in range(inset.first(axis), len(names)):
        if not headings.names_places(names[index]):
            continue
        cells = table.line(axis, index)
        if not headings.names_places(names[index], headings.CAPACITIES):
            at_edge = index in (inset.first(axis), len(names) - 1)
            paired = any(map(headings.names_places, table.line(axis, 0))) or Role.CAPACITY in report.roles.values()
            if not at_edge or not (paired or _may_be_amounts(table, axis, index, hints, report)):
                continue
        report.remarks.append(f"The {axis} {quote(names[index].strip())} gives each {other} its number of places.")
        given = {table.number(other, at): cell for at, cell in enumerate(cells)}
        return report.set_aside(table, axis, [index], Role.CAPACITY), given
    return table, {}


def _may_be_amounts(table: Table, axis: Axis, index: int, hints: Hints, report: Report) -> bool:
    """`Supply` without a `Demand` could be a job like the others."""
    name, *cells = filled(tuple(table.line(axis, index)))
    amounts = headings.integers(cells)
    if not amounts or set(amounts) == {1}:
        return bool(amounts)
    if hints.format is None:
        seen = f"{table.name(axis, index)}, {quote(name.strip())}, is read as numbers of places, but may hold costs."
        report.doubt(seen, "format", {"capacities": "it holds numbers of places", "matrix": "it holds costs"})
    return hints.format != "matrix"


def without_totals(table: Table, axis: Axis, inset: Inset, hints: Hints, report: Report) -> Table:
    """Leave out a last row or column that is labelled as the total, provided that it is."""
    last = table.count(axis) - 1
    name = table.rows[-1][0] if axis == "row" else table.rows[0][-1]
    if not inset.across(axis) or last <= inset.first(axis) or not headings.says(name, headings.TOTALS):
        return table
    height, width = len(table.rows) - inset.top, len(table.rows[0]) - inset.side
    cells = [cell for row in table.rows[inset.top :] for cell in row[inset.side :]]
    costs = read_costs(
        cells, lambda at: table.place(at // width + inset.top, at % width + inset.side), hints, [], table.separator
    )
    amounts = np.moveaxis(costs.amounts.astype(object).reshape(height, width), int(axis == "column"), 0)
    for total, expected in zip(amounts[-1], amounts[:-1].sum(axis=0), strict=True):
        if total and abs(total - expected) > abs(total) * Fraction(1, 10**12):
            place = table.place(-1, 0) if axis == "row" else table.place(0, last)
            raise InputError(f"{place} is labelled as a total, but the numbers do not add up. Remove or rename it.")
    report.remarks.append(f"{table.name(axis, last)} holds totals and is left out.")
    return report.set_aside(table, axis, [last], Role.TOTAL)
