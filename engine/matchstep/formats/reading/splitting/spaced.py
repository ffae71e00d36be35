"""Columns set apart by spaces, typed by hand or printed. A space may also stand inside a label or a heading."""

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise, takewhile

from matchstep.formats.reading import headings
from matchstep.formats.reading.hints import Hints
from matchstep.formats.reading.numerals import may_be_cost
from matchstep.formats.reading.report import Report
from matchstep.formats.reading.splitting.corner import with_corners
from matchstep.formats.reading.splitting.printouts import without_console
from matchstep.formats.reading.table import SPACES, Row, Table, table_of
from matchstep.model import limits

_CELL = re.compile(r'"([^"]*)"(?!\S)|(\S+)')
_GROUPING_SPACE = re.compile(r"(?<=\d)[\u00a0\u2009\u202f](?=\d{3}(?!\d))")
_LOOK_AHEAD = 60
_GLANCE = 30


def split_spaced(lines: list[str], text: str, hints: Hints, report: Report) -> Table:
    if not text.isascii() and " " in text:
        lines = [_GROUPING_SPACE.sub("'", line) for line in lines]
    if "\u00a0" in text:
        lines = [line.replace("\u00a0", " ") for line in lines]
    lines = without_console(lines, report)
    split = _quoted_cells if '"' in text else str.split
    table = table_of([tuple(split(line)) for line in lines], SPACES)
    if not table.rows:
        return table
    table = _with_whole_labels(table, lines, hints)
    table = _with_whole_headings(table, lines)
    return with_corners(table, hints, lambda index: _is_aligned(table, lines, index))


def _quoted_cells(line: str) -> list[str]:
    return [quoted or bare for quoted, bare in _CELL.findall(line)]


def _at_wide_gaps(line: str) -> Row:
    return tuple(re.split(r"\s{2,}|\t", line.strip()))


def _with_whole_labels(table: Table, lines: list[str], hints: Hints) -> Table:
    """Rows like `Worker 1   4   5` or `Ann Lee 4 5` get one cell for their label."""
    sample = [lines[number - 1] for number in table.numbers[:_LOOK_AHEAD] + table.numbers[_LOOK_AHEAD:][-_GLANCE:]]
    if width := _width_at_wide_gaps(sample, hints):
        gapped = [_at_wide_gaps(lines[number - 1]) for number in table.numbers]
        rows = [new if len(new) == width else old for old, new in zip(table.rows, gapped, strict=True)]
        if width > 2 and len(rows[0]) < width == len(rows[-1]) and not may_be_cost(rows[-1][1]):
            rows[0] = gapped[0]  # Two words above an edge list are one title, unless a wide gap parts them.
        return replace(table, rows=rows)
    if _are_aligned_words(sample):
        return replace(table, rows=[_at_wide_gaps(lines[number - 1]) for number in table.numbers])
    if hints.insist_on_edges or hints.format == "choices" or len(table.rows) > 2 * limits.SOLVE_SIDE:
        return table
    body = [row for row in table.rows if len(row) > 2 and not may_be_cost(row[0]) and all(map(may_be_cost, row[-2:]))]
    if len(body) < 2:
        return table
    lengths = [sum(1 for _ in takewhile(lambda cell: not may_be_cost(cell), row)) for row in body]
    costs = {len(row) - length for row, length in zip(body, lengths, strict=True)}
    series = len({row[0] for row in body}) == 1 and len({row[1] for row in body}) == len(body)
    if series and len(set(map(len, body))) == 1 and len(body[0]) > 3:
        count = len(body[0]) - max(2, *lengths)
    elif len(costs) == 1 and len(set(lengths)) > 1:
        count = costs.pop()
    else:
        return table
    joined = {row: (" ".join(row[:-count]), *row[-count:]) for row in body}
    return replace(table, rows=[joined.get(row, row) for row in table.rows])


def _width_at_wide_gaps(lines: list[str], hints: Hints) -> int | None:
    """How many cells a row has, if single spaces stand only inside labels."""
    body = [row for row in map(_at_wide_gaps, lines) if len(row) > 1 and may_be_cost(row[-1]) and '"' not in row[0]]
    if not body or any("  " in line.strip() and re.search(r"\d \d", line) for line in lines[1:]):
        return None
    width = Counter(map(len, reversed(body))).most_common(1)[0][0]
    body = [row for row in body if len(row) == width]
    phrases = [cell.split() for row in body for cell in row if " " in cell]
    if not phrases or any(may_be_cost(phrase[0]) for phrase in phrases) or re.search(r"\d \d", lines[0]):
        return None
    series = len(body) > 1 and len({row[0].split()[0] for row in body}) == 1
    if series and all(re.fullmatch(r"[^\W\d_]{2,} \w+", row[0]) for row in body):
        return width
    if len({len(" ".join(row).split()) for row in body}) > 1:
        return width if width > 2 or not any(may_be_cost(phrase[-1]) for phrase in phrases) else None
    wordy = not any(may_be_cost(phrase[-1]) for phrase in phrases)
    return width if wordy and width > 2 and not hints.insist_on_edges else None


def _are_aligned_words(lines: list[str]) -> bool:
    """Whether there are no costs, and headings such as `First choice` stand apart over cells that do."""
    first, *rest = map(_at_wide_gaps, lines)
    fewest = 3 if may_be_cost(first[-1].split()[-1]) else 2
    if len(first) < fewest or " " not in "".join(first) or not any(len(row) == len(first) for row in rest):
        return False
    heading = headings.fold(lines[0])
    like_edges = len(heading.split()) == 3 and all(
        len(row := line.split()) == 3 and may_be_cost(row[2]) for line in lines[1:]
    )
    if like_edges and not (headings.CHOICE.search(heading) or headings.VAGUE_CHOICE.search(heading)):
        return False
    return not any(may_be_cost(word) for row in rest for cell in row[1:] for word in cell.split()[:1])


def _with_whole_headings(table: Table, lines: list[str]) -> Table:
    """The line above the first row of costs is split so that it fits the table, if it can be."""
    head = table.rows[:_LOOK_AHEAD]
    data = [row for row in head if may_be_cost(row[-1]) and not headings.says(row[0], headings.CAPTIONS)]
    width = Counter(map(len, reversed(data or head))).most_common(1)[0][0]
    rows_of_costs = (
        index for index, row in enumerate(head) if len(row) == width and all(map(may_be_cost, row[1:][-2:] or row))
    )
    first = next(rows_of_costs, 0)
    if first > 1 and (frame := _with_index_name(table, lines, first)):
        return frame
    if _is_index_name(table, lines, first + 1):
        return _with_index_name(table, lines, first + 2) or table
    if not first or not (heading := _heading(table, lines, first - 1, first)):
        return table
    return replace(table, rows=[*table.rows[: first - 1], heading, *table.rows[first:]])


def _heading(table: Table, lines: list[str], index: int, first: int) -> Row | None:
    """Row `index` as headings for the rows from `first` on, with or without a corner."""
    line, below = (lines[table.numbers[at] - 1] for at in (index, first))
    width = len(table.rows[first])
    if len(words := table.rows[index]) == width and may_be_cost(words[-1]) and not line.startswith("  "):
        return words
    if (
        width == 2
        and " " in table.rows[first][0]
        and line.startswith("  ")
        and len(_at_wide_gaps(line)) == 1 < len(words)
    ):
        return "", line.strip()
    for cells in _ways_to_split(words, line, below, width):
        one_kind = headings.are_words(cells) or (len(cells) > 1 and all(map(may_be_cost, cells[1:])))
        if len(cells) in (width - 1, width) and (len(cells) > 1 or width == 1) and one_kind:
            return cells
    return None


def _ways_to_split(words: Row, line: str, below: str, width: int) -> Iterator[Row]:
    """The likeliest first: at spaces or wide gaps, where the cells below end, or before a word that comes again."""
    gapped = _at_wide_gaps(line)
    long_label = width > 2 and len(cells := _at_wide_gaps(below)) == width and " " in cells[0]
    if (line.startswith("  ") or long_label) and '"' not in line and len(gapped) == width - 1:
        yield gapped
    yield words
    if len(gapped) == width and (width > 1 or not all(map(may_be_cost, words))):
        yield gapped
    ends = [found.end() for found in re.finditer(r"\S+", below)][-width:]
    stops = [found.end() for found in re.finditer(r"\S+", line)]
    if set(ends[1:]) <= set(stops) and stops[-1] == ends[-1] and width > 1:
        corner_end = stops[0] if len(line) - len(line.lstrip()) < ends[0] else 0
        cuts = [0, max(corner_end, ends[0]), *ends[1:]]
        yield tuple(filter(None, (line[start:stop].strip() for start, stop in pairwise(cuts))))
    if width > 1:
        yield gapped
    repeated, count = Counter(words).most_common(1)[0]
    if count > 1 and len(words) >= 2 * count and words[-2 * count :: 2] == (repeated,) * count:
        corner = " ".join(words[: -2 * count])
        yield *filter(None, [corner]), *(f"{repeated} {word}" for word in words[1 - 2 * count :: 2])


def _is_index_name(table: Table, lines: list[str], index: int) -> bool:
    """pandas prints the name of the rows on a line of its own under the headings, padded to their length."""
    if index + 1 >= len(table.rows) or table.numbers[index + 1] != table.numbers[index - 1] + 2:
        return False
    line, below = (lines[table.numbers[at] - 1] for at in (index, index + 1))
    above = lines[table.numbers[index - 1] - 1]
    padded = len(line) == len(below) > len(line.rstrip()) or len(above.rstrip()) == len(below.rstrip())
    return (
        padded
        and len(_at_wide_gaps(line)) == 1
        and "  " in above
        and len(table.rows[index]) < len(table.rows[index + 1]) - 1
    )


def _with_index_name(table: Table, lines: list[str], first: int) -> Table | None:
    if not _is_index_name(table, lines, first - 1) or not (heading := _heading(table, lines, first - 2, first)):
        return None
    costs = len(table.rows[first]) - 1
    corner = " \\ ".join([" ".join(table.rows[first - 1]), *heading[:-costs]])
    rows = [*table.rows[: first - 2], (corner, *heading[-costs:]), *table.rows[first - 1 :]]
    return replace(table, rows=rows, labels="both").without("row", [first - 1])


def _is_aligned(table: Table, lines: list[str], index: int) -> bool:
    """Whether each cell of a row stands over a cell of the next, of which the first is left clear."""
    above, below = (_spans(table.rows[at], lines[table.numbers[at] - 1]) for at in (index, index + 1))
    return above[0][0] >= below[0][1] and all(
        start <= under_stop and under_start <= stop
        for (start, stop), (under_start, under_stop) in zip(above, below[1:], strict=True)
    )


def _spans(row: Row, line: str) -> list[tuple[int, int]]:
    spans = [(0, 0)]
    for cell in row:
        start = max(line.find(cell, spans[-1][1]), spans[-1][1])
        spans.append((start, start + len(cell)))
    return spans[1:]
