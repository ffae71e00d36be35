"""The optima that honour most preferences (Vargas Magaña, §4.3.4), for tiers and for every size.

The thesis solves once more on the tight subgraph, with preferred edges cheaper by 1. Where the matching is not
perfect, tight edges are not enough: an optimum must also marry each vertex whose dummy arc has a reduced cost below 0.
Marrying those is worth more here than any number of preferences.
"""

from collections.abc import Iterable, Iterator, Sequence
from numbers import Integral

import numpy as np

from matchstep.model.errors import InputError
from matchstep.model.problem import Problem, from_arrays, restate
from matchstep.model.progress import Progress, silent
from matchstep.studies.all_optima.ties import Pair, Ties, ties_of

Tier = Sequence[Pair]


def read_tiers(problem: Problem, tiers: Iterable[Iterable[Pair]]) -> list[Tier]:
    """Check that each entry names a left and a right node. A pair that is no edge is allowed, and never honoured."""
    shape = len(problem.left), len(problem.right)
    checked: list[Tier] = []
    for number, tier in enumerate(tiers, 1):
        try:
            pairs = [(row, column) for row, column in tier]
        except (TypeError, ValueError):
            raise InputError(f"Tier {number} must be a list of (left index, right index) pairs.") from None
        for pair in pairs:
            if not all(isinstance(end, Integral) and 0 <= end < most for end, most in zip(pair, shape, strict=True)):
                raise InputError(
                    f"Tier {number} holds {str(pair)[:40]}, which is no (left index, right index) "
                    f"of a {shape[0]} × {shape[1]} problem."
                )
        checked.append([(int(row), int(column)) for row, column in pairs])
    return checked


def tier_by_tier(ties: Ties, tiers: Iterable[Tier], progress: Progress = silent) -> Iterator[Ties]:
    """After each tier, the ties of a problem whose optima are just those that are still in the running."""
    for tier in tiers:
        if tier and not ties.unique:
            ties = ties_of(_tie_break(ties, tier), progress)
        yield ties


def _tie_break(ties: Ties, tier: Tier) -> Problem:
    problem, usable = ties.problem, ~ties.never
    left, width = len(problem.left), len(problem.right)
    rows, columns = problem.rows[usable], problem.columns[usable]
    *price, source, sink = ties.price
    must_marry = np.array([each < source for each in price[:left]] + [each > sink for each in price[left:]], dtype=int)
    preferred = np.isin(rows * width + columns, [row * width + column for row, column in tier])
    costs = -(min(left, width) + 1) * (must_marry[rows] + must_marry[left + columns]) - preferred
    size = "any" if problem.size == "any" else len(ties.pairs)
    return restate(from_arrays(problem.left, problem.right, rows, columns, costs), size=size)
