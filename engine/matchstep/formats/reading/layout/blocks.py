"""The tables on a sheet: runs of rows and columns that hold numbers, with empty ones or headings between them."""

from itertools import groupby

from matchstep.formats.reading.numerals import may_be_cost
from matchstep.formats.reading.table import Block, Row, Table, filled
from matchstep.model import limits

_MOST_BLOCKS = 40


def find_blocks(table: Table) -> list[Block]:
    """Nothing, if there are so many that the empty rows are just the spacing of one table."""
    if len(table.rows) > 2 * limits.SOLVE_SIDE:
        return []
    bands = _bands(table)
    if len(bands) > _MOST_BLOCKS or (len(bands) > 1 and all(_count_data(band) < 2 for band in bands)):
        return []
    parts = [part for band in bands for part in _side_by_side(band)]
    if len(parts) > len(bands):
        parts = [piece for part in parts for piece in _bands(part)]
    return [_extent(part) for part in parts[:_MOST_BLOCKS]]


def _is_data(row: Row) -> bool:
    return any(cell and may_be_cost(cell) for cell in reversed(row))


def _count_data(table: Table) -> int:
    return sum(map(_is_data, table.rows))


def _bands(table: Table) -> list[Table]:
    """Each run of rows with costs, under its row of headings if it has one."""
    data = list(map(_is_data, table.rows))
    bands, start = [], None
    for index, is_data in enumerate([*data, False]):
        if start is not None and not (is_data and table.numbers[index] == table.numbers[index - 1] + 1):
            headed = start > 0 and not data[start - 1] and len(filled(table.rows[start - 1])) > 1
            bands.append(table.part(start - headed, index))
            start = None
        if is_data and start is None:
            start = index
    return bands


def _used_columns(table: Table) -> list[bool]:
    width = max(map(len, table.rows))
    return [any(column < len(row) and row[column].strip() for row in table.rows) for column in range(width)]


def _side_by_side(band: Table) -> list[Table]:
    """A single column beside an empty one is no table of its own."""
    used = _used_columns(band)
    runs = [list(run) for is_used, run in groupby(range(len(used)), used.__getitem__) if is_used]
    if len(runs) == 1 or len(runs) > _MOST_BLOCKS or len(runs[0]) == 1 or all(len(run) == 1 for run in runs[1:]):
        return [band]
    return [
        Table([row[run[0] : run[-1] + 1] for row in band.rows], band.numbers, band.separator, band.columns[run[0] :])
        for run in runs
    ]


def _extent(table: Table) -> Block:
    used = [column for column, is_used in enumerate(_used_columns(table)) if is_used]
    return Block(table.numbers[0], table.columns[used[0]], table.numbers[-1], table.columns[used[-1]])
