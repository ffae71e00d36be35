"""Whether the first row and the first column of a matrix hold labels."""

import re
from collections.abc import Sequence

from matchstep.formats.reading import headings
from matchstep.formats.reading.hints import LABELS, ChoiceNeeded, Labels, labels_of, quote
from matchstep.formats.reading.numerals import Kind, kind_of
from matchstep.formats.reading.report import Report
from matchstep.formats.reading.table import Table

_QUANTITY = re.compile(r"\s*-?[\d.,]{1,30}(?: ?%| [a-z]{1,7}\.?)\s*")


def find_labels(table: Table, report: Report) -> Labels:
    """Words are labels. Numbers are labels if the corner says so, and rivals.py reviews the others."""
    corner, top, side = table.rows[0][0], table.rows[0][1:], table.column(0)[1:]
    top_words, side_words = _are_labels(top), _are_labels(side)
    if not corner.strip() and top and side:
        both = _flank_empty_corner(table, report)
        return labels_of(both or side_words, both or top_words)
    if top_words and (side_words or not side):
        return "both"
    wordy_corner = headings.may_be_label(corner) or not corner.strip()
    across = bool(side) and ((wordy_corner and top_words) or (not side_words and headings.are_words(table.rows[0])))
    down = bool(top) and ((wordy_corner and side_words) or (not top_words and headings.are_words(table.column(0))))
    if not across and not down:
        return "both" if kind_of(corner) is Kind.WORD and top and side and _heads_both(corner, top, side) else "none"
    if down and all(map(_QUANTITY.fullmatch, side or [corner])):
        seen = f"{table.place(-1, 0)}: {quote(table.rows[-1][0])} may be a label, or a cost with a unit, which must go."
        raise _ask(seen, labels_of(True, across), labels_of(False, across))
    return labels_of(
        down or _numbers_are_labels(table, side, top, "column", "columns"),
        across or _numbers_are_labels(table, top, side, "row", "rows"),
    )


def _are_labels(cells: Sequence[str]) -> bool:
    """Words are, and so are numbers that end in the name of a margin."""
    return headings.are_words(cells) or (
        len(cells) > 1 and (headings.names_places(cells[-1]) or headings.says(cells[-1], headings.TOTALS))
    )


def _ask(seen: str, *choices: Labels) -> ChoiceNeeded:
    ways = " or ".join(f"--labels {choice} ({LABELS[choice]})" for choice in choices)
    return ChoiceNeeded(f"{seen} Say which, with {ways}.", "labels", choices)


def _flank_empty_corner(table: Table, report: Report) -> bool:
    """An empty corner heads labels, even numbers, unless there are signs that it is a forbidden pair."""
    top, side = table.rows[0][1:], table.column(0)[1:]
    kinds = set(map(kind_of, [*top, *side]))
    if Kind.WORD in kinds:
        return True
    if kinds != {Kind.NUMBER}:
        return False
    if headings.count_up(top) and headings.count_up(side):
        return True
    distinct = all(len(set(map(str.strip, line))) == len(line) for line in (top, side))
    across, down = headings.integers(top) or [], headings.integers(side) or []
    more_blanks = any(not cell.strip() for row in table.rows[1:] for cell in row)
    rising = across == sorted(across) and down == sorted(down)
    diagonal = all(index < len(row) and not row[index].strip() for index, row in enumerate(table.rows))
    seen = f"{table.place(0, 0)} is empty: it may be a forbidden pair, or the corner above numbers used as labels."
    if not (distinct and across and down) or diagonal or (more_blanks and not rising):
        raise _ask(seen, "both", "none")
    report.doubt(f"{seen} It is read as the corner.", "labels", {"both": LABELS["both"], "none": LABELS["none"]})
    return True


def _heads_both(corner: str, top: Sequence[str], side: Sequence[str]) -> bool:
    counted = len(top) > 1 and len(side) > 1 and headings.count_up(top) and headings.count_up(side)
    return headings.is_corner(corner, [*top, *side]) or (counted and not any(map(str.isdigit, corner)))


def _numbers_are_labels(table: Table, numbers: Sequence[str], words: Sequence[str], line: str, if_not: Labels) -> bool:
    """The corner and `words` are text. Is the line of `numbers` that starts at the corner labels, or costs?"""
    corner = table.rows[0][0]
    if not numbers or not words:
        return False
    if headings.is_corner(corner, words):
        values, kinds = headings.integers(numbers), set(map(kind_of, numbers))
        rising = values is not None and values == sorted(set(values))
        if rising or "\\" in corner or "/" in corner or Kind.WORD in kinds or kinds == {Kind.BLANK}:
            return True
    else:
        series = len(words) > 1 and headings.are_alike(words)
        telling = series or len(numbers) == len(words) > 2
        if not telling or headings.step_of(numbers) != 1 or headings.are_alike([corner, *words]):
            return False
    seen = f"{table.place(0, 0)}: the numbers in the first {line}, after {quote(corner)}, may be labels or costs."
    raise _ask(seen, "both", if_not)
