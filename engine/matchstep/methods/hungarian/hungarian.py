"""The Hungarian method (Ramshaw and Tarjan, chapter 3), and the two shortcuts that §3.7 warns of.

The report flips the graph so that women are the majority; here that is the caller's choice. A flipped run is
told in the user's orientation: its forest grows from the bachelors, against the links, and its prices fall.
Stopping at the best size (`any`) is not in the report.
"""

from matchstep.methods.hungarian.events import GreedyPrice
from matchstep.methods.shared.choices import USUAL, Chooser
from matchstep.methods.shared.events.prices import Settle
from matchstep.methods.shared.events.search import Aim
from matchstep.methods.shared.network import Network
from matchstep.methods.shared.tight_paths import first_prices, raise_and_augment, search_from
from matchstep.model.graph import Goal, Graph
from matchstep.run.events import Events


def hungarian(graph: Graph, goal: Goal, flip: bool = False, chooser: Chooser = USUAL) -> Events:
    """Grow a matching one pair at a time, each the cheapest of its size."""
    network = Network(graph)
    yield first_prices(network)
    yield from grow_matching(network, goal, flip, chooser)


def single_tree(graph: Graph, goal: Goal) -> Events:
    """Flawed: search from one maiden at a time. A maiden who cannot augment now never will."""
    network = Network(graph)
    yield first_prices(network)
    for maiden in graph.women:
        if network.size == goal.size:
            return
        yield Aim(network.size + 1)
        forest = yield from search_from(network, [maiden])
        if forest.goal is not None:
            yield from raise_and_augment(network, forest, forest.goal)


def greedy_start(graph: Graph, goal: Goal) -> Events:
    """Flawed: first raise each woman, then lower each man, until one of their edges is tight."""
    network = Network(graph)
    yield first_prices(network)
    for vertex in graph.vertices:
        slacks = [(network.reduced_cost(*graph.arc((vertex, other))), other) for other in graph.neighbours[vertex]]
        slack, partner = min(slacks, default=(0, vertex))
        if slack:
            yield GreedyPrice(network.move_prices({vertex: slack if vertex in graph.women else -slack}), partner)
    yield from grow_matching(network, goal, flip=False)


def grow_matching(network: Network, goal: Goal, flip: bool, chooser: Chooser = USUAL) -> Events:
    graph = network.graph
    while network.size < goal.size:
        yield Aim(network.size + 1)
        maidens, bachelors = network.unmatched(graph.women), network.unmatched(graph.men)
        forest = yield from search_from(network, bachelors if flip else maidens, flip, chooser)
        if goal.any_size:
            # A tight augmenting path costs its maiden's price less its bachelor's, so it pays only within this gap.
            gap = network.price[bachelors[0]] - network.price[maidens[0]]
            if forest.goal is None or forest.distance[forest.goal] >= gap:
                yield Settle(network.move_prices(forest.rises(gap, -1 if flip else 1)), gap)
                return
        if forest.goal is None:
            return
        yield from raise_and_augment(network, forest, forest.goal, chooser)
