"""The proof's sum over all edges of the reduced costs that are below 0, exactly.

Where the costs are floats that have not been spelt out, an error bound passes most edges unread. Let u = 2⁻⁵³. A cost c
rounds to its float ĉ, so |ĉ − c| ≤ η·|ĉ|, where η is u, or 2⁻²⁴ for float32. The prices a and b are rounded once each,
and the sum ĉ − â + b̂ twice more. Together that is off from c − a + b by less than (η + 4u)·|ĉ| + 4u·(|â| + |b̂|),
plus the spacing of the smallest floats. An edge whose sum exceeds twice that is above 0; the doubling covers the
rounding of the bound itself. If a price or |â| + |b̂| overflows, the bound is infinite and passes nothing; if only the
sum overflows, it keeps its sign. Every other edge is worked out in integers.
"""

from typing import Any

import numpy as np
from numpy.typing import NDArray

from matchstep.model.costs import FloatCosts
from matchstep.model.exact import nearest_float
from matchstep.model.problem import Problem
from matchstep.run.certificate import Sides

_U = 2.0**-53


def total_below_zero(problem: Problem, prices: Sides, denominator: int) -> int:
    """In ticks, `denominator` of them to 1."""
    women, men = prices
    sign = -1 if problem.maximize else 1
    if isinstance(problem.costs, FloatCosts):
        edges = _in_doubt(problem, sign * problem.costs.floats, prices, denominator)
        ends = problem.rows[edges].tolist(), problem.columns[edges].tolist()
        doubtful = zip(problem.costs.ticks(edges, denominator), *ends, strict=True)
        return sum(min(0, sign * cost - women[row] + men[column]) for cost, row, column in doubtful)
    unit = denominator // problem.scale
    largest = (int(abs(problem.amounts).max(initial=0)) + 1) * unit + 2 * max(map(abs, women + men), default=0)
    kind = np.int64 if largest < 2**63 else object
    reduced = problem.amounts.astype(kind, copy=False) * (sign * unit)
    reduced -= np.array(women, dtype=kind)[problem.rows]
    reduced += np.array(men, dtype=kind)[problem.columns]
    return int(sum(reduced[reduced < 0].tolist()))


def _in_doubt(problem: Problem, floats: NDArray[Any], prices: Sides, denominator: int) -> NDArray[np.intp]:
    kind = np.finfo(floats.dtype)
    cost = floats.astype(np.float64, copy=False)
    left, right = (np.array([nearest_float(price, denominator) for price in side]) for side in prices)
    a, b = left[problem.rows], right[problem.columns]
    with np.errstate(all="ignore"):
        error = (float(kind.eps) / 2 + 4 * _U) * abs(cost) + 4 * _U * (abs(a) + abs(b))
        return np.flatnonzero(~(cost - a + b > 2 * error + 8 * float(kind.smallest_subnormal)))
