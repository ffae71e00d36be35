"""Reviewing the lines that were left out on a guess: could one be part of the table?"""

from collections.abc import Sequence

from matchstep.formats.reading import headings
from matchstep.formats.reading.hints import LABELS, Hints, Labels, labels_of, quote
from matchstep.formats.reading.numerals import Kind, kind_of
from matchstep.formats.reading.report import Dropped, Report, Role
from matchstep.formats.reading.table import SPACES, Table, filled

_SAMPLE = 60


def doubt_dropped(table: Table, labels: Labels, hints: Hints, report: Report) -> None:
    """A line that was left out on a guess is in doubt if it holds numbers, or is as wide as the table."""
    headed = labels in ("columns", "both")
    for line in report.dropped:
        cells = filled(line.cells)
        text = quote(" ".join(map(str.strip, cells)))
        if line.axis == "column":
            if hints.format is None:
                answers = {"matrix": "leave it out", "edges": "each row is one edge"}
                report.doubt(f"{line.name} is left out: {text}.", "format", answers)
        elif _holds_numbers(cells, table, headed) and not (headed and len(cells) == 1):
            seen = f"{line.name} is left out, though it holds numbers: {text}. Mend it if it belongs to the table."
            report.doubt(seen, "range", {str(report.area): "leave it out"})
        elif hints.labels is None and not headed and (rival := _as_headings(line, table, labels)):
            seen = f"{line.name} is left out, though it is as wide as the table: {text}."
            report.doubt(seen, "labels", {labels: "leave it out", rival: LABELS[rival]})
        elif not headed and labels == "rows" and _may_head_one_row(line, table):
            seen = f"{line.name} is left out: {text}. If it holds headings, put the label below it in double quotes."
            report.doubt(seen, "range", {str(report.area): "leave it out"})
        elif not headed and len(cells) >= len(table.rows[0]) and _may_name_margin(cells):
            seen = f"{line.name} is left out: {text}. If it holds headings, put two spaces between them."
            report.doubt(seen, "range", {str(report.area): "leave it out"})


def _may_head_one_row(line: Dropped, table: Table) -> bool:
    """With no second row to compare, the number in a label such as `Worker 1` is read as a cost."""
    row, cells = table.rows[0], filled(line.cells)
    fits = table.separator == SPACES and len(table.rows) == 1 and len(cells) == len(row) - 2 > 1
    return (
        fits
        and line.role is Role.TITLE
        and row[1].isdecimal()
        and headings.are_words(cells)
        and not headings.is_prose(cells)
    )


def _may_name_margin(cells: Sequence[str]) -> bool:
    """Headings that cannot be matched to the columns do no harm, unless one says that a column holds no costs."""
    return headings.says(cells[-1], headings.TOTALS) or any(map(headings.names_places, cells))


def _holds_numbers(cells: Sequence[str], table: Table, headed: bool) -> bool:
    """A number in a sentence, as in `Costs for the year 2024`, does not count."""
    numbers = [kind_of(cell) is Kind.NUMBER for cell in cells[-_SAMPLE:]]
    if table.separator != SPACES:
        return any(numbers)
    like_a_row = headed and numbers[-1] and len(cells) == len(table.rows[0])
    return like_a_row or all(numbers[-2:]) or 2 * sum(numbers) > len(numbers)


def _as_headings(line: Dropped, table: Table, labels: Labels) -> Labels | None:
    """What has labels if the line heads the table."""
    if line.role is not Role.TITLE:
        return None
    cells = filled(line.cells)
    lacking = len(table.rows[0]) - len(cells)
    if lacking == 0 and len(cells) > 1:
        return labels_of(labels == "rows", True)
    side = table.column(0)
    numbered = headings.integers(side) is not None and len(set(side)) == len(side)
    could_label = numbered and (headings.count_up(side) or not headings.is_prose(cells))
    cornered = not line.cells[0].strip()
    return "both" if lacking == 1 and (len(cells) > 1 or cornered) and (labels == "rows" or could_label) else None
