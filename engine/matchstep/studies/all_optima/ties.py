"""From optimal prices to the tight subgraph, its strongly connected components and each edge's class.

Two optimal flows differ by cycles of links whose reduced costs are all 0. So a tight arc can change its flow exactly
when its ends lie in one component, and no other arc can. Nodes are numbered as in `matchstep.graph`.
"""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from matchstep.methods.registry import plan
from matchstep.model.exact import Exact
from matchstep.model.problem import Problem
from matchstep.model.progress import Progress, silent
from matchstep.run.solving import solve_run
from matchstep.studies.all_optima.digraph import Nodes, strong_components

Pair = tuple[int, int]
"""(left index, right index)."""
Mask = NDArray[np.bool_]
"""A truth for each edge of the problem."""


@dataclass(frozen=True, eq=False)
class Ties:
    """One optimum, and what its prices tell of the others."""

    problem: Problem
    pairs: tuple[Pair, ...]
    cost: Exact
    price: tuple[int, ...]
    """Of the women, the men, the source and the sink, in steps of the scaled costs."""
    tails: Nodes
    heads: Nodes
    """The tight links. At size `any` flow passes freely between sink and source, so the source stands for both."""
    component: Nodes
    tight: Mask
    permanent: Mask
    replaceable: Mask

    @property
    def never(self) -> Mask:
        return ~(self.permanent | self.replaceable)

    @property
    def unique(self) -> bool:
        return not self.replaceable.any()

    def edges(self, chosen: Mask) -> list[Pair]:
        return list(zip(self.problem.rows[chosen].tolist(), self.problem.columns[chosen].tolist(), strict=True))


def ties_of(problem: Problem, progress: Progress = silent) -> Ties:
    """Raises NoPerfectMatching as `solve` does."""
    result = solve_run(plan(problem, "hungarian"), progress)
    assert result.certified and result.prices, "the Hungarian method always proves its answer"
    left, source = len(problem.left), len(problem.left) + len(problem.right)
    sink = source if problem.size == "any" else source + 1
    mate = np.full(source, -1)
    for row, column in result.pairs:
        mate[row], mate[left + column] = left + column, row
    married = mate >= 0
    price = [int(each * problem.scale) for each in result.prices.left + result.prices.right]
    price += _terminal_prices(price, married.tolist(), left, any_size=sink == source)

    costs = -problem.amounts if problem.maximize else problem.amounts
    prices = np.array(price, dtype=np.int64 if max(map(abs, price)) < 2**62 else object)
    women, men = problem.rows, problem.columns + left
    tight, matched = np.asarray(costs == prices[women] - prices[men]), mate[women] == men
    fed = np.flatnonzero(prices[:left] == price[-2])
    draining = left + np.flatnonzero(prices[left:source] == price[-1])

    starts = np.concatenate([women[tight], np.full(len(fed), source), draining]).astype(np.int32)
    ends = np.concatenate([men[tight], fed, np.full(len(draining), sink)]).astype(np.int32)
    saturated = np.concatenate([matched[tight], married[fed], married[draining]])
    tails, heads = np.where(saturated, ends, starts), np.where(saturated, starts, ends)
    component = strong_components(len(price), tails, heads)
    component[-1] = component[sink]
    replaceable = tight & (component[women] == component[men])
    classes = tight, matched & ~replaceable, replaceable
    return Ties(problem, tuple(result.pairs), result.cost, tuple(price), tails, heads, component, *classes)


def _terminal_prices(price: list[int], married: list[bool], left: int, any_size: bool) -> list[int]:
    """The source fits between the married women and the maidens, the sink between the bachelors and the married men."""
    women, men = range(left), range(left, len(price))
    source = max((price[woman] for woman in women if married[woman]), default=min(price[:left], default=0))
    if any_size:
        return [max([source, *(price[man] for man in men if not married[man])])] * 2
    return [source, min((price[man] for man in men if married[man]), default=max(price[left:], default=0))]
