"""The reduction from the best matching of any size to a one-sided perfect one (Ramshaw and Tarjan, §1.6)."""

from collections.abc import Generator

from matchstep.methods.shared.events.reductions import AddStandIns
from matchstep.methods.shared.network import Network, Solver
from matchstep.methods.shared.reductions.mapping_back import map_back
from matchstep.model.graph import Goal, Graph
from matchstep.run.events import Event


def with_stand_ins(graph: Graph, solver: Solver) -> Generator[Event, None, Network]:
    """Give each vertex of the smaller side a private partner at cost 0: taking it means staying unmatched."""
    women_fewer = len(graph.left) <= len(graph.right)
    small = graph.women if women_fewer else graph.men
    stand_ins = tuple(f"∅{number}" for number in range(1, len(small) + 1))
    shift = 0 if women_fewer else len(small)
    kept = (*graph.women, *(man + shift for man in graph.men))
    cost = {(woman, kept[man]): amount for (woman, man), amount in graph.cost.items()}
    if women_fewer:
        cost |= {(woman, graph.source + woman): 0 for woman in small}
        reduced = Graph(graph.left, graph.right + stand_ins, cost)
    else:
        cost |= {(man, kept[man]): 0 for man in small}
        reduced = Graph(graph.left + stand_ins, graph.right, cost)
    yield AddStandIns(reduced, kept)
    solved = yield from solver(reduced, Goal(len(small)))
    # The prices carry over: the stand-ins' edges tie the smaller side's bound to the larger side's.
    return (yield from map_back(graph, solved, kept))
