"""Glover's maximum matching in a convex graph (Vargas Magaña's Algorithm 2.6).

Each woman's neighbours must be consecutive men, in the order given. The men are served in that order.
"""

import numpy as np

from matchstep.methods.unweighted.events import NextMan, Serve
from matchstep.model.graph import Goal, Graph
from matchstep.model.problem import Problem
from matchstep.run.events import Events


def glover(graph: Graph, goal: Goal) -> Events:
    married: set[int] = set()
    for man in graph.men:
        if len(married) == goal.size:
            return
        candidates = tuple(woman for woman in graph.neighbours[man] if woman not in married)
        yield NextMan(man, candidates)
        if candidates:
            most_urgent = min(candidates, key=lambda woman: graph.neighbours[woman][-1])
            married.add(most_urgent)
            yield Serve((most_urgent, man))


def first_gap(problem: Problem) -> tuple[int, int, int] | None:
    """A row that is not an interval, with two of its columns that have only forbidden ones between them."""
    rows, columns = problem.rows, problem.columns
    for place in np.flatnonzero((rows[1:] == rows[:-1]) & (columns[1:] - columns[:-1] > 1))[:1]:
        return int(rows[place]), int(columns[place]), int(columns[place + 1])
    return None
