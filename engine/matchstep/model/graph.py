"""The bipartite graph that algorithms run on, and the goal that they run for.

Nodes are numbered: women, men, the source, the sink, then any middle nodes. Costs are integers, always
to be minimized: a maximization arrives with its signs turned.
"""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

from matchstep.model.problem import Problem

Arc = tuple[int, int]
"""Two nodes in the network's direction: source → woman → man → sink."""
Link = tuple[int, int]
"""Two nodes in the residual digraph's direction: along an idle arc, or against a saturated one."""
Path = tuple[int, ...]


@dataclass(frozen=True, eq=False)
class Graph:
    left: tuple[str, ...]
    right: tuple[str, ...]
    cost: Mapping[Arc, int]
    """Every arc but the dummy arcs, which join the source to each woman and each man to the sink."""
    middle: tuple[str, ...] = ()

    @cached_property
    def women(self) -> range:
        return range(len(self.left))

    @cached_property
    def men(self) -> range:
        return range(len(self.left), self.source)

    @cached_property
    def source(self) -> int:
        return len(self.left) + len(self.right)

    @cached_property
    def sink(self) -> int:
        return self.source + 1

    @cached_property
    def vertices(self) -> range:
        """The women and the men."""
        return range(self.source)

    @cached_property
    def labels(self) -> tuple[str, ...]:
        """One for each node."""
        return (*self.left, *self.right, "source", "sink", *self.middle)

    @cached_property
    def neighbours(self) -> tuple[tuple[int, ...], ...]:
        """For each node, those that an edge joins it to, in rising order."""
        around: list[list[int]] = [[] for _ in self.labels]
        for tail, head in self.cost:
            around[tail].append(head)
            around[head].append(tail)
        return tuple(tuple(sorted(nodes)) for nodes in around)

    @cached_property
    def largest_cost(self) -> int:
        """C̄: the largest magnitude of a cost."""
        return max(map(abs, self.cost.values()), default=0)

    @cached_property
    def arrays(self) -> tuple[NDArray[np.intp], NDArray[np.intp], NDArray[Any]]:
        """Tails, heads and costs, in the order of `cost`."""
        ends = np.array(list(self.cost), dtype=np.intp).reshape(-1, 2)
        costs = np.array(list(self.cost.values()), dtype=np.int64 if self.largest_cost < 2**62 else object)
        return ends[:, 0], ends[:, 1], costs

    def dummy_arc(self, vertex: int) -> Arc:
        return (self.source, vertex) if vertex in self.women else (vertex, self.sink)

    def arc(self, link: Link) -> Arc:
        """The arc that underlies a link."""
        tail, head = link
        if {tail, head} == {self.source, self.sink}:
            return self.sink, self.source
        forward = link in self.cost or tail == self.source or head == self.sink
        return link if forward else (head, tail)


@dataclass(frozen=True)
class Goal:
    size: int
    """Stop at this many pairs, or sooner if no larger matching exists."""
    any_size: bool = False
    """Stop, too, when one more pair would not lower the cost."""
    perfect: bool = False
    maximize: bool = False
    """Whether the costs are negated values."""


def mates(pairs: Iterable[Arc]) -> dict[int, int]:
    """Both ends of each pair, each leading to the other."""
    return {one: other for pair in pairs for one, other in (pair, pair[::-1])}


def graph_of(problem: Problem) -> Graph:
    costs = -problem.amounts if problem.maximize else problem.amounts
    arcs = zip(problem.rows.tolist(), (problem.columns + len(problem.left)).tolist(), strict=True)
    return Graph(problem.left, problem.right, dict(zip(arcs, costs.tolist(), strict=True)))


def goal_of(problem: Problem) -> Goal:
    most = min(len(problem.left), len(problem.right))
    size = min(problem.size, most) if isinstance(problem.size, int) else most
    return Goal(size, any_size=problem.size == "any", perfect=problem.size == "perfect", maximize=problem.maximize)
