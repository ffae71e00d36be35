"""The reduction to a perfect matching in a doubled graph (Ramshaw and Tarjan, §1.3).

The report maps only the matching back. The prices are mapped here too, so that the answer is proved on the
user's own graph.
"""

from collections.abc import Generator

from matchstep.methods.shared.events.reductions import Double
from matchstep.methods.shared.network import Network, Solver
from matchstep.methods.shared.reductions.mapping_back import map_back
from matchstep.model.graph import Goal, Graph
from matchstep.run.events import Event


def doubled(graph: Graph, size: int, solver: Solver) -> Generator[Event, None, Network]:
    """The graph above its mirror image. `size` must be ν; short of the smaller side, that side gets dear links."""
    count, left = graph.source, len(graph.left)
    kept = (*graph.women, *(count + man - left for man in graph.men))
    mirrored = (*(count + len(graph.right) + woman for woman in graph.women), *graph.men)
    small, large = sorted((graph.women, graph.men), key=len)
    dear = 4 * len(small) * max(1, graph.largest_cost) if size < len(small) else None
    cost = {(woman, kept[man]): amount for (woman, man), amount in graph.cost.items()}
    cost |= {(mirrored[man], mirrored[woman]): amount for (woman, man), amount in graph.cost.items()}
    for vertex, amount in [*((vertex, 0) for vertex in large), *((vertex, dear) for vertex in small if dear)]:
        cost[min(kept[vertex], mirrored[vertex]), max(kept[vertex], mirrored[vertex])] = amount or 0
    copies = tuple(f"{label}′" for label in graph.labels[:count])
    reduced = Graph(graph.left + copies[left:], graph.right + copies[:left], cost)
    yield Double(reduced, kept, size, dear)
    solved = yield from solver(reduced, Goal(count))
    # The mirror image's prices, negated, are optimal too, and so is the mean of the two. With the mean, a tight
    # link pins its vertex at the very price that the bounds need. Halving it takes ticks half as large.
    prices = [solved.price[one] - solved.price[other] for one, other in zip(kept, mirrored, strict=True)]
    return (yield from map_back(graph, solved, kept, prices, 2 * solved.unit))
