"""A function in a Python file, as plain data."""

import hashlib
import io
import re
import tokenize
from dataclasses import dataclass
from pathlib import Path

from matchstep.model.errors import InputError

_NAMED = re.compile(r"(.*\.py)(?::([^:/\\]*))?", re.IGNORECASE | re.DOTALL)


@dataclass(frozen=True)
class SolverFile:
    path: str
    """Absolute. Only its last part is ever shown."""
    function: str
    source: str
    """The file's text when it was read, which is what runs."""

    @property
    def name(self) -> str:
        return Path(self.path).name

    @property
    def title(self) -> str:
        return self.name if self.function == "solve" else f"{self.name}:{self.function}"

    @property
    def digest(self) -> str:
        return hashlib.sha256(repr((self.path, self.function, self.source)).encode()).hexdigest()

    def read_again(self) -> "SolverFile":
        return read_solver(self.path, self.function)


def solver_named(text: str | None) -> SolverFile | None:
    """The solver that `SOLVER.py[:FUNCTION]` names; None if the text has another form."""
    named = _NAMED.fullmatch(text or "")
    return read_solver(named[1], named[2] or "solve") if named else None


def read_solver(path: str, function: str) -> SolverFile:
    try:
        source = _decode(Path(path).read_bytes())
    except OSError as error:
        raise InputError(f"Cannot read {Path(path).name!r}: {error.strerror}.") from None
    except (SyntaxError, ValueError):
        raise InputError(f"Python cannot read {Path(path).name!r} as text. Save it as UTF-8.") from None
    return SolverFile(str(Path(path).resolve()), function, source)


def _decode(content: bytes) -> str:
    """As Python would: by a byte-order mark or a coding line, and otherwise as UTF-8."""
    encoding, _ = tokenize.detect_encoding(io.BytesIO(content).readline)
    return io.TextIOWrapper(io.BytesIO(content), encoding).read()
