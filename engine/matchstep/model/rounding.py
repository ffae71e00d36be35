"""Costs with more digits than anyone can follow, such as a computer's distances, and rounding them."""

from fractions import Fraction

from matchstep.model.problem import Problem, from_edges, restate

_MANY_DIGITS = 7
_DIGITS_KEPT = 3


def places_to_keep(problem: Problem) -> int | None:
    """The decimal places that leave the largest cost three digits; None if the costs are whole, or short already."""
    largest = int(abs(problem.amounts).max(initial=0))
    if problem.scale == 1 or largest < 10**_MANY_DIGITS:
        return None
    places = 0
    while largest * 10**places < 10 ** (_DIGITS_KEPT - 1) * problem.scale:
        places += 1
    return places


def rounded(problem: Problem, places: int) -> Problem:
    """Halves go to the even neighbour."""
    edges = [(row, column, round(Fraction(cost), places)) for row, column, cost in problem.edges]
    return restate(from_edges(problem.left, problem.right, edges), maximize=problem.maximize, size=problem.size)
