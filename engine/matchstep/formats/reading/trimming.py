"""Finding the rectangle of labels and costs among titles, comments, notes and stray separators."""

import re
from collections import Counter
from dataclasses import dataclass, replace

from matchstep.formats.reading import headings
from matchstep.formats.reading.hints import quote, quote_all
from matchstep.formats.reading.numerals import Kind, kind_of, whole_number
from matchstep.formats.reading.table import SPACES, Row, Table, filled
from matchstep.model.errors import InputError

_LOOK_AHEAD = 50
_GLANCE = 30
"""This many cells tell what sort of row it is."""
_COMMENT = re.compile(r"\s*(?:#(?!\d)|%|//)")


def trim(table: Table, remarks: list[str]) -> Table:
    """A table whose rows all have one length, and whose outer rows and columns are not empty."""
    if not table.rows or not any(table.rows):
        raise InputError("There is no table here: every cell is empty.")
    width = Counter(map(len, reversed(table.rows))).most_common(1)[0][0]
    table = _without_comments(table, width, remarks)
    table = _without_notes(_without_titles(table, remarks), remarks)
    table = _without_size_line(table, remarks)
    table = _without_empty_columns(_rectangular(_with_corner(table)), remarks)
    if table.numbers[-1] - table.numbers[0] >= len(table.rows):
        remarks.append("Rows that hold no cells are skipped.")
    return table


def _kinds(row: Row) -> list[Kind]:
    return [kind_of(cell) for cell in filled(row)[:_GLANCE]]


def _without_comments(table: Table, width: int, remarks: list[str]) -> Table:
    """A label may begin with # too, so a row that fits the table stays."""

    def is_comment(row: Row) -> bool:
        if table.separator == SPACES:
            return len(row) != width or (row[0] in ("#", "%", "//") and not headings.count_up(row[1:]))
        return len(row) != width or (len(filled(row)) == 1 and row[0].startswith("# "))

    marked = {cell for cell in {row[0] for row in table.rows if row} if _COMMENT.match(cell)}
    if not marked:
        return table
    comments = {index for index, row in enumerate(table.rows) if row and row[0] in marked and is_comment(row)}
    if not comments or len(comments) == len(table.rows):
        return table
    remarks.append(f"Comments are skipped ({len(comments):,}, the first in row {table.numbers[min(comments)]}).")
    kept = [index for index in range(len(table.rows)) if index not in comments]
    return replace(table, rows=[table.rows[i] for i in kept], numbers=[table.numbers[i] for i in kept])


def _without_titles(table: Table, remarks: list[str]) -> Table:
    start = 0
    while start < min(len(table.rows) - 1, _LOOK_AHEAD) and _is_title(table.part(start, start + _LOOK_AHEAD)):
        start += 1
    if start:
        titles = quote_all(" ".join(map(str.strip, filled(row))) for row in table.rows[:start])
        remarks.append(f"Skipped as a title: {titles}.")
    return table.part(start) if start else table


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
    data = next((row for row in rows if len(row) == length and _kinds(row)[-1:] == [Kind.NUMBER]), rows[0])
    labels = _kinds(data).count(Kind.WORD) if Kind.NUMBER in _kinds(data) else 0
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
    return headings.are_words(cells[:_GLANCE]) and _kinds(row).count(Kind.WORD) > max(1, labels)


def _is_title(table: Table) -> bool:
    """Whether the first row stands above the table. A faulty row of data must not pass for a title."""
    row, below = table.rows[0], _look_below(table)
    cells, kinds = filled(row), _kinds(row)
    words, numbers = kinds.count(Kind.WORD), kinds.count(Kind.NUMBER)
    set_apart = table.numbers[1] > table.numbers[0] + 1
    if not words:
        return len(cells) == 1 and below.heading == table.rows[1] and len(table.rows) > 2
    if len(cells) == 1:
        return _is_lone_title(table, below, set_apart)
    fits = len(row) >= below.length and not filled(row[below.length :])
    if below.heading:
        return not fits or table.separator == SPACES or len(cells) < len(filled(below.heading))
    if len(row) == below.length - 1 and _lacks_corner(table):
        return False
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
        return _kinds(following) == [Kind.WORD]
    if below.heading or len(row) < below.length:
        return True
    if not row[0].strip():
        return below.width > 2 or not below.labels
    return set_apart or below.labels != 1 or headings.says(following[0], headings.WORKERS | headings.INDICES)


def _without_notes(table: Table, remarks: list[str]) -> Table:
    """A note is a sentence below the table, after an empty row."""
    stop = len(table.rows)
    while stop > max(1, len(table.rows) - _LOOK_AHEAD):
        row = table.rows[stop - 1]
        text = " ".join(filled(row))
        alone = len(row) != len(table.rows[0]) if table.separator == SPACES else len(filled(row)) == 1
        if not alone or " " not in text.strip() or _kinds(row).count(Kind.WORD) * 2 <= len(_kinds(row)):
            break
        stop -= 1
        if table.numbers[stop] > table.numbers[stop - 1] + 1:
            remarks.append(f"Skipped as a note below the table: {quote(text)}.")
            return _without_notes(table.part(0, stop), remarks) if len(remarks) < _LOOK_AHEAD else table.part(0, stop)
    return table


def _without_size_line(table: Table, remarks: list[str]) -> Table:
    """A first row of ROWS COLS, or of n alone, that agrees with the rest and is too short to belong to it."""
    first, height = table.rows[0], len(table.rows) - 1
    if len(first) > 2 or not height or (width := len(table.rows[1])) <= len(first):
        return table
    sizes = [whole_number(cell) for cell in first]
    if (sizes[0], sizes[-1]) != (height, width):
        return table
    remarks.append(f"Row {table.numbers[0]} gives the size, {height} × {width}.")
    return table.part(1)


def _lacks_corner(table: Table) -> bool:
    """Whether the first row holds column labels only, as R and pandas print them."""
    top, side = table.rows[0], [row[0] if row else "" for row in table.rows[1 : _GLANCE + 1]]
    if any(len(row) > 1 and kind_of(row[1]) is Kind.WORD for row in table.rows[1:3]):
        return False
    if headings.are_words(side):
        return headings.are_words(top) or (headings.count_up(top) and table.separator in (SPACES, "\t"))
    if table.separator not in (SPACES, "\t") and not headings.are_alike(top):
        return False
    if len(side) < 2 or not headings.count_up(side):
        return False
    if headings.are_words(top):
        return headings.are_alike(top) or side[0] == "0"
    return table.separator in (SPACES, "\t") and len(top) > 1 and headings.count_up(top) and top[0] == side[0]


def _with_corner(table: Table) -> Table:
    rows = table.rows
    if len(rows) > 1 and len(rows[0]) == len(rows[1]) - 1 and rows[0] and rows[0][0].strip() and _lacks_corner(table):
        return replace(table, rows=[("", *rows[0]), *rows[1:]])
    return table


def _rectangular(table: Table) -> Table:
    lengths = Counter(map(len, table.rows))
    if len(lengths) == 1:
        return table
    rows = table.rows
    if min(lengths) > 1 and not any(row[-1].strip() for row in rows):
        rows = [row[:-1] for row in rows]
    shortest = min(map(len, rows))
    if not any(filled(row[shortest:]) for row in rows):
        return replace(table, rows=[row[:shortest] for row in rows])
    usual = Counter(map(len, rows)).most_common(1)[0][0]
    odd = next(index for index, row in enumerate(rows) if len(row) < usual or filled(row[usual:]))
    model = next(index for index, row in enumerate(rows) if len(row) == usual)
    advice = " Put a label that holds a space in double quotes." if table.separator == SPACES else ""
    raise InputError(
        f"{table.place(odd, min(usual, len(rows[odd])))}: row {table.numbers[model]} has {usual} cells, and this row "
        f"has {len(rows[odd])}. Give every row the same length, with x for a forbidden pair.{advice}"
    )


def _without_empty_columns(table: Table, remarks: list[str]) -> Table:
    width = len(table.rows[0])

    def is_used(column: int) -> bool:
        return any(row[column].strip() for row in table.rows)

    start = next(filter(is_used, range(width)), None)
    if start is None:
        raise InputError("There is no table here: every cell is empty.")
    stop = next(filter(is_used, reversed(range(width)))) + 1
    if stop - start == width:
        return table
    if not table.lettered and table.separator != "|":
        remarks.append("Empty columns at the sides are skipped.")
    return replace(table, rows=[row[start:stop] for row in table.rows], offset=table.offset + start)
