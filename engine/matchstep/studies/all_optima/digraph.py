"""Components and paths in a digraph that is given as arrays of tails and heads.

SciPy is imported on first use, so that `import matchstep` does not wait for it.
"""

from typing import Any

import numpy as np
from numpy.typing import NDArray

Nodes = NDArray[np.int32]


def _adjacency(nodes: int, tails: Nodes, heads: Nodes) -> Any:
    from scipy.sparse import csr_array

    starts = np.zeros(nodes + 1, dtype=np.int32)
    np.cumsum(np.bincount(tails, minlength=nodes), out=starts[1:])
    return csr_array((np.ones(len(tails)), heads[np.argsort(tails, kind="stable")], starts), shape=(nodes, nodes))


def strong_components(nodes: int, tails: Nodes, heads: Nodes) -> Nodes:
    """A number for each node, equal where two nodes can reach each other."""
    from scipy.sparse.csgraph import connected_components

    numbers: Nodes = connected_components(_adjacency(nodes, tails, heads), connection="strong")[1]
    return numbers


def shortest_path(nodes: int, tails: Nodes, heads: Nodes, start: int, end: int) -> list[int]:
    """The nodes of a path with fewest links. There must be one."""
    from scipy.sparse.csgraph import breadth_first_order

    parent = breadth_first_order(_adjacency(nodes, tails, heads), start)[1]
    path = [end]
    while path[-1] != start:
        path.append(int(parent[path[-1]]))
    return path[::-1]
