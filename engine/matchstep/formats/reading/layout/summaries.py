"""Reviewing the lines that were read as nodes: could one sum up the others, or number them?"""

from collections.abc import Sequence
from dataclasses import replace
from itertools import takewhile

import numpy as np

from matchstep.formats.reading import headings
from matchstep.formats.reading.hints import quote
from matchstep.formats.reading.layout.margins import Inset
from matchstep.formats.reading.layout.rivals import is_pattern
from matchstep.formats.reading.report import Report
from matchstep.formats.reading.table import Axis, Table
from matchstep.model.problem import Problem

_AXES: tuple[Axis, Axis] = ("row", "column")
_SUMMARIES = frozenset(
    {"min", "minimum", "minima", "max", "maximum", "maxima", "average", "avg", "mean", "median"}
    | {"objective", "limit", "subtotal"}
)
_QUALIFIERS = frozenset({"row", "rows", "col", "column", "columns", "of", "per", "in", "hours", "minutes"})


def doubt_summaries(table: Table, inset: Inset, problem: Problem, report: Report) -> None:
    """Last lines that add up the others, or are named like `Average`, may be no nodes."""
    names: dict[Axis, Sequence[str]] = {"row": problem.left, "column": problem.right}
    named = {axis: len(list(takewhile(_names_summary, reversed(names[axis][1:])))) for axis in _AXES}
    sums = _sums(table, inset, problem)
    extra = {axis: max(named[axis] if table.count(axis) > 2 else 0, int(axis in sums)) for axis in _AXES}
    block = table.block()
    if odd := [axis for axis in _AXES if extra[axis]]:
        bottom, right = (table.number(axis, table.count(axis) - 1 - extra[axis]) for axis in _AXES)
        lines = " and ".join(axis if extra[axis] == 1 else f"{extra[axis]} {axis}s" for axis in odd)
        seen = (
            f"The last {lines} may sum up the others, but {'is' if sum(extra.values()) == 1 else 'are'} read as costs."
        )
        rival = replace(block, bottom=bottom, right=right)
        report.doubt(seen, "range", {str(block): "keep all", str(rival): "leave that out"})
    for axis in _AXES:
        inner = names[axis][: len(names[axis]) - extra[axis]] if inset.across(axis) else ()
        if name := next(filter(_names_no_node, inner), None):
            seen = f"The {axis} {quote(name)} is read as costs, but its name suggests other numbers. If so, delete it."
            report.doubt(seen, "range", {str(block): "it holds costs"})


def _names_summary(name: str) -> bool:
    """`Row min` and `Total hours` do, and `Max Weber` does not."""
    found = set(headings.words(name))
    others = found - _SUMMARIES - _QUALIFIERS - headings.INDICES
    return _names_total(found) or (bool(found & _SUMMARIES) and all(map(headings.names_a_cost, others)))


def _names_total(words: set[str]) -> bool:
    """`Grand` alone begins many a name."""
    return bool(words & (headings.TOTALS - {"grand"}))


def _names_no_node(name: str) -> bool:
    """`Total` and `Student ID` do, wherever they stand."""
    if headings.says(name, headings.TOTALS):
        return _names_total(set(headings.words(name)))
    found = headings.words(name)
    return len(found) > 1 and found[-1] in ("id", "number", "no", "nr") and headings.says(name, headings.WORKERS)


def _sums(table: Table, inset: Inset, problem: Problem) -> list[Axis]:
    """Where the last line adds up the others, unless the table is so regular that it does so by chance."""
    full = len(problem.rows) == len(problem.left) * len(problem.right) and bool((problem.amounts > 0).all())
    amounts = problem.amounts.reshape(len(problem.left), -1) if full else np.zeros((0, 0))
    lines = {"row": amounts, "column": amounts.T}
    sums = [axis for axis in _AXES if min(amounts.shape) > 1 and len(lines[axis]) > 2 and _adds_up(lines[axis])]
    return [] if sums and is_pattern(table, inset) else sums


def _adds_up(lines: np.ndarray) -> bool:
    return bool((lines[:-1].sum(axis=0) == lines[-1]).all())
