"""Answers found without any of Matchstep's algorithms, and the problems to ask about."""

import random
from fractions import Fraction

from hypothesis import strategies as st

from matchstep.model.problem import default_labels, from_edges, restate


def problem_of(costs, size="max", maximize=False, columns=None):
    edges = [(i, j, cost) for i, row in enumerate(costs) for j, cost in enumerate(row) if cost is not None]
    right = default_labels("y", len(costs[0]) if columns is None else columns)
    return restate(from_edges(default_labels("x", len(costs)), right, edges), size=size, maximize=maximize)


def all_matchings(problem):
    """Every matching, as (pairs, total)."""
    found = [((), 0)]
    for row in range(len(problem.left)):
        edges = [(j, cost) for i, j, cost in problem.edges if i == row]
        found += [
            ((*pairs, (row, j)), total + cost)
            for pairs, total in found
            for j, cost in edges
            if all(j != taken for _, taken in pairs)
        ]
    return found


def best_by_size(problem):
    """The best total at each size from 0 to the maximum."""
    pick, best = max if problem.maximize else min, {}
    for pairs, total in all_matchings(problem):
        best[len(pairs)] = pick(best.get(len(pairs), total), total)
    return [best[size] for size in range(len(best))]


def expected(problem):
    """(size, total) of the right answer; the size is None at `any`; None if there is no perfect matching."""
    best = best_by_size(problem)
    largest = len(best) - 1
    if problem.size == "any":
        return None, (max if problem.maximize else min)(best)
    if problem.size == "perfect" and not largest == len(problem.left) == len(problem.right):
        return None
    size = min(problem.size, largest) if isinstance(problem.size, int) else largest
    return size, best[size]


def every_size(problem):
    most = min(len(problem.left), len(problem.right))
    return [restate(problem, size=size) for size in (*range(most + 2), "max", "perfect", "any")]


COSTS = {
    "small": lambda draw: draw.randint(0, 9),
    "signed": lambda draw: draw.randint(-20, 20),
    "ties": lambda draw: draw.randint(0, 1),
    "zeros": lambda draw: 0,
    "fractions": lambda draw: Fraction(draw.randint(-30, 30), draw.choice((1, 3, 10))),
    "18 digits": lambda draw: draw.choice((-1, 1)) * 10**17 * draw.randint(1, 9) + draw.randint(0, 3),
}


def random_problem(seed, largest=5):
    draw = random.Random(seed)
    rows, columns = draw.randint(1, largest), draw.randint(1, largest)
    if draw.random() < 0.3:
        columns = rows
    cost, density = draw.choice(list(COSTS.values())), draw.choice((0.3, 0.6, 0.85, 1))
    costs = [[cost(draw) if draw.random() < density else None for _ in range(columns)] for _ in range(rows)]
    return problem_of(costs, maximize=draw.random() < 0.3)


@st.composite
def problems(draw, largest=4):
    columns = draw(st.integers(1, largest))
    cell = st.none() | st.integers(-9, 9) | st.integers(-1000, 1000)
    costs = draw(st.lists(st.lists(cell, min_size=columns, max_size=columns), min_size=1, max_size=largest))
    return problem_of(costs, maximize=draw(st.booleans()))
