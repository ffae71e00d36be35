"""Matrices as programs write them: Python and JSON lists, NumPy's printing, and MATLAB's brackets."""

import re

from matchstep.formats.reading.delimited import check_numbers
from matchstep.formats.reading.hints import quote
from matchstep.formats.reading.table import Row, Table
from matchstep.model import limits
from matchstep.model.errors import InputError

_OPENING = re.compile(
    r"(?:\s*+(?:[#%]|import |from \w+ import )[^\n]*+\n){0,50}+\s*+(?P<name>\w++\s*+=\s*+)?"
    r"(?P<call>(?:\w++\.)?(?:array|asarray|matrix|tensor|Matrix)\(\s*+)?(?=\[|\(\s*+[(\[]|\{\s*+\{)"
)
_CLOSING = re.compile(r"(?:,\s*+(?:dtype\s*+=\s*+)?[\w.'\"<]++\s*+)?,?\s*+\)")
_COMMENT = re.compile(r"""("[^"\n]*"|'[^'\n]*')|(?:#|(?<!\d)%)[^\n]*""")
_WRAPPED = re.compile(r"""\b(?:np\.|numpy\.)?(?:float\d*|u?int\d*|Decimal|Fraction)\(['"]?([^()'",]{1,999})['"]?\)""")
_FRACTION = re.compile(r"\bFraction\((-?\d+), ?(\d+)\)")
_MODULE = re.compile(r"\b(?:np|numpy|math)\.(?=inf|nan)", re.IGNORECASE)
_INNERMOST = re.compile(r"[\[({]([^\[\](){}]*+)[\])}]")
_CELL = re.compile(r"""\s*+(?:"([^"]*)"|'([^']*)'|([^\s,]*+))\s*+,?""")
_UNBALANCED = "The brackets do not make a list of rows, such as [[4, 1], [2, 3]] or [4 1; 2 3]."


def is_literal(text: str) -> bool:
    """A bracket may also begin a title or a label, as in `[draft] costs`."""
    if not (opening := _OPENING.match(text)):
        return False
    begins = re.match(r"[\[({]\s*[\[({\d.+-]", text[opening.end() : opening.end() + 200])
    return bool(opening["name"] or opening["call"] or begins) or text.rstrip("; \t\n").endswith("]")


def split_literal(text: str, remarks: list[str]) -> Table:
    opening = _OPENING.match(text)
    assert opening
    check_numbers(text, ", ;", 0)
    body = text[opening.end() :]
    if "#" in body or "%" in body:
        body = _COMMENT.sub(lambda found: found[1] or "", body)
    if sum(map(body.count, "[({;")) > limits.SOLVE_EDGES + 2 * limits.SOLVE_SIDE:
        raise InputError(f"The list has too many rows; the limit is {limits.SOLVE_EDGES:,} edges.")
    if "(" in body:
        body = _WRAPPED.sub(r"\1", _FRACTION.sub(r"\1/\2", body))
    body = _MODULE.sub("", body).rstrip("; \t\n")
    end = body.rfind("]") + 1 or len(body)
    if opening["call"] and _CLOSING.fullmatch(body[end:].strip()):
        body = body[:end]
    pieces = _INNERMOST.split(body)
    rows, frame = pieces[1::2], re.sub(r"[\s,;]+", "", "".join(pieces[::2]))
    if not rows or frame not in ("", "[]", "()", "{}") or (frame and not (pieces[0] and pieces[-1])):
        stray = frame.strip("[](){}")
        raise InputError(
            f"{quote(stray)} is not understood in the list. Paste only its rows." if stray else _UNBALANCED
        )
    if len(rows) == 1 and not frame:
        rows = [row for row in re.split(r"[;\n]", re.sub(r"\.\.\. *\n", " ", rows[0])) if row.strip()]
    if any("..." in row for row in rows):
        raise InputError("The list is shortened with '...'. Print all of it, for instance with tolist().")
    if empty := next((number for number, row in enumerate(rows, 1) if not row.strip()), None):
        raise InputError(f"Row {empty} of the list is empty. Give every row the same number of costs.")
    limits.check_shape(1, max((row.count(",") for row in rows), default=0) - 1)
    remarks.append("The text is read as a list in brackets.")
    return Table(list(map(_cells, rows)), list(range(1, len(rows) + 1)), ",")


def _cells(row: str) -> Row:
    if "'" in row or '"' in row or re.search(r",\s*+,|^\s*+,", row):
        return tuple("".join(groups) for groups in _CELL.findall(row.strip())[:-1])
    return tuple(row.replace(",", " ").split())
