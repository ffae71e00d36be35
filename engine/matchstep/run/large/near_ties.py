"""Where rounding has left many choices open, those choices as a problem of their own, with far smaller costs.

If no link is below −ε, an arc whose reduced cost is beyond ±n·ε is the same in every optimum. So such edges can be left
out, and such dummy arcs capped. What remains of the costs is mostly what the grid could not hold.
"""

from dataclasses import dataclass

import numpy as np

from matchstep.model.costs import scaled_costs
from matchstep.model.problem import Problem
from matchstep.run.certificate import Certificate
from matchstep.run.large.costs import CostReader

_FEW = 30
"""So many negative edges are quicker mended one by one."""


@dataclass(frozen=True)
class NearTies:
    problem: Problem
    limit: int
    """Of the reduced costs that it holds."""
    _price: list[int]
    _dummy: list[int]
    """The capped reduced cost of each vertex's dummy arc."""

    def prices(self, solved: Certificate) -> list[int]:
        """For each node of the whole problem, from the answer to this one."""
        assert solved.prices
        (women, men), price, left = solved.prices, self._price, len(self.problem.left)
        women = tuple(price[x] + own - self._dummy[x] for x, own in enumerate(women))
        men = tuple(price[y] + own + self._dummy[y] for y, own in enumerate(men, left))
        source = max((women[row] for row, _ in solved.pairs), default=min(women))
        sink = min((men[column] for _, column in solved.pairs), default=max(men))
        return [*women, *men, source, sink]


def near_ties(problem: Problem, costs: CostReader, price: list[int], size: int | None) -> NearTies | None:
    """None if these prices leave few edges below 0."""
    left = len(problem.left)
    *vertices, source, sink = price
    sides = tuple(vertices[:left]), tuple(vertices[left:])
    _, negative = costs.below(0, sides)
    if len(negative) <= _FEW:
        return None
    limit = -4 * len(price) * int(negative.min())
    edges, reduced = costs.below(limit, sides)
    dummy = [*(each - source for each in sides[0]), *(sink - each for each in sides[1])]
    dummy = [max(-limit, min(limit, each)) for each in dummy]
    rows, columns, ends = problem.rows[edges], problem.columns[edges], np.array(dummy, dtype=object)
    ticks = scaled_costs(reduced + ends[rows] + ends[left + columns])
    ties = Problem(problem.left, problem.right, rows, columns, ticks, size="any" if size is None else size)
    return NearTies(ties, limit, price, dummy)
