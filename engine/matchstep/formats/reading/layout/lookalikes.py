"""M and 9:30 are labels along the top or the side of a table. Among its costs they are a forbidden pair and a time."""

from collections import Counter
from dataclasses import replace

from matchstep.formats.reading import headings
from matchstep.formats.reading.hints import Hints, quote
from matchstep.formats.reading.numerals import Kind, is_clock, is_lookalike, kind_of, may_be_cost, read_number
from matchstep.formats.reading.report import Report
from matchstep.formats.reading.table import SPACES, Row, Table, filled

_SAMPLE_ROWS = 200
_GLANCE = 30


def with_plain_costs(table: Table, hints: Hints, report: Report) -> Table:
    """The table with those among its costs written as x and in seconds, so that no later step takes them for words."""
    sample = table.rows[:_SAMPLE_ROWS]
    if hints.format == "choices" or not any(map(_has_lookalike, sample)):
        return table
    data = _rows_of_costs(table.part(0, _SAMPLE_ROWS))
    if not data:
        return table
    headed = _is_heading(sample[data[0]], [sample[index] for index in data[1:]], hints)
    top, body = data[0] + int(headed), [sample[index] for index in data[int(headed) :]]
    words = _columns_of_words(body, sample[top - 1] if top else (), hints)
    found = {cell for row in table.rows[top:] for at, cell in enumerate(row) if at not in words and is_lookalike(cell)}
    plain = {cell: str(value[0]) if (value := read_number(cell.strip(), ".")) else "x" for cell in found}
    if times := sorted(filter(is_clock, found)):
        report.remarks.append(f"Times are read in seconds: {quote(times[0].strip())} is {plain[times[0]]}.")
    if len(times) < len(found):
        report.remarks.append("M is read as a forbidden pair.")
    rows = [
        tuple(cell if at in words else plain.get(cell, cell) for at, cell in enumerate(row)) for row in table.rows[top:]
    ]
    return replace(table, rows=[*table.rows[:top], *rows])


def _has_lookalike(row: Row) -> bool:
    text = "".join(row)
    return any(sign in text for sign in ":Mm") and any(map(is_lookalike, row))


def _rows_of_costs(table: Table) -> list[int]:
    """The rows of the usual length with a cost, from the first that ends in a number or has as few words as usual."""
    rows = {
        index: row
        for index, row in enumerate(table.rows)
        if any(map(may_be_cost, row[-_GLANCE:])) and not _is_caption(table, index)
    }
    if not rows:
        return []
    width = Counter(map(len, reversed(rows.values()))).most_common(1)[0][0]
    words = {
        index: sum(not may_be_cost(cell) for cell in filled(row[1:][:_GLANCE]))
        for index, row in rows.items()
        if len(row) == width
    }
    usual = Counter(reversed(words.values())).most_common(1)[0][0]
    first = next(index for index, count in words.items() if count <= usual or kind_of(rows[index][-1]) is Kind.NUMBER)
    return [index for index in words if index >= first]


def _is_caption(table: Table, index: int) -> bool:
    """`Table 1` is, and so is `Costs for 2024` at the top, above an empty row."""
    row = table.rows[index]
    apart = index == 0 and len(table.rows) > 1 and table.numbers[1] > table.numbers[0] + 1
    prose = table.separator == SPACES and headings.is_prose([cell for cell in row if not may_be_cost(cell)] or row)
    return headings.says(row[0], headings.CAPTIONS) or (apart and prose)


def _is_heading(first: Row, rest: list[Row], hints: Hints) -> bool:
    """Whether the first row that could hold costs labels the columns: it has no number, and is not like the rest."""
    cells = [cell.strip() for cell in filled(first)]
    if hints.headed is False or not rest or not headings.are_words(first) or cells.count("M") > 1:
        return False
    if not first[0].strip() and rest[0][0].strip():
        return True
    if any(map(is_clock, first[1:] or first)):
        return not any(is_clock(cell) for row in rest for cell in row[1:])
    return not is_clock(first[0])


def _are_names(cells: Row) -> bool:
    """M all the way down is a column of forbidden pairs."""
    return len(cells) == 1 or len(set(cells)) > 1


def _columns_of_words(body: list[Row], heading: Row, hints: Hints) -> set[int]:
    """Those that have other words and no numbers, and those that may be the rows' labels or an edge's ends."""
    columns = list(zip(*body, strict=True))
    wordy = [headings.are_words(cells) for cells in columns]
    found = {at for at, cells in enumerate(columns) if wordy[at] and not all(map(may_be_cost, filled(cells)))}
    if hints.insist_on_edges:
        return found | {0, 1}
    if hints.labels is not None:
        return found | ({0} if hints.labels in ("rows", "both") else set())
    numeric = [at for at, cells in enumerate(columns) if Kind.NUMBER in map(kind_of, cells)]
    corner = heading[0] if len(heading) == len(columns) else "no corner"
    unlike_rest = bool(numeric) or (len(columns) > 1 and not any(_has_lookalike(row[1:]) for row in body))
    if wordy[0] and (not corner.strip() or headings.is_corner(corner, ()) or (unlike_rest and _are_names(columns[0]))):
        found.add(0)
    if wordy[0] and 1 in found and len(columns) == 3 and 2 not in found:
        found.add(0)
    no_costs = len(columns) == 3 and all(kind_of(cell) is Kind.MARKER for cell in columns[2])
    one_cost = len(numeric) == 1 and numeric[0] > 1
    if (one_cost or no_costs) and wordy[0] and wordy[1] and corner.strip() and hints.format is None:
        found |= {0, 1}
    if len(columns) > 2 and headings.names_a_cost(" ".join(heading[2:])):
        found |= {at for at in (0, 1) if wordy[at]}
    return found
