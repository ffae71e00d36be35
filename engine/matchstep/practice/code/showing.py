"""The `show` that a student's function is given. It copies what it is shown, exactly."""

import inspect
import math
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from numbers import Rational, Real
from typing import Any

from matchstep.model.exact import Exact
from matchstep.practice.code.answers import Matrix, Pairs, Unreadable, cell_fault, matching_fault, readings

MOST_CALLS = 10_000
_FLOAT_DIGITS = 12
"""A float that is not whole is rounded to this many digits, and places, so that its noise fails no check."""


class TooManyCalls(BaseException):
    """Not an Exception, so that a student's `except Exception` lets it through."""


@dataclass(frozen=True)
class Shown:
    """One call of `show`. None is what it left out."""

    lines: tuple[int, ...]
    """The lines of the student's file that led to the call, innermost first."""
    pairs: Pairs | None
    u: tuple[Exact, ...] | None
    v: tuple[Exact, ...] | None
    say: str
    padded: bool
    """Whether it spoke of rows or columns that pad the matrix to a square. Those are dropped."""


class Show:
    def __init__(self, costs: Matrix, filename: str, keep: Callable[[Shown], None]) -> None:
        self._costs, self._filename, self._keep = costs, filename, keep
        self._rows, self._columns = len(costs), len(costs[0]) if costs else 0
        self._side = max(self._rows, self._columns)
        self._scale = math.lcm(*(cost.denominator for row in costs for cost in row if cost is not None))
        self._calls = 0
        self._padded = False

    def __call__(self, pairs: object = None, u: object = None, v: object = None, say: object = None) -> None:
        self._calls += 1
        if self._calls > MOST_CALLS:
            raise TooManyCalls
        lines, frame = [], inspect.currentframe()
        while frame:
            if frame.f_code.co_filename == self._filename:
                lines.append(frame.f_lineno)
            frame = frame.f_back
        copied = (
            None if pairs is None else self._pairs(pairs),
            None if u is None else self._numbers(u, "u", self._rows, "rows"),
            None if v is None else self._numbers(v, "v", self._columns, "columns"),
        )
        self._keep(Shown(tuple(lines), *copied, "" if say is None else str(say)[:1000], self._padded))

    def _pairs(self, given: object) -> Pairs:
        try:
            found = readings(given, self._rows, self._side)
        except Unreadable as error:
            raise ValueError(f"show cannot read the pairs. {error}") from None
        pairs = min(found, key=lambda pairs: bool(matching_fault(pairs, self._costs)))
        real = tuple(pair for pair in pairs if not self._is_padding(*pair))
        self._padded |= len(real) < len(pairs)
        if fault := cell_fault(real, self._costs):
            raise ValueError(f"show cannot draw the pairs. {fault}")
        return real

    def _is_padding(self, row: int, column: int) -> bool:
        return max(row, column) < self._side and (row >= self._rows or column >= self._columns)

    def _numbers(self, given: object, name: str, wanted: int, lines: str) -> tuple[Exact, ...]:
        if isinstance(given, Mapping):
            given = [given.get(index, 0) for index in range(wanted)]
        if not isinstance(given, Iterable):
            raise ValueError(f"show takes a list as {name}, with a number for each of the {lines}.")
        numbers = list(given)
        if len(numbers) not in (wanted, self._side):
            hint = f" If yours count from 1, show {name}[1:]." if len(numbers) == wanted + 1 else ""
            raise ValueError(f"show needs {wanted} numbers in {name}, as many as {lines}, not {len(numbers)}.{hint}")
        self._padded |= len(numbers) > wanted
        return tuple(self._exact(number, f"{name}[{index}]") for index, number in enumerate(numbers[:wanted]))

    def _exact(self, number: Any, name: str) -> Exact:
        if isinstance(number, Rational):
            return int(number.numerator) if number.denominator == 1 else Fraction(number)
        if not isinstance(number, Real | Decimal) or not math.isfinite(number):
            raise ValueError(f"show needs finite numbers, and {name} is {str(number)[:40]}.")
        if isinstance(number, Decimal):
            return Fraction(number)
        steps = float(number) * self._scale
        rounded = Fraction(steps) if steps.is_integer() else Fraction(f"{steps:.{_FLOAT_DIGITS}g}")
        return round(rounded, _FLOAT_DIGITS) / self._scale
