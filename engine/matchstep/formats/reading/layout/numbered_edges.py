"""Reviewing three columns of numbers that were read as costs: could each row be an edge?"""

from matchstep.formats.reading import headings
from matchstep.formats.reading.layout.margins import Inset
from matchstep.formats.reading.layout.rivals import is_pattern
from matchstep.formats.reading.numerals import Kind, kind_of, whole_number
from matchstep.formats.reading.report import Report
from matchstep.formats.reading.table import Table


def doubt_edge_list(table: Table, report: Report) -> None:
    """Three columns of bare numbers may be 'i j cost' lines, with or without a line of sizes."""
    if len(table.rows) < 2 or table.count("column") != 3:
        return
    sizes = headings.integers(table.rows[0])
    if sizes and sizes[2] == len(table.rows) - 1 > 2 and _pair_up(table.part(1), sizes[0], sizes[1]):
        seen = (
            f"Row {table.numbers[0]} is read as costs, but may give the size and count the 'i j cost' lines below it."
        )
        report.doubt(seen, "format", {"matrix": "every cell is a cost", "orlib-sparse": "the rows are edges"})
    elif _are_sorted_pairs(table) or _are_node_numbers(table) or _are_unlike_costs(table):
        seen = "The three columns are read as costs, but each row may be an edge: left, right, cost."
        report.doubt(seen, "format", {"matrix": "the columns hold costs", "edges": "the rows are edges"})


def _are_sorted_pairs(table: Table) -> bool:
    """Whether the first two columns go through pairs in order, as nested loops do."""
    left, right = (headings.integers(table.column(end)) or [] for end in (0, 1))
    pairs = list(zip(left, right, strict=False))
    return len(pairs) > 3 and len(set(left)) < len(left) and pairs == sorted(set(pairs))


def _are_node_numbers(table: Table) -> bool:
    """Whether the first two columns are small numbers that come again, in pairs that do not."""
    if len(table.rows) < 3 or not _pair_up(table, len(table.rows), len(table.rows)) or is_pattern(table, Inset(0, 0)):
        return False
    left, right = (set(headings.integers(table.column(end)) or ()) for end in (0, 1))
    repeated = max(len(left), len(right)) < len(table.rows)
    return repeated and max(left) <= len(left) and max(right) <= len(left) + len(right)


def _are_unlike_costs(table: Table) -> bool:
    """Whether the first two columns are numbered like nodes, from any start, and the third holds other numbers."""
    left, right = (headings.integers(table.column(end)) for end in (0, 1))
    if not left or not right or len(set(zip(left, right, strict=True))) < len(left) or is_pattern(table, Inset(0, 0)):
        return False
    repeats = [len(set(ends)) < len(ends) for ends in (left, right)]
    gapless = [max(ends) - min(ends) < len(set(ends)) for ends in (left, right)]
    if not any(repeats) or not all(map(max, repeats, gapless)):
        return False
    costs = [whole_number(cell) for cell in table.column(2) if kind_of(cell) is Kind.NUMBER]
    if len(left) == 2:
        return max(*left, *right) <= 2 and len(costs) == 2 and all(cost is None or cost > 9 for cost in costs)
    spans = [range(min(ends), max(ends) + 1) for ends in (left, right)]
    outside = sum(cost is None or not any(cost in span for span in spans) for cost in costs)
    return 3 * outside > 2 * len(costs) and (len(left) > 3 or all(gapless) or all(repeats))


def _pair_up(table: Table, height: int, width: int) -> bool:
    left, right = (headings.integers(table.column(end)) for end in (0, 1))
    if not left or not right:
        return False
    return max(left) <= height and max(right) <= width + height and len(set(zip(left, right, strict=True))) == len(left)
