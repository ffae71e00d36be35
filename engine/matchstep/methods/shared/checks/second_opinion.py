"""Facts about a State as NetworkX finds them, so that a check shares no search with the algorithm that it judges.

NetworkX is imported on first use, so that `import matchstep` does not wait for it.
"""

from collections.abc import Callable, Container
from functools import lru_cache
from typing import TYPE_CHECKING

from matchstep.model.graph import Graph, Link, Path
from matchstep.run.state import State

if TYPE_CHECKING:
    import networkx


@lru_cache(maxsize=4)
def _both_ways(graph: Graph) -> "networkx.DiGraph[int]":
    """Every link that the residual digraph could have."""
    import networkx as nx

    arcs = [*graph.cost, *map(graph.dummy_arc, graph.vertices)]
    digraph: nx.DiGraph[int] = nx.DiGraph([*arcs, *(arc[::-1] for arc in arcs)])
    digraph.add_nodes_from(range(len(graph.labels)))
    return digraph


def residual_digraph(state: State, usable: Callable[[Link], bool] = lambda link: True) -> "networkx.DiGraph[int]":
    """The usable links of the state. Where it has no source and sink, they are joined to the unmatched vertices."""
    import networkx as nx

    graph = state.graph

    def is_link(tail: int, head: int) -> bool:
        arc = graph.arc((tail, head))
        saturated = arc in state.flow if arc in graph.cost else state.married(min(arc))
        return (arc == (tail, head)) != saturated and usable((tail, head))

    view: nx.DiGraph[int] = nx.subgraph_view(_both_ways(graph), filter_edge=is_link)
    return view


def shortest_augmenting_path(state: State, avoiding: Container[int] = ()) -> Path | None:
    """From a maiden to a bachelor, with fewest links."""
    import networkx as nx

    digraph = residual_digraph(state, lambda link: link[0] not in avoiding and link[1] not in avoiding)
    try:
        return tuple(nx.bidirectional_shortest_path(digraph, state.graph.source, state.graph.sink)[1:-1])
    except nx.NetworkXNoPath:
        return None


@lru_cache(maxsize=4)
def maximum_matching_size(graph: Graph) -> int:
    """ν."""
    import networkx as nx

    edges: nx.Graph[int] = nx.Graph(list(graph.cost))
    return len(nx.bipartite.maximum_matching(edges, [woman for woman in graph.women if woman in edges])) // 2


def cyclic_components(digraph: "networkx.DiGraph[int]") -> list[set[int]]:
    """The strongly connected components that have more than one node."""
    import networkx as nx

    return [component for component in nx.strongly_connected_components(digraph) if len(component) > 1]
