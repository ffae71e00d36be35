"""The Hungarian method one row at a time, as most programs have it.

It follows SciPy's `linear_sum_assignment`, which credits Crouse (2016). Each search has one root, so the bound on the
roots' side is given up. That is safe because all of that side gets matched: with more rows than columns, the columns
take the turns. SciPy subtracts the least cost from all; starting u there comes to the same. Ties go to the lower
number, where SciPy prefers a free column.
"""

from matchstep.methods.hungarian.events import FirstPotentials, MovePotentials, NextRow
from matchstep.methods.shared.events.search import Paths
from matchstep.methods.shared.network import Network
from matchstep.methods.shared.tight_paths import search_from
from matchstep.model.graph import Goal, Graph
from matchstep.model.maximum_matching import maximum_size
from matchstep.model.problem import Problem
from matchstep.run.algorithm import Options
from matchstep.run.events import Events


def hungarian_rows(graph: Graph, goal: Goal) -> Events:
    network = Network(graph)
    transposed = len(graph.women) > len(graph.men)
    rows, sign = (graph.men, -1) if transposed else (graph.women, 1)
    network.move_prices(dict.fromkeys(rows, sign * min([0, *graph.cost.values()])))
    yield FirstPotentials(tuple((vertex, network.price[vertex]) for vertex in graph.vertices), transposed)
    for row in rows:
        yield NextRow(network.size + 1, row)
        tree = yield from search_from(network, [row], transposed)
        if tree.goal is None:
            continue
        reach = tree.distance[tree.goal]
        yield MovePotentials(network.move_prices(tree.rises(reach, sign)), reach, tree.goal)
        path = tree.path_along_links(tree.goal)
        yield Paths((path,))
        yield network.augment(path)


def needs_every_row(problem: Problem, options: Options) -> str | None:
    """At size `perfect` it may run all the same, for it then ends on Hall's set and claims no optimum."""
    rows, columns = len(problem.left), len(problem.right)
    if problem.size == "perfect" or (most := maximum_size(problem)) == min(rows, columns):
        return None
    return (
        f"hungarian-rows must match every {'row' if rows <= columns else 'column'}, and the forbidden pairs leave room "
        f"for only {most} of {min(rows, columns)}. SciPy calls such a matrix infeasible. Choose hungarian, which finds "
        "the best of the largest matchings."
    )
