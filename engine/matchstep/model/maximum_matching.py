"""A maximum matching and its size ν, where a method or a check must know it beforehand. SciPy finds it."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

from matchstep.model.graph import Graph
from matchstep.model.problem import Problem


def sparse_matrix(values: Any, rows: Any, columns: Any, shape: tuple[int, int]) -> Any:
    from scipy.sparse import csr_array

    return csr_array((values, (rows.astype(np.int32), columns.astype(np.int32))), shape=shape)


def maximum_matching(rows: NDArray[Any], columns: NDArray[Any], women: int, men: int) -> NDArray[np.intp]:
    """Each woman's man, or −1. It is found as a flow: `maximum_bipartite_matching` takes minutes on banded graphs."""
    from scipy.sparse.csgraph import maximum_flow

    source, sink = women + men, women + men + 1
    tails = np.concatenate([np.full(women, source), rows, np.arange(women, source)])
    heads = np.concatenate([np.arange(women), women + columns, np.full(men, sink)])
    network = sparse_matrix(np.ones(len(tails), np.int32), tails, heads, (sink + 1, sink + 1))
    flow = maximum_flow(network, source, sink, method="dinic").flow.tocoo()
    used = (flow.data > 0) & (flow.row < women)
    husband = np.full(women, -1, dtype=np.intp)
    husband[flow.row[used]] = flow.col[used] - women
    return husband


def maximum_size(of: Graph | Problem) -> int:
    women, men = len(of.left), len(of.right)
    rows, columns = (of.rows, of.columns) if isinstance(of, Problem) else (of.arrays[0], of.arrays[1] - women)
    if len(rows) in (0, women * men):
        return min(women, men, len(rows))
    return int((maximum_matching(rows, columns, women, men) >= 0).sum())
