"""Telling the titles above a table from its first rows."""

from collections import Counter
from dataclasses import dataclass

from matchstep.formats.reading import headings
from matchstep.formats.reading.hints import Hints, quote_all
from matchstep.formats.reading.numerals import Kind, kind_of
from matchstep.formats.reading.report import Report, Role
from matchstep.formats.reading.table import SPACES, Row, Table, filled

_LOOK_AHEAD = 50
_GLANCE = 30
"""This many cells tell what sort of row it is."""


def filled_kinds(row: Row) -> list[Kind]:
    return [kind_of(cell) for cell in filled(row)[:_GLANCE]]


def without_titles(table: Table, hints: Hints, report: Report) -> Table:
    start = 0
    while start < min(len(table.rows) - 1, _LOOK_AHEAD) and _is_title(table.part(start, start + _LOOK_AHEAD), hints):
        start += 1
    if start:
        titles = quote_all(" ".join(map(str.strip, filled(row))) for row in table.rows[:start])
        report.remarks.append(f"Skipped as a title: {titles}.")
    return report.set_aside(table, "row", range(start), Role.TITLE, sure=False)


@dataclass(frozen=True)
class _Below:
    """What lies under a row that may be a title."""

    length: int
    """The usual number of cells in a row."""
    width: int
    """The most cells that such a row fills."""
    data: Row
    """The first row of costs."""
    labels: int
    """How many words that row holds: 1 in a labelled matrix, 2 in an edge list."""
    heading: Row | None
    """The row of headings, if one is yet to come."""


def _look_below(table: Table) -> _Below:
    rows = table.rows[1:]
    length = Counter(map(len, reversed(rows))).most_common(1)[0][0]
    width = max(len(filled(row)) for row in rows if len(row) == length)
    data = next((row for row in rows if len(row) == length and filled_kinds(row)[-1:] == [Kind.NUMBER]), rows[0])
    labels = filled_kinds(data).count(Kind.WORD) if Kind.NUMBER in filled_kinds(data) else 0
    least = max(width - 1, len(filled(table.rows[0])) + 1)
    candidates = next((row for row in rows if len(filled(row)) >= least), rows[0]), rows[0]
    return _Below(
        length, width, data, labels, next((row for row in candidates if _is_heading(row, width, labels)), None)
    )


def _is_heading(row: Row, width: int, labels: int) -> bool:
    cells = filled(row)
    if len(cells) < max(width - 1, 2):
        return False
    if not row[0].strip() and len(cells) == width - 1:
        return headings.are_words(cells[:_GLANCE]) or headings.count_up(cells)
    return headings.are_words(cells[:_GLANCE]) and filled_kinds(row).count(Kind.WORD) > max(1, labels)


def _is_title(table: Table, hints: Hints) -> bool:
    """Whether the first row stands above the table. A faulty row of data must not pass for a title."""
    row, below = table.rows[0], _look_below(table)
    cells, kinds = filled(row), filled_kinds(row)
    words, numbers = kinds.count(Kind.WORD), kinds.count(Kind.NUMBER)
    set_apart = table.numbers[1] > table.numbers[0] + 1
    if hints.headed and len(row) == below.length and len(cells) >= below.width - 1 and not below.heading:
        return False
    if not words:
        return len(cells) == 1 and below.heading == table.rows[1] and len(table.rows) > 2
    if len(cells) == 1:
        return _is_lone_title(table, below, set_apart)
    fits = len(row) >= below.length and not filled(row[below.length :])
    if below.heading:
        return not fits or table.separator == SPACES or len(cells) < len(filled(below.heading))
    if table.separator == SPACES:
        captioned = headings.says(row[0], headings.CAPTIONS) and row[0] != below.data[0]
        if fits:
            return bool(numbers) and not below.labels and (captioned or kinds[:2] == [Kind.WORD] * 2)
        return captioned or words > max(below.labels, numbers)
    prose = all(cell.startswith(" ") for cell in row[1:]) and not below.data[-1].startswith(" ")
    return not fits and ((prose and not below.labels) or (set_apart and len(cells) < below.width - 1 and not numbers))


def _is_lone_title(table: Table, below: _Below, set_apart: bool) -> bool:
    """A word alone in its row may also label a row of forbidden pairs, or head a single column."""
    row, following = table.rows[:2]
    if below.width == 1:
        return filled_kinds(following) == [Kind.WORD]
    if below.heading or len(row) < below.length:
        return True
    if not row[0].strip():
        heads_one_cost = len(table.rows) == 2 and table.numbers[0] > 1 and not set_apart
        return below.width > 2 or not (below.labels or heads_one_cost)
    return set_apart or below.labels != 1 or headings.says(following[0], headings.WORKERS | headings.INDICES)
