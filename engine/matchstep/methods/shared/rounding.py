"""From prices that are right to within the last ε to exact ones (Ramshaw and Tarjan, §6.3)."""

from matchstep.methods.shared.choices import USUAL, Chooser
from matchstep.methods.shared.events.epsilon import BadOffset, ChooseOffset, Doubts, Round
from matchstep.methods.shared.network import Network
from matchstep.model.graph import Arc
from matchstep.run.events import Events


def round_prices(network: Network, chooser: Chooser = USUAL) -> Events:
    """Round every price down, after adding an offset that leaves all arcs proper: usually the least.

    A proper arc stays proper whatever the offset, and idle edges must be proper already. An arc that is improper by
    d ticks rules out the d offsets that would put a whole number between its ends.
    """
    graph, unit, fed = network.graph, network.unit, network.fed
    doubtful = [(arc, True) for arc in network.pairs]
    if fed is not None:
        doubtful += [(graph.dummy_arc(vertex), vertex in fed) for vertex in graph.vertices]
    ruled_out: dict[int, Arc] = {}
    improper = []
    for arc, saturated in doubtful:
        reduced = network.reduced_cost(*arc)
        excess, lower_end = (reduced, arc[0]) if saturated else (-reduced, arc[1])
        if excess > 0:
            improper.append(arc)
        for tick in range(1, excess + 1):
            ruled_out.setdefault((-tick - network.price[lower_end]) % unit, arc)
    offset = chooser.offset(next(k for k in range(unit) if k not in ruled_out), ruled_out)
    yield Doubts(tuple(improper))
    if ruled_out:
        yield BadOffset(*min(ruled_out.items()))
    yield ChooseOffset(offset, tuple(sorted(ruled_out.items())))
    moves = {node: (price + offset) // unit * unit - price for node, price in enumerate(network.price)}
    yield Round(network.move_prices(moves), offset)


def power_above(base: int, bound: int) -> int:
    """The least power of `base` that exceeds `bound`."""
    power = 1
    while power <= bound:
        power *= base
    return power
