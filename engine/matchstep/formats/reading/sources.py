"""The ways in: a file, bytes or text, each sent to the reader of its format."""

import os
import re
from dataclasses import replace
from functools import partial

from matchstep.formats.reading import benchmarks
from matchstep.formats.reading.decoding import check_size, decode, plain_text, unpack
from matchstep.formats.reading.delimited import split_lines, split_text
from matchstep.formats.reading.edge_list import check_ends, check_labels, find_edge_columns, read_edge_list
from matchstep.formats.reading.hints import FORMATS, Hints, Reading, quote
from matchstep.formats.reading.literals import is_literal, split_literal
from matchstep.formats.reading.matrix import check_matrix_shape, read_matrix
from matchstep.formats.reading.scenario_file import read_scenario
from matchstep.formats.reading.table import Table, crop, read_block
from matchstep.formats.reading.trimming import trim
from matchstep.formats.reading.workbook import Skim, read_sheet
from matchstep.model import limits
from matchstep.model.errors import InputError
from matchstep.model.problem import restate
from matchstep.model.scenario import Scenario

_JSON_OBJECT = re.compile(r"\s*+(?://[^\n]*+\s*+){0,50}+\{\s*+(?:[\"'“}/]|\w++\s*+:|\Z)")
_HEAD_LINES = 5 * limits.SOLVE_SIDE
_TITLES = 200
"""More lines than titles, headings and notes can take."""
_NO_HINTS = Hints()


def read_file(path: str | os.PathLike[str], hints: Hints = _NO_HINTS) -> Reading:
    """Read the file at a path. This is the only reader that touches the file system."""
    name = os.fspath(path)
    try:
        check_size(os.stat(name).st_size)
        with open(name, "rb") as file:
            data = file.read(limits.FILE_BYTES + 1)
    except InputError:
        raise
    except (OSError, ValueError) as error:
        reason = "it is a folder" if os.path.isdir(name) else getattr(error, "strerror", None) or str(error)
        raise InputError(f"Cannot read {name!r}: {reason[0].lower()}{reason[1:]}.") from None
    return read_bytes(data, hints)


def read_bytes(data: bytes, hints: Hints = _NO_HINTS) -> Reading:
    """Read the content of a file, such as an upload."""
    _check(hints)
    remarks: list[str] = []
    data = unpack(data, remarks)
    if hints.format == "xlsx" or data.startswith(b"PK\x03\x04"):
        if hints.format not in (None, "xlsx", "matrix", "edges"):
            raise InputError(f"The file is a workbook or another zip archive, not {hints.format}.")
        table, sheets = read_sheet(data, hints, remarks, partial(_check_height, hints))
        return replace(_read_table(table, hints, remarks), format="xlsx", sheets=sheets)
    return _read_text(decode(data, hints.encoding, remarks), hints, remarks)


def read_text(text: str, hints: Hints = _NO_HINTS) -> Reading:
    """Read pasted text. It is never taken for a path."""
    _check(hints)
    if hints.format == "xlsx":
        raise InputError("Text is not an xlsx workbook. Cells copied from a sheet are read without a format.")
    return _read_text(text, hints, [])


def _check(hints: Hints) -> None:
    if hints.format is not None and hints.format not in FORMATS:
        raise InputError(f"The format {quote(hints.format)} is unknown. The formats are {', '.join(FORMATS)}.")
    if hints.decimal not in (None, ".", ","):
        raise InputError("The decimal mark is either '.' or ','.")


def _read_text(text: str, hints: Hints, remarks: list[str]) -> Reading:
    text = plain_text(text)
    name = hints.format or ("scenario" if _JSON_OBJECT.match(text) else None)
    if name is None and hints.range is None:
        name = benchmarks.find_benchmark_format(text)
    if hints.sheet is not None:
        remarks.append("This is not a workbook, so the choice of a sheet is not used.")
    if name in (None, "matrix", "edges"):
        table = split_literal(text, remarks) if is_literal(text) else _split_within_limits(text, hints, remarks)
        return _read_table(table if hints.range is None else crop(table, read_block(hints.range)), hints, remarks)
    assert name is not None
    if hints.range is not None or hints.cost_column is not None:
        raise InputError(f"A range and a cost column belong to tables, and this input is read as {name}.")
    if name == "scenario":
        return _reading(read_scenario(text, hints, remarks), name, hints, remarks)
    return _reading(Scenario(benchmarks.READERS[name](text, hints, remarks)), name, hints, remarks)


def _split_within_limits(text: str, hints: Hints, remarks: list[str]) -> Table:
    """The head of a long text often shows that it is past a limit, long before all of it is split."""
    if hints.range is None and text.count("\n") > 4 * _HEAD_LINES:
        lines = split_lines(text)
        head = "\n".join(lines[:_HEAD_LINES])
        if head.strip() and head.count('"') % 2 == 0:
            table = trim(split_text(head, []), [])
            if columns := find_edge_columns(table, hints):
                check_ends(table, columns)
                limits.check_shape(0, 0, sum(line[-1:].isdigit() and line[0] not in "#%/" for line in lines) - _TITLES)
            elif len(table.rows) > 2 * limits.SOLVE_SIDE:
                check_matrix_shape(len(lines) - lines.count(""), len(table.rows[0]))
    return split_text(text, remarks)


def _check_height(hints: Hints, head: Table, height: int, skim: Skim) -> None:
    """Only an edge list may have more rows than a side has nodes, and then not more labels."""
    if not (columns := find_edge_columns(table := trim(head, []), hints)):
        check_matrix_shape(height, len(table.rows[0]))
        return
    for name in map(table.column_name, (columns.left, columns.right)):
        check_labels(skim(name, table.numbers[0] + columns.headed), name)


def _read_table(table: Table, hints: Hints, remarks: list[str]) -> Reading:
    table = trim(table, remarks)
    if columns := find_edge_columns(table, hints):
        scenario = Scenario(read_edge_list(table, columns, hints, remarks))
        return replace(_reading(scenario, "edges", hints, remarks), cost_columns=tuple(columns.costs))
    return _reading(Scenario(read_matrix(table, hints, remarks)), "matrix", hints, remarks)


def _reading(scenario: Scenario, name: str, hints: Hints, remarks: list[str]) -> Reading:
    return Reading(replace(scenario, problem=restate(scenario.problem, maximize=hints.maximize)), name, tuple(remarks))
