"""The Hungarian method as it is done by hand on a square matrix (after Kuhn, Flood and Munkres).

A forbidden cell stays empty; it is not given a huge cost. Padding has as many dummy rows and columns as the answer
leaves columns and rows unused, which also covers a target size and a matrix with no full matching.
"""

from collections.abc import Generator
from functools import partial
from itertools import count

from matchstep.methods.hungarian.events import (
    Adjust,
    Convert,
    DrawLines,
    PickZeros,
    ReadOff,
    Smallest,
    SubtractColumns,
    SubtractRows,
    SwapBoxes,
    Tick,
)
from matchstep.methods.shared.forest import Forest
from matchstep.methods.shared.network import Network
from matchstep.methods.shared.reductions.fitting import reduced_to_fit
from matchstep.model.graph import Arc, Goal, Graph
from matchstep.run.events import Event, Events


def hungarian_matrix(graph: Graph, goal: Goal) -> Events:
    return reduced_to_fit(graph, goal, partial(_solve_square, convert=goal.maximize), "padding")


def _solve_square(graph: Graph, goal: Goal, convert: bool) -> Generator[Event, None, Network]:
    network = Network(graph)
    if convert:
        largest = -min(graph.cost.values(), default=0)
        yield Convert(network.move_prices(dict.fromkeys(graph.men, largest)), largest)
    for lines, sign, event in ((graph.women, 1, SubtractRows), (graph.men, -1, SubtractColumns)):
        minima = tuple(min(_entries(network, line)) for line in lines)
        yield event(
            network.move_prices({line: sign * least for line, (least, _) in zip(lines, minima, strict=True)}), minima
        )
    for number in count(1):
        yield PickZeros(number, _pick_free_zeros(network))
        ticked = None
        while ticked is None and network.size < goal.size:
            ticked = yield from _tick(network)
        if ticked is None:
            break
        yield DrawLines(tuple(line for line in graph.vertices if (line in ticked) == (line in graph.men)))
        uncovered = (
            found
            for row in graph.women
            if row in ticked
            for found in _entries(network, row)
            if found[1][1] not in ticked
        )
        least, cell = min(uncovered)
        yield Smallest(least, cell)
        yield Adjust(network.move_prices(dict.fromkeys(sorted(ticked), least)), least)
    yield ReadOff()
    return network


def _entries(network: Network, line: int) -> list[tuple[int, Arc]]:
    cells = ((min(line, other), max(line, other)) for other in network.graph.neighbours[line])
    return [(network.reduced_cost(*cell), cell) for cell in cells]


def _zeros(network: Network, row: int) -> list[int]:
    return [column for entry, (_, column) in _entries(network, row) if not entry]


def _pick_free_zeros(network: Network) -> tuple[Arc, ...]:
    """Always from the row with the fewest free zeros, since it has the least choice."""
    free = {row: _zeros(network, row) for row in network.unmatched(network.graph.women)}
    picked = []
    while free := {
        row: left for row, zeros in free.items() if row not in network.mate and (left := network.unmatched(zeros))
    }:
        row = min(free, key=lambda row: len(free[row]))
        network.augment((row, free[row][0]))
        picked.append((row, free[row][0]))
    return tuple(picked)


def _tick(network: Network) -> Generator[Event, None, set[int] | None]:
    """The ticked rows and columns; or None, if the ticks led to one more box instead."""
    rows, reasons = network.unmatched(network.graph.women), Forest()
    ticked = set(rows)
    yield Tick(tuple(rows), ())
    while found := {column: row for row in reversed(rows) for column in _zeros(network, row) if column not in ticked}:
        columns = sorted(found)
        reasons.parent |= found
        yield Tick(tuple(columns), tuple((found[column], column) for column in columns))
        if unboxed := network.unmatched(columns):
            yield SwapBoxes(network.augment(reasons.path_to(unboxed[0])).path)
            return None
        rows = [network.mate[column] for column in columns]
        reasons.parent |= dict(zip(rows, columns, strict=True))
        ticked.update(columns, rows)
        yield Tick(tuple(rows), tuple(zip(rows, columns, strict=True)))
    return ticked
