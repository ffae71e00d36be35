"""Finding the rectangle of labels and costs among comments, titles, notes and stray separators."""

import re
from collections import Counter
from dataclasses import replace

from matchstep.formats.reading import headings
from matchstep.formats.reading.hints import Hints, quote
from matchstep.formats.reading.layout.titles import filled_kinds, without_titles
from matchstep.formats.reading.numerals import Kind, may_be_cost, whole_number
from matchstep.formats.reading.report import Report, Role
from matchstep.formats.reading.table import SPACES, Row, Table, filled
from matchstep.model.errors import InputError

_MOST_NOTES = 50
_COMMENT = re.compile(r"\s*(?:#(?!\d)|%|//)")
_EMPTY = "There is no table here: every cell is empty."


def frame(table: Table, hints: Hints, report: Report) -> Table:
    """A table whose rows all have one length, and whose outer rows and columns are not empty."""
    table = without_titles(table, hints, report)
    table = _without_empty_columns(_rectangular(_without_size_line(table, report)), report)
    if table.numbers[-1] - table.numbers[0] >= len(table.rows):
        report.remarks.append("Rows that hold no cells are skipped.")
    report.area = table.block()
    return table


def without_asides(table: Table, report: Report) -> Table:
    """Comments and notes look the same whatever the table stands for, so they go first."""
    return _without_notes(_without_comments(table, report), report)


def _without_comments(table: Table, report: Report) -> Table:
    """A label may begin with # too, so a row that fits the table stays."""
    if not table.rows or not any(table.rows):
        raise InputError(_EMPTY)
    marked = {cell for cell in {row[0] for row in table.rows if row} if _COMMENT.match(cell)}
    if not marked:
        return table
    width = Counter(map(len, reversed(table.rows))).most_common(1)[0][0]

    def is_comment(row: Row) -> bool:
        if table.separator == SPACES:
            return len(row) != width or (row[0] in ("#", "%", "//") and not headings.count_up(row[1:]))
        return len(row) != width or (len(filled(row)) == 1 and row[0].startswith("# "))

    comments = [index for index, row in enumerate(table.rows) if row and row[0] in marked and is_comment(row)]
    if not comments or len(comments) == len(table.rows):
        return table
    report.remarks.append(f"Comments are skipped ({len(comments):,}, the first in row {table.numbers[comments[0]]}).")
    return report.set_aside(table, "row", comments, Role.UNUSED)


def _without_notes(table: Table, report: Report) -> Table:
    """Notes are sentences below the table, after an empty row."""
    start = len(table.rows)
    for index in reversed(range(max(1, len(table.rows) - _MOST_NOTES), len(table.rows))):
        row = table.rows[index]
        kinds = filled_kinds(row)
        alone = _is_sentence(row, table) if table.separator == SPACES else len(kinds) == 1
        if not alone or " " not in " ".join(filled(row)).strip() or kinds.count(Kind.WORD) * 2 <= len(kinds):
            break
        if table.numbers[index] > table.numbers[index - 1] + 1:
            start = index
    if start < len(table.rows):
        report.remarks.append(f"Skipped as a note below the table: {quote(' '.join(filled(table.rows[start])))}.")
        table = report.set_aside(table, "row", range(start, len(table.rows)), Role.UNUSED, sure=False)
    return table


def _is_sentence(row: Row, table: Table) -> bool:
    """Whether spaced words are unlike the rows of costs above them: in their number, or in ending with a word."""
    above = [each for each in table.rows[-2 * _MOST_NOTES :] if may_be_cost(each[-1])]
    return bool(above) and (not may_be_cost(row[-1]) or len(row) != len(above[len(above) // 2 - 1]))


def _without_size_line(table: Table, report: Report) -> Table:
    """A first row of ROWS COLS, or of n alone, that agrees with the rest and is too short to belong to it."""
    first, height = table.rows[0], len(table.rows) - 1
    if len(first) > 2 or not height or (width := len(table.rows[1])) <= len(first):
        return table
    sizes = [whole_number(cell) for cell in first]
    if (sizes[0], sizes[-1]) != (height, width):
        return table
    report.remarks.append(f"Row {table.numbers[0]} gives the size, {height} × {width}.")
    return report.set_aside(table, "row", [0], Role.SIZE)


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
    advice = ""
    if odd == 0 and len(rows[0]) == usual - 1:
        advice = " If it holds headings, and each row begins with a label, give --labels both."
    elif table.separator == SPACES:
        advice = " Put a label that holds a space in double quotes."
    raise InputError(
        f"{table.place(odd, min(usual, len(rows[odd])))}: row {table.numbers[model]} has {usual} cells, and this row "
        f"has {len(rows[odd])}. Give every row the same length, with x for a forbidden pair.{advice}"
    )


def _without_empty_columns(table: Table, report: Report) -> Table:
    width = len(table.rows[0])

    def is_used(column: int) -> bool:
        return any(row[column].strip() for row in table.rows)

    start = next(filter(is_used, range(width)), None)
    if start is None:
        raise InputError(_EMPTY)
    stop = next(filter(is_used, reversed(range(width)))) + 1
    if stop - start == width:
        return table
    if not table.lettered and table.separator != "|":
        report.remarks.append("Empty columns at the sides are skipped.")
    return replace(table, rows=[row[start:stop] for row in table.rows], columns=table.columns[start:])
