"""The reduction to a perfect matching by dummies, as the textbooks make it."""

from collections.abc import Generator

from matchstep.methods.shared.events.reductions import Pad
from matchstep.methods.shared.network import Network, Solver
from matchstep.methods.shared.reductions.mapping_back import map_back
from matchstep.model import limits
from matchstep.model.errors import InputError
from matchstep.model.graph import Goal, Graph
from matchstep.run.events import Event


def padded(graph: Graph, size: int, solver: Solver) -> Generator[Event, None, Network]:
    """One dummy for each vertex that a matching of this size leaves out. Two dummies cannot pair."""
    more_women, more_men = len(graph.right) - size, len(graph.left) - size
    edges = len(graph.cost) + more_women * len(graph.right) + more_men * len(graph.left)
    if edges > limits.SOLVE_EDGES:
        raise InputError(
            f"Padding would make {edges:,} edges; the limit is {limits.SOLVE_EDGES:,}. Use another method."
        )
    kept = (*graph.women, *(man + more_women for man in graph.men))
    cost = {(woman, kept[man]): amount for (woman, man), amount in graph.cost.items()}
    cost |= {(len(graph.left) + dummy, kept[man]): 0 for dummy in range(more_women) for man in graph.men}
    cost |= {(woman, graph.source + more_women + dummy): 0 for dummy in range(more_men) for woman in graph.women}
    dummies = tuple(f"d{number}" for number in range(1, more_women + more_men + 1))
    reduced = Graph(graph.left + dummies[:more_women], graph.right + dummies[more_women:], cost)
    yield Pad(reduced, kept, size)
    solved = yield from solver(reduced, Goal(len(reduced.left)))
    return (yield from map_back(graph, solved, kept))
