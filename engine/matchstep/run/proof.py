"""The final, independent check of an answer. It reads the Problem and the Certificate, and trusts nothing else.

For any prices p, source price a and sink price b, no matching of size s costs less than the dual value

    s·(a − b) − Σ_women max(0, a − p(x)) − Σ_men max(0, p(y) − b) − Σ_edges max(0, −reduced cost).

So a matching that costs exactly this is the cheapest of its size. With a = b the size drops out, and it is the
cheapest of any size. A vertex cover as small as the matching shows that no matching is larger.
"""

from dataclasses import dataclass

import numpy as np

from matchstep.model.exact import Exact, display, ratio
from matchstep.model.problem import Problem
from matchstep.run.certificate import Certificate, Sides, certificate_of
from matchstep.run.checks import Verdict, check, not_applicable, verdict
from matchstep.run.closing_events import Ending
from matchstep.run.negative_edges import total_below_zero
from matchstep.run.state import State


@dataclass(frozen=True)
class Audit:
    cost: Exact
    """The matching's total, in the user's sign and units."""
    fault: str = ""
    """Why the certificate proves nothing; empty if it is a proof."""
    dual: Exact | None = None
    """The bound that the prices give, in the user's sign and units."""


def audit(problem: Problem, certificate: Certificate) -> Audit:
    pairs, width = certificate.pairs, len(problem.right)
    cells = problem.rows * width + problem.columns
    wanted = np.array([row * width + column if 0 <= column < width else -1 for row, column in pairs], dtype=np.intp)
    places = np.searchsorted(cells, wanted)
    if (places == len(cells)).any() or (cells[places] != wanted).any():
        return Audit(0, "a pair is no edge")
    cost = ratio(sum(problem.costs.ticks(places, certificate.denominator)), certificate.denominator)
    if any(len(set(ends)) < len(pairs) for ends in zip(*pairs, strict=True)):
        return Audit(cost, "a vertex is in two pairs")
    fault = certificate.fault or _size_fault(problem, certificate)
    if certificate.prices is None:
        return Audit(cost, fault)
    sign = -1 if problem.maximize else 1
    dual = ratio(sign * _dual_ticks(problem, certificate, certificate.prices), certificate.denominator)
    if dual != cost and not fault:
        fault = f"the prices vouch for {display(dual, problem.scale)}, not {display(cost, problem.scale)}"
    return Audit(cost, fault, dual)


def _size_fault(problem: Problem, certificate: Certificate) -> str:
    size = len(certificate.pairs)
    if size == problem.size or (problem.size == "any" and certificate.prices is not None):
        return ""
    if isinstance(problem.size, int) and size > problem.size:
        return f"{size} pairs, where {problem.size} were asked for"
    women, men = certificate.cover
    covered = size == min(len(problem.left), len(problem.right)) or (
        len(women) + len(men) == size and (np.isin(problem.rows, women) | np.isin(problem.columns, men)).all()
    )
    return "" if covered else "nothing shows that no matching is larger"


def _dual_ticks(problem: Problem, certificate: Certificate, prices: Sides) -> int:
    women, men = prices
    source = max((women[row] for row, _ in certificate.pairs), default=min(women, default=0))
    sink = min((men[column] for _, column in certificate.pairs), default=max(men, default=0))
    if problem.size == "any":
        taken = {column for _, column in certificate.pairs}
        source = sink = max([source, *(price for column, price in enumerate(men) if column not in taken)])
    return (
        len(certificate.pairs) * (source - sink)
        - sum(max(0, source - price) for price in women)
        - sum(max(0, price - sink) for price in men)
        + total_below_zero(problem, prices, certificate.denominator)
    )


@check(
    "proof",
    "Final proof",
    "At the end, a separate checker takes only the problem and the answer with its prices or its vertex cover, "
    "and works out whether they prove the answer right.",
    "proof",
)
def proof(state: State) -> Verdict:
    ending, problem = state.part(Ending), state.problem
    if ending.fault:
        return verdict(False, ending.fault)
    if ending.violator and not ending.claimed:
        reach = {other for vertex in ending.violator for other in state.graph.neighbours[vertex]}
        one_side = len({vertex in state.graph.women for vertex in ending.violator}) == 1
        numbers = len(reach), len(ending.violator)
        detail = f"{numbers[1]} on one side have {numbers[0]} neighbours in all"
        return verdict(one_side and numbers[0] < numbers[1], detail, numbers, tuple(sorted(ending.violator)))
    if not ending.claimed:
        return not_applicable("comes at the end")
    if ending.weighted and state.flow and not state.priced:
        if ending.dearer:
            return verdict(False, "a better matching exists")
        return not_applicable("there are no prices to check")
    found = audit(problem, certificate_of(state, ending.weighted))
    if found.dual is None:
        return verdict(not found.fault, found.fault or f"a matching of size {len(state.flow)}", (len(state.flow),))
    detail = found.fault or f"the dual value of the prices is the total, {display(found.cost, problem.scale)}"
    return verdict(not found.fault, detail, (found.dual, found.cost))
