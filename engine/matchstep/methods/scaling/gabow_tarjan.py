"""Gabow and Tarjan's scaling algorithm, in the terms of Ramshaw and Tarjan's §4.3: TightRefine with no source or sink.

Only the prices pass from phase to phase, so on an imperfect matching it loses both bounds (§4.4). Their own
way to exact prices is not used: FlowAssign's rounding does the same job.
"""

from collections.abc import Generator
from functools import partial

from matchstep.methods.scaling.events import BeginScaling, OpeningRaise, Refined, Unmatch
from matchstep.methods.scaling.flowassign import scaling_round
from matchstep.methods.shared.events.epsilon import Shrink
from matchstep.methods.shared.network import Network
from matchstep.methods.shared.reductions.fitting import reduced_to_fit
from matchstep.methods.shared.rounding import power_above, round_prices
from matchstep.methods.shared.tight_paths import first_prices
from matchstep.model.graph import Goal, Graph
from matchstep.run.events import Event, Events


def gabow_tarjan(graph: Graph, goal: Goal, q: int = 8, reduction: str = "none") -> Events:
    return reduced_to_fit(graph, goal, partial(_scale, q=q), reduction)


def _scale(graph: Graph, goal: Goal, q: int) -> Generator[Event, None, Network]:
    network, size, n = Network(graph), goal.size, max(len(graph.left), len(graph.right))
    if not size:
        yield first_prices(network)
        return network
    network.unit = power_above(q, 2 * n)
    epsilon = power_above(q, max(2, graph.largest_cost)) * network.unit
    yield BeginScaling(size, q, network.unit, epsilon, terminals=False, perfect=size == n)
    while epsilon > 1:
        epsilon //= q
        yield Shrink(epsilon)
        if network.mate:
            network.mate.clear()
            yield Unmatch()
        yield OpeningRaise(network.move_prices(dict.fromkeys(graph.men, (q - 1) * epsilon)))
        while network.size < size:
            maidens, bachelors = network.unmatched(graph.women), set(network.unmatched(graph.men))
            # The last phase's matching offers a path of at most `size` idle edges, none longer than 2q + 1.
            limit = (4 * q + 4) * size
            yield from scaling_round(network, maidens, bachelors, epsilon, limit, tight=True, most=size - network.size)
        yield Refined()
    yield from round_prices(network)
    return network
