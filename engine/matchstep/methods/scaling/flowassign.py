"""FlowAssign (Ramshaw and Tarjan, chapters 6 to 9), with SnugRefine or the TightRefine of §10.1.

Prices are integers in units of the last ε. C is max(2, C̄). Size 0 has no phases, and is proved by
the Hungarian method's first prices. Size `any` goes through the reduction of the report's §1.6.
"""

from collections.abc import Container, Generator, Iterator, Sequence
from functools import partial

from matchstep.methods.scaling.events import BeginScaling, OpeningRaise, Refined, Unmatch
from matchstep.methods.shared.choices import USUAL, Chooser
from matchstep.methods.shared.events.epsilon import Shrink
from matchstep.methods.shared.events.prices import Raise
from matchstep.methods.shared.forest import grow_forest
from matchstep.methods.shared.network import Network
from matchstep.methods.shared.queues import Buckets
from matchstep.methods.shared.reductions.stand_ins import with_stand_ins
from matchstep.methods.shared.rounding import power_above, round_prices
from matchstep.methods.shared.tight_paths import first_prices
from matchstep.methods.unweighted.hopcroft_karp import match_up_to
from matchstep.model.graph import Goal, Graph
from matchstep.run.events import Event, Events


def flowassign(
    graph: Graph, goal: Goal, q: int = 8, tight: bool = False, chooser: Chooser = USUAL
) -> Generator[Event, None, Network]:
    """Find some matching of the wanted size, then make it cheap by scaling ε down by factors of q."""
    if goal.any_size:
        return (yield from with_stand_ins(graph, partial(flowassign, q=q, tight=tight, chooser=chooser)))
    network = Network(graph)
    yield from match_up_to(network, goal.size)
    if not network.size:
        yield first_prices(network)
        return network
    network.fed = set(network.mate)
    network.unit = power_above(q, network.size + 2)
    epsilon = power_above(q, max(2, graph.largest_cost)) * network.unit
    yield BeginScaling(network.size, q, network.unit, epsilon, terminals=True)
    while epsilon > 1:
        epsilon //= q
        yield Shrink(epsilon)
        yield from refine(network, epsilon, q, tight, chooser)
    yield from round_prices(network, chooser)
    return network


def refine(network: Network, epsilon: int, q: int, tight: bool, chooser: Chooser = USUAL) -> Events:
    """Turn a (q·ε)-proper flow into an ε-proper one of the same value."""
    size = network.size
    surpluses = [woman for woman, _ in network.pairs]
    deficits = {man for _, man in network.pairs}
    network.mate.clear()
    yield Unmatch()
    yield _opening_raise(network, {*surpluses, *deficits}, (q - 1) * epsilon)
    while surpluses:
        limit = (4 * q + 4) * size // len(surpluses)  # Λ
        ends = yield from scaling_round(network, surpluses, deficits, epsilon, limit, tight, chooser=chooser)
        surpluses = [woman for woman in surpluses if woman not in ends]
        deficits -= ends
    yield Refined()


def scaling_round(
    network: Network,
    starts: Sequence[int],
    ends: Container[int],
    epsilon: int,
    limit: int,
    tight: bool,
    most: int | None = None,
    chooser: Chooser = USUAL,
) -> Generator[Event, None, set[int]]:
    """One forest, one price raise and one batch of augmentations. Returns the ends of the paths used."""
    links = partial(network.quantized_links, epsilon=epsilon)

    def length_zero(node: int) -> Iterator[int]:
        return (head for head, length in links(node) if length == 0)

    forest = yield from grow_forest(starts, ends, links, chooser.queue(Buckets(limit)))
    assert forest.goal is not None, "an augmenting path of length at most Λ always exists"
    reach = forest.distance[forest.goal]
    yield Raise(network.move_prices(forest.rises(reach, epsilon)), reach, forest.goal)
    terminals = network.graph.source, network.graph.sink
    paths = yield from chooser.paths(starts, ends, length_zero, shared=terminals, most=most)
    for path in paths:
        yield network.augment(path, men_rise=epsilon if tight else 0)
    return {end for path in paths for end in (path[0], path[-1])}


def _opening_raise(network: Network, stubs: set[int], step: int) -> OpeningRaise:
    """The raises of the report's Figure 7.4, in steps of (q − 1)ε."""
    graph = network.graph
    steps = {graph.source: 1, graph.sink: 2}
    steps |= {woman: 0 if woman in stubs else 1 for woman in graph.women}
    steps |= {man: 3 if man in stubs else 2 for man in graph.men}
    return OpeningRaise(network.move_prices({node: times * step for node, times in steps.items()}))
