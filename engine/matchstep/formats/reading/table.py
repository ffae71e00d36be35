"""Rows of text cells that remember where they stood, whatever file they came from."""

import re
import unicodedata
from dataclasses import dataclass, replace

from matchstep.formats.reading.hints import quote
from matchstep.model.errors import InputError

Row = tuple[str, ...]

SPACES = " "
"""The separator of a table whose cells are set apart by any run of white space."""

_RANGE = re.compile(r"([A-Z]{1,3})([1-9][0-9]{0,6}):([A-Z]{1,3})([1-9][0-9]{0,6})")
_MISSING = re.compile(r"-?|#N/A|#[A-Z/0]+[!?]")
_GUARDED = re.compile(r"'+\s*[=+\-@＝＋－＠]")


@dataclass(frozen=True)
class Table:
    """The rows that are not empty."""

    rows: list[Row]
    numbers: list[int]
    """Each row's number in the input, counted from 1."""
    separator: str = ""
    offset: int = 0
    """How many columns of the input lie to the left."""
    lettered: bool = False
    """Whether the user knows the columns by letters."""

    def part(self, start: int, stop: int | None = None) -> "Table":
        return replace(self, rows=self.rows[start:stop], numbers=self.numbers[start:stop])

    def column(self, index: int) -> list[str]:
        return [row[index] for row in self.rows]

    def column_name(self, index: int) -> str:
        return letters(self.offset + index + 1) if self.lettered else str(self.offset + index + 1)

    def place(self, row: int, column: int) -> str:
        return f"Row {self.numbers[row]}, column {self.column_name(column)}"


@dataclass(frozen=True)
class Block:
    """A rectangle of cells, counted from 1 and with its last row and column."""

    top: int
    left: int
    bottom: int
    right: int


def filled(row: Row) -> list[str]:
    return [cell for cell in row if cell and not cell.isspace()]


def label(cell: str) -> str:
    """A cell as a label: trimmed, in one Unicode form, and without an apostrophe that guards against a formula."""
    text = unicodedata.normalize("NFC", cell.strip().strip("\ufeff\u200b"))
    return text[1:] if _GUARDED.match(text) else text


def is_missing(name: str) -> bool:
    """Whether a label is empty, a dash, or a spreadsheet's error such as #REF!."""
    return bool(_MISSING.fullmatch(name))


def letters(column: int) -> str:
    return letters((column - 1) // 26) + chr(ord("A") + (column - 1) % 26) if column else ""


def read_block(text: str) -> Block:
    if not (found := _RANGE.fullmatch(re.sub(r"[$\s]", "", text).upper())):
        raise InputError(f"The range {quote(text)} is not understood. Name two corners, such as A1:D4.")
    top, bottom = sorted((int(found[2]), int(found[4])))
    left, right = sorted(
        sum((ord(letter) - ord("A") + 1) * 26**power for power, letter in enumerate(reversed(name)))
        for name in (found[1], found[3])
    )
    return Block(top, left, bottom, right)


def crop(table: Table, block: Block) -> Table:
    kept = {
        number: cells
        for number, row in zip(table.numbers, table.rows, strict=True)
        if block.top <= number <= block.bottom and filled(cells := row[block.left - 1 : block.right])
    }
    if not kept:
        raise InputError("The range holds no cells. Check it against the table.")
    return replace(table, rows=list(kept.values()), numbers=list(kept), offset=block.left - 1)
