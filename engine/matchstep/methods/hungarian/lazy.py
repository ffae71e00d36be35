"""The Hungarian method with one offset δ₀, so that a price update takes constant time.

Invariant: a node in the forest has true price stored + δ₀, any other its stored price; and a waiting man's slack,
his least reduced cost from the forest, is his key − δ₀. The textbook's potential on the right is the negative of
the price here, which makes one rule serve both sides. It asks for a perfect matching; with every maiden a root, the
same steps serve any size. A binary heap stands in for its Fibonacci heap.
"""

from collections.abc import Generator

from matchstep.methods.hungarian.events import (
    DecreaseKey,
    Enter,
    EnterMate,
    KeepKey,
    Keyed,
    OpenPhase,
    ShiftOffset,
    WriteBack,
)
from matchstep.methods.shared.events.search import Aim, Paths, Stuck
from matchstep.methods.shared.forest import Forest
from matchstep.methods.shared.network import Network
from matchstep.methods.shared.queues import Heap
from matchstep.methods.shared.tight_paths import first_prices
from matchstep.model.graph import Goal, Graph, Path
from matchstep.run.events import Event, Events


def hungarian_lazy(graph: Graph, goal: Goal) -> Events:
    network = Network(graph)
    yield first_prices(network)
    while network.size < goal.size:
        yield Aim(network.size + 1)
        if (path := (yield from _Phase(network).run(goal.any_size))) is None:
            return
        yield Paths((path,))
        yield network.augment(path)


class _Phase:
    """While it runs, `network.price` holds the stored prices."""

    def __init__(self, network: Network) -> None:
        self.network = network
        self.offset = 0
        self.queue = Heap()
        self.key: dict[int, int] = {}
        self.forest = Forest()
        self.members: set[int] = set()

    def run(self, any_size: bool) -> Generator[Event, None, Path | None]:
        network, price, forest = self.network, self.network.price, self.forest
        maidens = tuple(network.unmatched(network.graph.women))
        # At size `any`, a pair pays only while the maidens are cheaper than the bachelors.
        gap = network.graph.largest_cost - price[maidens[0]] if any_size else None
        self.members.update(maidens)
        yield OpenPhase(maidens, stored=tuple(price[maiden] for maiden in maidens))
        yield from self._scan(maidens)
        while (man := self.queue.take()) is not None and (gap is None or self.key[man] < gap):
            if slack := self.key[man] - self.offset:
                self.offset += slack
                yield ShiftOffset(slack, self.offset, man)
            yield Enter(man, forest.parent[man], self._enter(man))
            if man not in network.mate:
                forest.goal = man
                break
            woman = network.mate[man]
            forest.parent[woman] = man
            yield EnterMate(woman, man, self._enter(woman))
            yield from self._scan((woman,))
        if forest.goal is None and gap is not None:
            rest, self.offset = gap - self.offset, gap
            yield ShiftOffset(rest, self.offset, None)
        elif forest.goal is None:
            yield Stuck(maidens)
        network.move_prices(dict.fromkeys(self.members, self.offset))
        yield WriteBack(self.offset)
        return None if forest.goal is None else forest.path_to(forest.goal)

    def _enter(self, node: int) -> int:
        self.members.add(node)
        self.network.price[node] -= self.offset
        return self.network.price[node]

    def _scan(self, women: tuple[int, ...]) -> Events:
        decreased: dict[int, None] = {}
        for woman in women:
            for man in self.network.graph.neighbours[woman]:
                if man in self.members:
                    continue
                # The true slack plus δ₀: the δ₀ in the woman's true price cancels.
                key, previous = self.network.reduced_cost(woman, man), self.key.get(man)
                if previous is None or key < previous:
                    self.key[man], self.forest.parent[man], decreased[man] = key, woman, None
                    self.queue.put(man, key)
                    yield DecreaseKey(woman, man, key, previous)
                else:
                    yield KeepKey(woman, man, key)
        yield Keyed(women, tuple(decreased))
