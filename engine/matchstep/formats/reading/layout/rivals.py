"""Reviewing what was read as costs: could it be labels or a title?"""

import re

from matchstep.formats.reading import headings
from matchstep.formats.reading.hints import LABELS, Labels, labels_of, quote, quote_all
from matchstep.formats.reading.layout.margins import Inset
from matchstep.formats.reading.numerals import Kind, kind_of, may_be_cost
from matchstep.formats.reading.report import Report, Role
from matchstep.formats.reading.table import SPACES, Axis, Table, filled
from matchstep.model.problem import Problem

_AXES: tuple[Axis, Axis] = ("row", "column")
_SAMPLE = 60


def doubt_labels(table: Table, inset: Inset, report: Report) -> None:
    """Costs that count up may be labels, and labels such as M or 9:30 may be costs."""
    read = {axis: bool(inset.first(axis)) for axis in _AXES}
    odd = [axis for axis in _AXES if (_may_be_costs if read[axis] else _may_be_labels)(table, axis, inset)]
    if not any(read.values()) and all(
        len(line := table.line(axis, 0)) > 2 and headings.count_up(line[1:]) for axis in _AXES
    ):
        odd = [] if is_pattern(table, inset) else list(_AXES)
    if odd:
        given = labels_of(read["column"], read["row"])
        rival = labels_of(read["column"] != ("column" in odd), read["row"] != ("row" in odd))
        one, other = ("labels", "costs") if read[odd[0]] else ("costs", "labels")
        cells = quote_all(map(str.strip, table.line(odd[0], 0)[inset.across(odd[0]) :]))
        seen = f"The first {' and '.join(odd)} ({cells}) may hold {other}, but {'is' if len(odd) == 1 else 'are'}"
        report.doubt(f"{seen} read as {one}.", "labels", {given: LABELS[given], rival: LABELS[rival]})
    elif inset.top and table.separator == SPACES and len(table.rows) > 2:
        heading, first = filled(table.rows[0]), table.rows[1][inset.side :]
        unlike = not headings.are_alike(heading[-len(first) :]) and len(first) > 2 and not is_pattern(table, inset)
        cornered = headings.is_corner(table.rows[1][0], table.column(0)[2:])
        if len(first) > 1 and headings.count_up(first) and (unlike or cornered or headings.is_prose(heading)):
            block = table.block()
            seen = f"Row {block.top} is read as headings, but may be a title above the headings {quote_all(first)}."
            answers = {str(block): "it holds the headings", str(table.part(1).block()): "it is a title"}
            report.doubt(seen, "range", answers)


def _may_be_costs(table: Table, axis: Axis, inset: Inset) -> bool:
    corner, line = table.rows[0][0], table.line(axis, 0)[inset.across(axis) :]
    if inset.across(axis) and (not corner.strip() or headings.is_corner(corner, ())):
        return False
    return all(map(may_be_cost, line)) and Kind.NUMBER not in map(kind_of, line)


def _may_be_labels(table: Table, axis: Axis, inset: Inset) -> bool:
    other: Axis = "column" if axis == "row" else "row"
    numbers = table.line(axis, 0)[inset.across(axis) :]
    values = headings.integers(numbers)
    if not values or len(values) < 2 or len(set(values)) < len(values) or table.count(axis) < 2:
        return False
    step = headings.step_of(numbers)
    if inset.across(axis):
        corner, *words = table.line(other, 0)
        if headings.are_alike([corner, *words]):
            return False
        if headings.says(corner, headings.NUMBERED):
            return True
        odd_one_out = len(words) > 1 and headings.are_alike(words) and values == sorted(values)
        return odd_one_out or headings.count_up(numbers) or (len(values) > 2 and step is not None and step > 0)
    rest = {cell.strip() for index in range(1, min(table.count(axis), _SAMPLE)) for cell in table.line(axis, index)}
    whole = all(cell.strip().isdecimal() for cell in numbers)
    if whole and len(values) > 2 and values == sorted(values) and all("." in cell or "," in cell for cell in rest):
        return True
    if step != 1 or is_pattern(table, inset):
        return False
    if len(values) > 2:
        return True
    return values[0] <= 1 and table.count(axis) > 2 and not rest <= {"", "x", *map(str.strip, numbers)}


def doubt_listed_labels(table: Table, report: Report) -> None:
    """Code seldom has labels among its numbers, so a line that counts up needs a second sign: its shape or its size."""
    if min(map(table.count, _AXES)) < 2 or is_pattern(table, Inset(0, 0)):
        return
    odd = [axis for axis in _AXES if _heads_list(table, axis)]
    if min(map(table.count, _AXES)) > 3 and all(headings.count_up(table.line(axis, 0)[1:]) for axis in _AXES):
        odd = list(_AXES)
    if odd:
        rival = labels_of("column" in odd, "row" in odd)
        cells = quote_all(table.line(odd[0], 0))
        seen = f"The first {' and '.join(odd)} of the list ({cells}) may hold labels, but every cell is read as a cost."
        report.doubt(seen, "labels", {"none": LABELS["none"], rival: LABELS[rival]})


def _heads_list(table: Table, axis: Axis) -> bool:
    """Whether the first line counts up, and is long, or one too many for a square, or far below the other costs."""
    if not headings.count_up(line := table.line(axis, 0)):
        return False
    rest = [cell for index in range(1, min(table.count(axis), _SAMPLE)) for cell in table.line(axis, index)[:_SAMPLE]]
    numbers = [cell for cell in rest if kind_of(cell) is Kind.NUMBER]
    small = [cell for cell in numbers if cell.isdecimal() and len(cell) == 1]
    apart = len(numbers) > 3 and not small
    return apart or len(line) > 3 or table.count(axis) == len(line) + 1 > 3


def is_pattern(table: Table, inset: Inset) -> bool:
    """Whether a first line that counts up is like the rest: in a table of ranks, or one such as i·j or 1 to 9."""
    rows = [row[inset.side :][:_SAMPLE] for row in table.rows[inset.top :][:_SAMPLE]]
    columns = list(zip(*rows, strict=True))
    if any(len({frozenset(map(str.strip, line)) for line in lines}) == 1 for lines in (rows, columns)):
        return True
    return max(len(rows), len(columns)) > 2 and all(headings.step_of(line) is not None for line in rows + columns)


def doubt_lone_cells(table: Table, inset: Inset, report: Report) -> None:
    """A first or last row that has only its first cell is read as forbidden pairs, but may be a title or a note."""
    if len(table.rows) < 3 or table.count("column") < 3:
        return
    for index, rest in ((0, table.part(1)), (-1, table.part(0, -1))):
        if (index or not inset.top) and filled(row := table.rows[index]) == [row[0]]:
            seen = (
                f"{table.name('row', index)} has only {quote(row[0].strip())}. It is read as a row of forbidden pairs."
            )
            report.doubt(seen, "range", {str(report.area): "keep it", str(rest.block()): "leave it out"})


def doubt_size(problem: Problem, labels: Labels, report: Report) -> None:
    """A console prints the size of a matrix beside it. That of a frame also counts the columns that hold no costs."""
    for number, line in report.skipped.items():
        if report.roles["row", number] is not Role.SIZE:
            continue
        height, width = map(int, re.findall(r"\d{1,9}", line)[:2])
        if height != len(problem.left) or width < len(problem.right):
            seen = f"Row {number} says {quote(line)}, but {len(problem.left)} × {len(problem.right)} costs are read."
            report.doubt(seen, "labels", {labels: LABELS[labels]})
