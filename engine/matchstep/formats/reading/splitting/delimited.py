"""Finding what separates the cells of a text, and splitting CSV, TSV and Markdown tables."""

import csv
import re
from collections.abc import Iterable

from matchstep.formats.reading.hints import Hints
from matchstep.formats.reading.numerals import Kind, is_lookalike, kind_of, may_be_cost
from matchstep.formats.reading.report import Report
from matchstep.formats.reading.splitting.corner import with_corners
from matchstep.formats.reading.splitting.printouts import without_boxes
from matchstep.formats.reading.splitting.spaced import split_spaced
from matchstep.formats.reading.table import SPACES, Table, table_of
from matchstep.model import limits
from matchstep.model.errors import InputError

_NAMES = {"\t": "tabs", ";": "semicolons", "|": "bars", ",": "commas", SPACES: "spaces"}
"""In order of preference: a comma may be a decimal mark, and a space part of a label."""
_DECLARED = re.compile(r'\s*"?sep=([\t;|,])"?[\t;|,]*(?=\n)', re.IGNORECASE)
_QUOTED = re.compile(r'"[^"]*"')
_RULE = re.compile(r"[ |+:]*[-=]{3}[-= |+:]*")
_SAMPLE_LINES = 20
_SAMPLE_CHARACTERS = 400
_SPARE_LINES = 1_000
"""Room beside the edges for titles, comments and labels."""
_EDGE_LIST_COLUMNS = 8
_WIDEST_SHEET = 16_384


def split_text(text: str, hints: Hints, report: Report) -> Table:
    text = without_boxes(text)
    declared = _DECLARED.match(text)
    lines = split_lines(text[declared.end() :] if declared else text)
    separator = declared[1] if declared else _find_separator(lines)
    if separator == ";" and _is_matlab_without_brackets(text):
        report.remarks.append("A semicolon is read as the end of a row.")
        lines, separator = re.split(r";\s*|\n", text), SPACES
    check_numbers(text, separator, len(lines))
    if separator in ",;" and _are_named_lists(lines, separator):
        lines = [line.replace(": ", separator, 1) for line in lines]
    if separator == "|":
        lines = ["" if _RULE.fullmatch(line) else line for line in lines]
    if separator == SPACES:
        table = split_spaced(lines, text, hints, report)
    elif max(line.count(separator) for line in lines) > _WIDEST_SHEET:
        raise InputError(f"A row has over {_WIDEST_SHEET:,} cells; the limit is {limits.SOLVE_SIDE:,} a side.")
    elif '"' in text:
        table = with_corners(table_of(list(map(tuple, _split_quoted(lines, separator))), separator), hints)
    else:
        table = with_corners(table_of([tuple(line.split(separator)) for line in lines], separator), hints)
    if table.rows and len(table.rows[-1]) > 1:
        report.remarks.append(f"The cells are separated by {_NAMES[separator]}.")
    return table


def split_lines(text: str) -> list[str]:
    """The lines, unless there are more than the longest edge list has."""
    most = limits.SOLVE_EDGES + 2 * limits.SOLVE_SIDE + _SPARE_LINES
    if (count := text.count("\n")) <= 2 * most:
        lines = text.split("\n")
        if len(lines) - lines.count("") <= most:
            return lines
    raise InputError(f"The input has {count:,} lines; the limit is {limits.SOLVE_EDGES:,} edges.")


def check_numbers(text: str, separators: str, lines: int) -> None:
    """Refuse a matrix with too many numbers before making a cell of each."""
    if len(text) < 2 * limits.SOLVE_EDGES:
        return
    ends, digits = ("\n" + separators + ("\t" if SPACES in separators else "")).encode(), b"0123456789"
    shapes = bytes.maketrans(ends + digits, b"," * len(ends) + b"0" * len(digits))
    data = text.encode()
    if b'"' in data and "," in separators:
        data = b"0".join(data.split(b'"')[::2])
    numbers = data.translate(shapes, bytes(set(range(256)) - set(ends + digits))).count(b"0,")
    if numbers > _EDGE_LIST_COLUMNS * lines:
        limits.check_shape(0, 0, numbers - 2 * limits.SOLVE_SIDE - _SPARE_LINES)


def _split_quoted(lines: list[str], separator: str) -> Iterable[list[str]]:
    padding = re.compile(f'" +(?=[{separator}]|$)')
    records = csv.reader(
        ((padding.sub('"', line) if '" ' in line else line) + "\n" for line in lines),
        delimiter=separator,
        skipinitialspace=True,
        strict=True,
    )
    done = 0
    try:
        for record in records:
            done = records.line_num
            yield record
    except csv.Error:
        raise InputError(f'Row {done + 1}: a quotation mark (") is not closed at the end of its cell.') from None


def _sample(lines: list[str]) -> list[str]:
    shown = list(filter(str.strip, lines))
    if len(shown) > 2 * _SAMPLE_LINES:
        shown = shown[:_SAMPLE_LINES] + shown[-_SAMPLE_LINES:]
    return [line[:_SAMPLE_CHARACTERS] for line in shown]


def _find_separator(lines: list[str]) -> str:
    """The most preferred separator that makes sense of about as many lines as any other does."""
    sample = [_QUOTED.sub("0", line) for line in _sample(lines) if not line.startswith("# ")]
    scores = {separator: sum(_separates(line, separator) for line in sample) for separator in _NAMES}
    if not any(scores.values()) or (sum(scores.values()) == scores[SPACES] and _are_listed_words(sample)):
        scores = {separator: sum(separator in line.strip(" ") for line in sample) for separator in _NAMES}
    return next((separator for separator, score in scores.items() if 2 * score > max(scores.values())), SPACES)


def _are_listed_words(sample: list[str]) -> bool:
    """`Ann,Project 1,Project 2` has three cells, though it ends in a space and a number."""
    listed = [line for line in sample if max(map(line.count, "\t;|,")) > 1]
    return 2 * len(listed) > len(sample) and not any(all(map(may_be_cost, line.split()[-2:])) for line in listed)


def _separates(line: str, separator: str) -> bool:
    """Whether the line falls into cells, with a cost among them and none that is really several numbers."""
    cells = line.split() if separator == SPACES else line.split(separator)
    if len(cells) < 2 or (separator == "," and _is_spaced_with_decimal_commas(line)):
        return False
    kinds = list(map(kind_of, cells))
    if any(kind is Kind.WORD and _is_several(cell) for cell, kind in zip(cells, kinds, strict=True)):
        return False
    return Kind.NUMBER in kinds or Kind.MARKER in kinds or sum(map(is_lookalike, cells)) > 1


def _are_named_lists(lines: list[str], separator: str) -> bool:
    """Whether the lines are like `Ann: 4, 1, 3` or `Ann: oboe, harp`, and the colon is no part of a label."""
    rows = [line.split(separator) for line in _sample(lines[: 2 * _SAMPLE_LINES]) if '"' not in line]
    named = [(*row[0].split(": ", 1), row[-1]) for row in rows if ": " in row[0]]
    if len(named) < max(2, len(rows) - 1) or len({name for name, _, _ in named}) < len(named):
        return False
    listed = all(len(row) == 1 or row[1].startswith(" ") for row in rows if ": " in row[0])
    return listed and all(may_be_cost(first) == may_be_cost(last) for _, first, last in named)


def _is_matlab_without_brackets(text: str) -> bool:
    """`100 200; 300 400` is two rows, and not two numbers with spaces between the thousands."""
    if len(text) > _SAMPLE_LINES * _SAMPLE_CHARACTERS or ("\n" in text.strip() and re.search(r"; *\S", text)):
        return False
    rows = [row.split() for row in re.split("[;\n]", text) if row.strip()]
    return all(len(row) > 1 and all(map(may_be_cost, row)) for row in rows)


def _is_several(cell: str) -> bool:
    pieces = re.split(r"[\s;|,]+", cell.strip())
    return len(pieces) > 1 and all(not piece or may_be_cost(piece) for piece in pieces)


def _is_spaced_with_decimal_commas(line: str) -> bool:
    """`Ann 3 2,5` and `Ann Cook 2,5` have three cells, and `1,250 300,125` has two."""
    words = line.split()
    if len(words) < 2 or (len(words) == 2 and kind_of(words[0]) is not Kind.NUMBER):
        return False
    return all(kind_of(word) is Kind.NUMBER for word in words if "," in word)
