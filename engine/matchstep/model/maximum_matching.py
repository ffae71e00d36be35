"""ν, the size of a maximum matching, where a method or a check must know it beforehand. SciPy finds it."""

from typing import Any

import numpy as np

from matchstep.model.graph import Graph
from matchstep.model.problem import Problem


def maximum_size(of: Graph | Problem) -> int:
    from scipy.sparse import csr_array
    from scipy.sparse.csgraph import maximum_bipartite_matching

    ends: Any = (of.rows, of.columns) if isinstance(of, Problem) else (of.arrays[0], of.arrays[1] - len(of.left))
    if not len(ends[0]):
        return 0
    rows, columns = (end.astype(np.int32) for end in ends)
    adjacency = csr_array((np.ones(len(rows), dtype=np.int8), (rows, columns)), shape=(len(of.left), len(of.right)))
    return int((maximum_bipartite_matching(adjacency) >= 0).sum())
