"""Reviewing what was read as costs: could it be labels, edges, a total or a title?"""

import re
from dataclasses import replace

import numpy as np

from matchstep.formats.reading import headings
from matchstep.formats.reading.hints import LABELS, Labels, labels_of, quote, quote_all
from matchstep.formats.reading.layout.margins import Inset
from matchstep.formats.reading.numerals import Kind, kind_of, may_be_cost
from matchstep.formats.reading.report import Report, Role
from matchstep.formats.reading.table import SPACES, Axis, Table, filled
from matchstep.model.problem import Problem

_AXES: tuple[Axis, Axis] = ("row", "column")
_SAMPLE = 60
_SUMMARIES = frozenset({"min", "minimum", "max", "maximum", "average", "avg", "mean", "objective", "limit", "subtotal"})


def doubt_labels(table: Table, inset: Inset, report: Report) -> None:
    """Costs that count up may be labels, and labels such as M or 9:30 may be costs."""
    read = {axis: bool(inset.first(axis)) for axis in _AXES}
    odd = [axis for axis in _AXES if (_may_be_costs if read[axis] else _may_be_labels)(table, axis, inset)]
    if not any(read.values()) and all(
        len(line := table.line(axis, 0)) > 2 and headings.count_up(line[1:]) for axis in _AXES
    ):
        odd = [] if _is_pattern(table, inset) else list(_AXES)
    if odd:
        given = labels_of(read["column"], read["row"])
        rival = labels_of(read["column"] != ("column" in odd), read["row"] != ("row" in odd))
        one, other = ("labels", "costs") if read[odd[0]] else ("costs", "labels")
        cells = quote_all(map(str.strip, table.line(odd[0], 0)[inset.across(odd[0]) :]))
        seen = f"The first {' and '.join(odd)} ({cells}) may hold {other}, but {'is' if len(odd) == 1 else 'are'}"
        report.doubt(f"{seen} read as {one}.", "labels", {given: LABELS[given], rival: LABELS[rival]})
    elif inset.top and table.separator == SPACES and len(table.rows) > 2:
        heading, first = filled(table.rows[0]), table.rows[1][inset.side :]
        unlike = not headings.are_alike(heading[-len(first) :]) and len(first) > 2 and not _is_pattern(table, inset)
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
    if step != 1 or _is_pattern(table, inset):
        return False
    return len(values) > 2 or (values[0] <= 1 and table.count(axis) > 2 and not rest & {"0", "1", "2"})


def _is_pattern(table: Table, inset: Inset) -> bool:
    """Whether a first line that counts up is like the rest: in a table of ranks, or one such as i·j or 1 to 9."""
    rows = [row[inset.side :][:_SAMPLE] for row in table.rows[inset.top :][:_SAMPLE]]
    columns = list(zip(*rows, strict=True))
    if any(len({frozenset(map(str.strip, line)) for line in lines}) == 1 for lines in (rows, columns)):
        return True
    return max(len(rows), len(columns)) > 2 and all(headings.step_of(line) is not None for line in rows + columns)


def doubt_edge_list(table: Table, report: Report) -> None:
    """Three columns of bare numbers may be 'i j cost' lines, with or without a line of sizes."""
    if len(table.rows) < 3 or table.count("column") != 3:
        return
    sizes = headings.integers(table.rows[0])
    if sizes and sizes[2] == len(table.rows) - 1 > 2 and _pair_up(table.part(1), sizes[0], sizes[1]):
        seen = (
            f"Row {table.numbers[0]} is read as costs, but may give the size and count the 'i j cost' lines below it."
        )
        report.doubt(seen, "format", {"matrix": "every cell is a cost", "orlib-sparse": "the rows are edges"})
    elif _are_sorted_pairs(table) or _are_node_numbers(table):
        seen = "The three columns are read as costs, but each row may be an edge: left, right, cost."
        report.doubt(seen, "format", {"matrix": "the columns hold costs", "edges": "the rows are edges"})


def _are_sorted_pairs(table: Table) -> bool:
    """Whether the first two columns go through pairs in order, as nested loops do."""
    left, right = (headings.integers(table.column(end)) or [] for end in (0, 1))
    pairs = list(zip(left, right, strict=False))
    return len(pairs) > 3 and len(set(left)) < len(left) and pairs == sorted(set(pairs))


def _are_node_numbers(table: Table) -> bool:
    """Whether the first two columns are small numbers that come again, in pairs that do not."""
    if not _pair_up(table, len(table.rows), len(table.rows)) or _is_pattern(table, Inset(0, 0)):
        return False
    left, right = (set(headings.integers(table.column(end)) or ()) for end in (0, 1))
    repeated = max(len(left), len(right)) < len(table.rows)
    return repeated and max(left) <= len(left) and max(right) <= len(left) + len(right)


def _pair_up(table: Table, height: int, width: int) -> bool:
    left, right = (headings.integers(table.column(end)) for end in (0, 1))
    if not left or not right:
        return False
    return max(left) <= height and max(right) <= width + height and len(set(zip(left, right, strict=True))) == len(left)


def doubt_summaries(table: Table, inset: Inset, problem: Problem, report: Report) -> None:
    """A last line that adds up the others, or is named like `Average`, may be no node."""
    full = len(problem.rows) == len(problem.left) * len(problem.right) and bool((problem.amounts > 0).all())
    amounts = problem.amounts.reshape(len(problem.left), -1) if full else np.zeros((0, 0))
    lines = {"row": amounts, "column": amounts.T}
    sums = [axis for axis in _AXES if min(amounts.shape) > 1 and len(lines[axis]) > 2 and _adds_up(lines[axis])]
    if len(sums) == 1 and _is_pattern(table, inset):
        sums = []
    last = {"row": problem.left[-1], "column": problem.right[-1]}
    named = [axis for axis in _AXES if headings.says(last[axis], _SUMMARIES) and table.count(axis) > 2]
    if odd := [axis for axis in _AXES if axis in sums or axis in named]:
        if len(sums) == 2 and not named and _is_pattern(table, inset):
            return
        block = table.block()
        bottom, right = (table.number(axis, table.count(axis) - 1 - (axis in odd)) for axis in _AXES)
        seen = (
            f"The last {' and '.join(odd)} may sum up the others, but {'is' if len(odd) == 1 else 'are'} read as costs."
        )
        report.doubt(
            seen, "range", {str(block): "keep all", str(replace(block, bottom=bottom, right=right)): "leave that out"}
        )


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


def _adds_up(lines: np.ndarray) -> bool:
    return bool((lines[:-1].sum(axis=0) == lines[-1]).all())


def doubt_size(problem: Problem, labels: Labels, report: Report) -> None:
    """A console prints the size of a matrix beside it. That of a frame also counts the columns that hold no costs."""
    for number, line in report.skipped.items():
        if report.roles["row", number] is not Role.SIZE:
            continue
        height, width = map(int, re.findall(r"\d{1,9}", line)[:2])
        if height != len(problem.left) or width < len(problem.right):
            seen = f"Row {number} says {quote(line)}, but {len(problem.left)} × {len(problem.right)} costs are read."
            report.doubt(seen, "labels", {labels: LABELS[labels]})
