"""The rule cards of the FlowAssign lessons, followed to the letter as on paper, give a proof on a new problem.

The numbers in the comments are those of the cards. Nothing here comes from the engine but the answer to compare with.
"""

import math
import random
from fractions import Fraction
from itertools import count, pairwise

import networkx as nx
import pytest

import matchstep


class Paper:
    def __init__(self, costs, size):
        self.women, self.men = ["x1", "x2", "x3"], ["y1", "y2", "y3"]
        self.cost = {(x, y): costs[i][j] for i, x in enumerate(self.women) for j, y in enumerate(self.men)}
        self.cost |= {("S", x): 0 for x in self.women} | {(y, "T"): 0 for y in self.men}
        pairs = list(zip(self.women, self.men, strict=True))[:size]
        self.saturated = {arc for x, y in pairs for arc in (("S", x), (x, y), (y, "T"))}
        self.price = dict.fromkeys(["S", "T", *self.women, *self.men], Fraction(0))

    def reduced(self, arc):
        return self.cost[arc] - self.price[arc[0]] + self.price[arc[1]]

    def links(self, epsilon):
        """Inside Refine, 3."""
        digraph = nx.DiGraph()
        for arc in self.cost:
            steps = math.ceil(self.reduced(arc) / epsilon)
            link, length = (arc[::-1], 1 - steps) if arc in self.saturated else (arc, steps)
            assert length >= 0
            digraph.add_edge(*link, weight=length)
        return digraph

    def refine(self, epsilon, q):
        pairs = {arc for arc in self.saturated if "S" not in arc and "T" not in arc}
        surpluses, deficits = {x for x, _ in pairs}, {y for _, y in pairs}
        self.saturated -= pairs  # 1
        for node in self.price:  # 2
            steps = 0 if node in surpluses else 3 if node in deficits else 1 if node[0] in "Sx" else 2
            self.price[node] += steps * (q - 1) * epsilon
        while surpluses:  # 6
            label = nx.multi_source_dijkstra_path_length(self.links(epsilon), surpluses)  # 4
            d = min(label[y] for y in deficits if y in label)
            for node in label:
                self.price[node] += max(0, d - label[node]) * epsilon
            zero = nx.DiGraph([link for *link, length in self.links(epsilon).edges(data="weight") if not length])
            for x, y in [(x, y) for x in sorted(surpluses) for y in sorted(deficits)]:  # 5
                if x in zero and y in zero and nx.has_path(zero, x, y):
                    path = nx.shortest_path(zero, x, y)
                    self.saturated ^= {link if link in self.cost else link[::-1] for link in pairwise(path)}
                    zero.remove_nodes_from(set(path) - {"S", "T"})
                    surpluses, deficits = surpluses - {x}, deficits - {y}

    def round(self, epsilon):
        ruled_out = {-self.price[arc[1]] % 1 for arc in self.saturated if self.reduced(arc) == epsilon}  # 1, 2
        offset = next(k * epsilon for k in count() if k * epsilon not in ruled_out)  # 3
        self.price = {node: math.floor(price + offset) for node, price in self.price.items()}  # 4
        return offset


@pytest.mark.parametrize("q", [2, 4])
def test_the_cards_are_enough(q):
    offsets = set()
    for seed in (*range(15), 86):  # The last is the rare case that needs an offset.
        draw, size = random.Random(seed), 2 + seed % 2
        costs = [[draw.randint(1, 9) for _ in range(3)] for _ in range(3)]
        paper = Paper(costs, size)
        epsilon = Fraction(next(q**power for power in count() if q**power > max(2, *paper.cost.values())))
        while epsilon >= Fraction(1, size + 2):
            epsilon /= q
            paper.refine(epsilon, q)
        offsets.add(paper.round(epsilon))
        for arc in paper.cost:  # Rounding, 5
            assert paper.reduced(arc) <= 0 if arc in paper.saturated else paper.reduced(arc) >= 0
            assert paper.reduced(arc) == 0 or arc not in paper.saturated or "S" in arc or "T" in arc
        assert sum(paper.cost[arc] for arc in paper.saturated) == matchstep.solve(costs, size=size).cost
    assert len(offsets) > 1
