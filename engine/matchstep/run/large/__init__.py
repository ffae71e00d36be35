"""`solve`'s way with large problems, where nothing is traced and so nothing is being taught.

SciPy proposes a matching for the costs rounded to a grid, and Bellman–Ford finds its prices there. Those become exact
along the edges that are tight. Whatever the rounding got wrong is then repaired in exact numbers, so the answer is
right however poor the proposal. It goes before the same independent proof as any other.
"""

import numpy as np

from matchstep.model.graph import goal_of
from matchstep.model.problem import Problem
from matchstep.model.progress import Progress, silent
from matchstep.run.certificate import Certificate
from matchstep.run.large.costs import CostReader
from matchstep.run.large.edges import Edges
from matchstep.run.large.near_ties import near_ties
from matchstep.run.large.pricing import prices_along, tight_tree
from matchstep.run.large.proposing import propose
from matchstep.run.large.repairing import Repair


def solve_large(problem: Problem, progress: Progress = silent, limit: int | None = None) -> Certificate:
    """`limit` is that of the near-ties which this problem holds, if it is such a part of another."""
    edges, goal = Edges(len(problem.left), len(problem.right), problem.rows, problem.columns), goal_of(problem)
    costs = CostReader(problem)
    progress("Solving", None)
    women, men = edges.smallest_cover
    size = None if goal.any_size else min(goal.size, int(women.sum() + men.sum()))
    matched, grid = propose(edges, costs.rough(from_least=not goal.any_size), size)
    progress("Finding prices", None)
    price = prices_along(tight_tree(edges, grid, matched, goal.any_size), edges, costs, goal.any_size)
    ties = near_ties(problem, costs, price, size)
    if ties and (limit is None or 2 * ties.limit < limit):
        solved = solve_large(ties.problem, progress, ties.limit)
        if goal.any_size or len(solved.pairs) == size:
            matched, price = edges.find(*np.array(solved.pairs).reshape(-1, 2).T), ties.prices(solved)
    repair = Repair(edges, costs, matched, price, goal.any_size)
    repair.run(progress)
    cover = tuple(women.nonzero()[0].tolist()), tuple(men.nonzero()[0].tolist())
    return Certificate(repair.pairs(), repair.tight_prices(), costs.denominator, cover)
