"""What a caller may tell the readers, and what they tell the caller."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Literal

from matchstep.model.errors import InputError
from matchstep.model.scenario import Scenario

DecimalMark = Literal[".", ","]

FORMATS: Mapping[str, str] = {
    "scenario": "a Matchstep scenario file (JSON)",
    "matrix": "a cost matrix: CSV, TSV, spaced text, or a Python, NumPy or MATLAB list",
    "edges": "an edge list: one left label, right label and cost a row",
    "xlsx": "an Excel workbook holding a matrix or an edge list",
    "dimacs": "a DIMACS assignment problem (p asn)",
    "orlib": "OR-Library, dense: n or ROWS COLS, then the costs row by row",
    "orlib-sparse": "OR-Library, sparse: n, then one 'i j cost' a line",
    "mtx": "Matrix Market, coordinate or array",
}


@dataclass(frozen=True)
class Hints:
    """The user's word on how to read an input. None leaves the matter to the reader."""

    format: str | None = None
    sheet: str | None = None
    range: str | None = None
    """Cells of a sheet or of a text table, such as A1:D4."""
    cost_column: str | None = None
    """An edge list's cost column: its heading, or its number counted from 1."""
    maximize: bool | None = None
    row_labels: bool | None = None
    """Whether the first column holds labels."""
    column_labels: bool | None = None
    """Whether the first row holds labels or headings."""
    decimal: DecimalMark | None = None
    encoding: str | None = None


@dataclass(frozen=True)
class Reading:
    """What was read, and how it was understood."""

    scenario: Scenario
    format: str
    remarks: tuple[str, ...] = ()
    """A plain sentence on each decision made. They quote the input, so show them as text."""
    sheets: tuple[str, ...] = ()
    cost_columns: tuple[str, ...] = ()


class ChoiceNeeded(InputError):
    """The input can be read in several ways. Setting the `Hints` field named `hint` to one of `choices` settles it."""

    def __init__(self, message: str, hint: str, choices: Iterable[str | bool]) -> None:
        self.hint = hint
        self.choices = tuple(choices)
        super().__init__(message, hint, self.choices)

    def __str__(self) -> str:
        return str(self.args[0])


def quote(text: str) -> str:
    """A piece of the input, short enough for a message."""
    return repr(text if len(text) <= 40 else text[:39] + "…")


def quote_all(texts: Iterable[str]) -> str:
    """The first few of some pieces of the input."""
    listed = list(texts)
    return ", ".join(map(quote, listed[:8])) + (", …" if len(listed) > 8 else "")
