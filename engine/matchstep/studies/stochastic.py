"""Assignment when nodes may not turn up (Vargas Magaña, 2017, chapter 6).

The pairs are chosen and paid for in advance. On the day each node turns up with its own chance, independently, and
one that is there without a partner who is there costs its penalty. A plan may have any size. When maximizing, a
penalty lowers the total.
"""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction

import numpy as np
from numpy.typing import NDArray

from matchstep.methods.registry import plan
from matchstep.model.errors import InputError
from matchstep.model.exact import Exact
from matchstep.model.problem import Edge, Problem, from_edges, restate
from matchstep.model.progress import Progress, silent
from matchstep.model.scenario import Risk
from matchstep.run.solving import solve_run

_FLOAT_SAFE = 10**100
_DRAWS_AT_ONCE = 2_000_000


@dataclass(frozen=True)
class Plan:
    pairs: tuple[tuple[int, int], ...]
    paid: Exact
    """The pairs' own total, which is certain."""
    expected: Exact
    """With the penalties."""


def _sign(problem: Problem) -> int:
    return -1 if problem.maximize else 1


def idle_total(problem: Problem, risk: Risk) -> Exact:
    """The expected total of the plan with no pairs."""
    chances, penalties = risk.left_presence + risk.right_presence, risk.left_penalty + risk.right_penalty
    return _sign(problem) * sum(chance * penalty for chance, penalty in zip(chances, penalties, strict=True))


def saving(risk: Risk, row: int, column: int) -> Exact:
    """The expected penalties that a pair averts: both of them, on the days when both ends turn up."""
    return risk.left_presence[row] * risk.right_presence[column] * (risk.left_penalty[row] + risk.right_penalty[column])


def transformed_cost(problem: Problem, risk: Risk, edge: Edge) -> Exact:
    row, column, cost = edge
    return cost - _sign(problem) * saving(risk, row, column)


def transformed(problem: Problem, risk: Risk, progress: Progress = silent) -> Problem:
    """The problem in which each matching's total is its expected total less `idle_total`."""
    edges: list[Edge] = []
    for edge in problem.edges:
        progress("Transforming the costs", len(edges) / len(problem.edges))
        edges.append((edge[0], edge[1], transformed_cost(problem, risk, edge)))
    return restate(from_edges(problem.left, problem.right, edges), maximize=problem.maximize, size="any")


def appraise(problem: Problem, risk: Risk, pairs: Iterable[tuple[int, int]]) -> Plan:
    chosen = set(pairs)
    paid: Exact = sum(cost for row, column, cost in problem.edges if (row, column) in chosen)
    saved: Exact = sum(saving(risk, *pair) for pair in chosen)
    return Plan(tuple(sorted(chosen)), paid, paid + idle_total(problem, risk) - _sign(problem) * saved)


def best_plan(problem: Problem, risk: Risk, progress: Progress = silent) -> Plan:
    run = plan(transformed(problem, risk, progress), "hungarian")
    return appraise(problem, risk, solve_run(run, progress).pairs)


def blind_plan(problem: Problem, risk: Risk, progress: Progress = silent) -> Plan:
    """A plan that would be best if everyone were sure to turn up, appraised at the true chances."""
    sure = replace(risk, left_presence=(1,) * len(problem.left), right_presence=(1,) * len(problem.right))
    return appraise(problem, risk, best_plan(problem, sure, progress).pairs)


def simulate(
    problem: Problem, risk: Risk, plans: Sequence[Plan], days: int, seed: int, progress: Progress = silent
) -> NDArray[np.float64]:
    """Each plan's total on each of the same days, counted from who turned up and not from the formula."""
    penalties = risk.left_penalty + risk.right_penalty
    if any(abs(Fraction(number)) > _FLOAT_SAFE for number in (*penalties, *(each.paid for each in plans))):
        raise InputError("The simulation uses floating point, and takes totals and penalties of up to 100 digits.")
    chance = np.array(risk.left_presence + risk.right_presence, dtype=float)
    penalty = _sign(problem) * np.array(penalties, dtype=float)
    random, totals = np.random.default_rng(seed), np.empty((len(plans), days))
    batch = max(1, _DRAWS_AT_ONCE // max(len(chance), 1))
    for start in range(0, days, batch):
        progress("Simulating", start / days)
        present = random.random((min(batch, days - start), len(chance))) < chance
        for daily, each in zip(totals, plans, strict=True):
            women, men = (np.array(each.pairs, dtype=np.intp).reshape(-1, 2) + np.array([0, len(problem.left)])).T
            idle = present.copy()
            idle[:, women] &= ~present[:, men]
            idle[:, men] &= ~present[:, women]
            daily[start : start + batch] = float(each.paid) + idle @ penalty
    return totals
