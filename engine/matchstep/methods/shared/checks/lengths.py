"""Distances in whole steps of ε as the checks compute them. SciPy does the search."""

from collections.abc import Collection

import numpy as np

from matchstep.methods.shared.checks.arcs import dummy_arcs, reduced_costs
from matchstep.model.graph import Path
from matchstep.run.state import State

_LONGEST = 2**40
"""Longer links count as this long, so that SciPy's floats hold every sum exactly."""


def free_ends(state: State, side: range) -> list[int]:
    """Where a path may start or end: the surpluses or deficits, or with no source and sink the unmatched."""
    return [vertex for vertex in side if not state.load[vertex] and (vertex in state.fed or not state.terminals)]


def nearest_end(state: State, epsilon: int, avoiding: Collection[int] = ()) -> tuple[int, Path] | None:
    """The least length of a path from a free woman to a free man, and such a path. A negative length counts as 0."""
    from scipy.sparse import csr_array
    from scipy.sparse.csgraph import dijkstra

    graph, dummies = state.graph, dummy_arcs(state)
    starts, ends = (sorted(set(free_ends(state, side)).difference(avoiding)) for side in (graph.women, graph.men))
    if not starts or not ends:
        return None
    size, extra = len(state.price), np.array(dummies, dtype=np.intp).reshape(-1, 2)
    tails, heads = np.append(graph.arrays[0], extra[:, 0]), np.append(graph.arrays[1], extra[:, 1])
    reduced = reduced_costs(state, state.price, state.unit)
    reduced = np.append(reduced, np.array([state.reduced_cost(arc) for arc in dummies], dtype=reduced.dtype))
    steps = -(-reduced // epsilon)
    saturated = (*state.flow, *filter(state.saturated, dummies))
    backward = np.isin(tails * size + heads, [tail * size + head for tail, head in saturated])
    lengths = np.clip(np.where(backward, 1 - steps, steps), 0, _LONGEST).astype(float)
    tails, heads = np.where(backward, heads, tails), np.where(backward, tails, heads)
    usable = ~np.isin(heads, list(avoiding))
    links = csr_array((lengths[usable], (tails[usable].astype(np.int32), heads[usable].astype(np.int32))), (size, size))
    distance, parent, _ = dijkstra(links, indices=starts, return_predecessors=True, min_only=True)
    path = [min(ends, key=distance.__getitem__)]
    if np.isinf(distance[path[0]]):
        return None
    while parent[path[-1]] >= 0:
        path.append(int(parent[path[-1]]))
    return int(distance[path[0]]), tuple(reversed(path))
