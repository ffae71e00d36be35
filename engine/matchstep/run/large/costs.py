"""A problem's costs, to be minimized: all of them roughly, and the few that matter exactly."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

from matchstep.model.costs import FloatCosts
from matchstep.model.exact import nearest_float
from matchstep.model.problem import Problem
from matchstep.run.certificate import Sides
from matchstep.run.large.edges import Floats, Indices

_FLOAT_BITS = 1000


class CostReader:
    def __init__(self, problem: Problem) -> None:
        self._problem, self._costs = problem, problem.costs
        self.denominator = problem.costs.denominator
        """Exact costs and prices are in ticks, this many to 1."""
        held = self._costs.floats if isinstance(self._costs, FloatCosts) else self._costs.amounts
        self._held: NDArray[Any] = -held if problem.maximize else held

    def exact(self, edges: Any) -> list[int]:
        ticks = self._costs.ticks(edges, self.denominator)
        return [-each for each in ticks] if self._problem.maximize else ticks

    def least(self) -> int:
        return self.exact([self._held.argmin()])[0] if len(self._held) else 0

    def rough(self, from_least: bool) -> Floats:
        """In some unit. A constant taken off every cost changes no choice of a fixed size, and saves digits."""
        held = self._held
        if held.dtype.kind == "f":
            held = held.astype(np.float64)
            if abs(held).max(initial=0) > 2.0**_FLOAT_BITS:  # Their sums must be finite.
                held *= 2.0**-32
        if from_least and len(held):
            held = held - held.min()
        if held.dtype == object:
            held = held >> max(0, int(abs(held).max(initial=0)).bit_length() - _FLOAT_BITS)
        return held.astype(np.float64, copy=False)

    def below(self, limit: int, prices: Sides) -> tuple[Indices, NDArray[Any]]:
        """The edges whose reduced cost is below a limit, and those reduced costs."""
        rows, columns = self._problem.rows, self._problem.columns
        if isinstance(self._costs, FloatCosts):
            left, right = (np.array([nearest_float(price, self.denominator) for price in side]) for side in prices)
            kind, a, b = np.finfo(self._held.dtype), left[rows], right[columns]
            with np.errstate(all="ignore"):
                margin = 16 * kind.eps * abs(self._held) + 2.0**-48 * (abs(a) + abs(b)) + 16 * kind.smallest_subnormal
                edges = np.flatnonzero(~(self._held - a + b > margin + 2 * nearest_float(limit, self.denominator)))
            costs, rows, columns = np.array(self.exact(edges), dtype=object), rows[edges], columns[edges]
        else:
            edges, costs = np.arange(len(rows)), self._held
        small = costs.dtype != object and max(map(abs, [*prices[0], *prices[1], limit])) < 2**60
        left, right = (np.array(side, dtype=np.int64 if small else object) for side in prices)
        reduced = costs - left[rows] + right[columns]
        kept = np.flatnonzero(reduced < limit)
        return edges[kept], reduced[kept]

    def most_negative(self, prices: Sides) -> Indices:
        """For each woman who has an edge below 0, her lowest."""
        edges, reduced = self.below(0, prices)
        if not len(edges):
            return edges
        starts = np.flatnonzero(np.diff(self._problem.rows[edges], prepend=-1))
        edges = edges[reduced == np.repeat(np.minimum.reduceat(reduced, starts), np.diff(starts, append=len(edges)))]
        first: Indices = edges[np.diff(self._problem.rows[edges], prepend=-1) > 0]
        return first
