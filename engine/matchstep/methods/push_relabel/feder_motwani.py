"""Feder and Motwani's compression, then push-relabel on the smaller network (Goldberg and Kennedy, §5).

Clique stripping picks k men one at a time, by the method of conditional expectations: it halves the range of men
again and again, keeping the half that promises more common neighbours. Departures from their procedure:

- Their k = ⌊δ·log n / log(2n²/m)⌋, here with δ = 1/2, is 0 or 1 at classroom size, which saves nothing. So k is at
  least `width`; when that saves no edge, smaller k are tried, and stripping ends when k = 2 saves none.
- Their neighbourhood trees are replaced by a matrix product that gives the same counts, so their time bound is not met.
"""

import math
from collections import defaultdict
from typing import Any

import numpy as np
from numpy.typing import NDArray

from matchstep.methods.push_relabel.events import Compress, NothingToStrip, Strip
from matchstep.methods.push_relabel.push_relabel import push_relabel
from matchstep.methods.shared.events.reductions import MapBack
from matchstep.model.graph import Arc, Goal, Graph
from matchstep.run.events import Events


def feder_motwani(graph: Graph, goal: Goal, width: int = 3, updates: bool = True) -> Events:
    bicliques = []
    for women, men in _partition(graph, width):
        bicliques.append((women, men))
        yield Strip(women, men)
    if not bicliques:
        yield NothingToStrip()
        yield from push_relabel(graph, goal, updates)
        return
    stripped = {(woman, man) for women, men in bicliques for woman in women for man in men}
    arcs = [arc for arc in graph.cost if arc not in stripped]
    for middle, (women, men) in enumerate(bicliques, graph.sink + 1):
        arcs += [*((woman, middle) for woman in women), *((middle, man) for man in men)]
    middles = tuple(f"w{number}" for number in range(1, len(bicliques) + 1))
    compressed = Graph(graph.left, graph.right, dict.fromkeys(arcs, 0), middles)
    yield Compress(compressed, tuple(graph.vertices))
    flow = yield from push_relabel(compressed, goal, updates)
    yield MapBack(_pairs(graph, flow))


def _partition(graph: Graph, width: int) -> list[tuple[tuple[int, ...], tuple[int, ...]]]:
    left, n = len(graph.left), max(len(graph.left), len(graph.right))
    adjacent = np.zeros((left, len(graph.right)), dtype=bool)
    adjacent[graph.arrays[0], graph.arrays[1] - left] = True
    bicliques = []
    while edges := int(adjacent.sum()):
        widest = min(len(graph.right), max(width, int(math.log(n) / 2 / math.log(2 * n * n / edges))))
        found = (_strip(adjacent, k) for k in range(widest, 1, -1))
        women, men = next(
            ((women, men) for women, men in found if len(women) * len(men) > len(women) + len(men)), ([], [])
        )
        if not women:
            break
        adjacent[np.ix_(women, men)] = False
        bicliques.append((tuple(women), tuple(left + man for man in sorted(men))))
    return bicliques


def _strip(adjacent: NDArray[Any], k: int) -> tuple[list[int], list[int]]:
    """k men, and the women who are adjacent to them all."""
    women, men, chosen = np.arange(len(adjacent)), list(range(adjacent.shape[1])), []
    for still_to_choose in range(k - 1, -1, -1):
        rows = adjacent[women][:, men]
        # For each woman, the ordered ways to finish the choice among her neighbours, once one more is fixed.
        ways = [math.perm(max(degree - 1, 0), still_to_choose) for degree in rows.sum(axis=1).tolist()]
        promise = (np.array(ways, dtype=np.int64) @ rows).tolist()
        low, high = 0, len(men)
        while high - low > 1:
            half = (low + high) // 2
            first = sum(promise[low:half]) * (high - half) >= sum(promise[half:high]) * (half - low)
            low, high = (low, half) if first else (half, high)
        women = women[rows[:, low]]
        chosen.append(men.pop(low))
    return women.tolist(), chosen


def _pairs(graph: Graph, flow: list[Arc]) -> tuple[Arc, ...]:
    """Whoever sends into a middle node may take anyone that it sends to, since they share a biclique."""
    senders: defaultdict[int, list[int]] = defaultdict(list)
    for tail, head in flow:
        if head > graph.sink:
            senders[head].append(tail)
    return tuple(
        sorted((senders[tail].pop(0) if tail > graph.sink else tail, head) for tail, head in flow if head in graph.men)
    )
