"""Fitting a method that needs a perfect matching to a problem of any shape and size."""

from collections.abc import Generator
from functools import partial

from matchstep.methods.shared.network import Network, Solver
from matchstep.methods.shared.reductions.doubling import doubled
from matchstep.methods.shared.reductions.padding import padded
from matchstep.methods.shared.reductions.stand_ins import with_stand_ins
from matchstep.model.graph import Goal, Graph
from matchstep.model.maximum_matching import maximum_size
from matchstep.run.events import Event


def reduced_to_fit(
    graph: Graph, goal: Goal, solver: Solver, reduction: str, one_sided: bool = False
) -> Generator[Event, None, Network]:
    """Run a solver that needs a perfect matching (or a one-sided perfect one) behind the reduction that fits.

    `reduction` is "auto", "padding" or "none". The solver is told the size that it will reach.
    """
    if goal.any_size:
        again = partial(reduced_to_fit, solver=solver, reduction=reduction, one_sided=one_sided)
        return (yield from with_stand_ins(graph, again))
    largest = maximum_size(graph)
    size, sides = min(goal.size, largest), (len(graph.left), len(graph.right))
    if reduction == "none" or size == (min(sides) if one_sided else max(sides)):
        return (yield from solver(graph, Goal(size)))
    if reduction == "padding" or size < largest:
        return (yield from padded(graph, size, solver))
    return (yield from doubled(graph, size, solver))
