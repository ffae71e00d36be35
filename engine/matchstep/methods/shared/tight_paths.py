"""The moves of any method that keeps exact prices: the first prices, a search, and a raise with its augmentation."""

from collections.abc import Generator, Iterator, Sequence

from matchstep.methods.shared.choices import USUAL, Chooser
from matchstep.methods.shared.events.prices import FirstPrices, Raise
from matchstep.methods.shared.events.search import Paths
from matchstep.methods.shared.forest import Forest, grow_forest
from matchstep.methods.shared.network import Network
from matchstep.methods.shared.queues import Heap
from matchstep.run.events import Event, Events


def first_prices(network: Network) -> FirstPrices:
    """Women at 0 and men at C̄, so that no reduced cost is negative."""
    graph = network.graph
    network.move_prices(dict.fromkeys(graph.men, graph.largest_cost))
    return FirstPrices(tuple((vertex, network.price[vertex]) for vertex in graph.vertices))


def search_from(
    network: Network, roots: Sequence[int], flip: bool = False, chooser: Chooser = USUAL
) -> Generator[Event, None, Forest]:
    """Grow a forest by reduced costs until an unmatched vertex opposite joins. With `flip`, the roots are men."""
    graph = network.graph

    def idle_edges(vertex: int) -> Iterator[tuple[int, int]]:
        mate = network.mate.get(vertex)
        for other in graph.neighbours[vertex]:
            if other != mate:
                yield other, network.reduced_cost(other, vertex) if flip else network.reduced_cost(vertex, other)

    goals = set(network.unmatched(graph.women if flip else graph.men))
    return grow_forest(roots, goals, idle_edges, chooser.queue(Heap()), tight_mates=network.mate, backward=flip)


def raise_and_augment(network: Network, forest: Forest, end: int, chooser: Chooser = USUAL) -> Events:
    """Move the forest's prices until the path to `end` is tight, and use that path."""
    reach = forest.distance[end]
    yield Raise(network.move_prices(forest.rises(reach, -1 if forest.backward else 1)), reach, end)
    path = chooser.tight_path(forest.path_along_links(end))
    yield Paths((path,))
    yield network.augment(path)
