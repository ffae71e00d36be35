"""The all-maidens Hungarian method on a NumPy matrix, without events, for the verdicts and charts that need the best.

It takes the same steps as `hungarian`, but for ties. All maidens share one price, so each column's minimum over
the maidens is kept from search to search; and men at equal distance join the forest in one batch.
"""

from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from matchstep.model.graph import goal_of
from matchstep.model.problem import Problem
from matchstep.run.certificate import Certificate

_SINGLE = -1


@dataclass
class _Forest:
    distance: NDArray[Any]
    """Of each man."""
    men: NDArray[np.intp]
    """The married men who joined, in order."""
    bachelor: int | None


class _Matrix:
    def __init__(self, problem: Problem) -> None:
        rows, columns = len(problem.left), len(problem.right)
        costs = -problem.amounts if problem.maximize else problem.amounts
        largest = max(int(costs.max()), -int(costs.min())) if len(costs) else 0
        # No price or distance exceeds (2s + 2)·C̄ (Ramshaw and Tarjan, Prop 3-9). An absent edge costs `far` times 4,
        # so any way across it is at least `far`, and no sum leaves the type chosen here.
        self.far = 4 * (min(rows, columns) + 2) * (largest + 1)
        kind = np.int32 if 8 * self.far < 2**31 else np.int64 if 8 * self.far < 2**63 else object
        self.cost = np.full((rows, columns), 4 * self.far, dtype=kind)
        self.cost[problem.rows, problem.columns] = costs
        self.by_column = np.ascontiguousarray(self.cost.T)
        self.woman_price = np.zeros(rows, dtype=kind)
        self.man_price = np.full(columns, largest, dtype=kind)
        self.largest = largest
        self.husband = np.full(rows, _SINGLE, dtype=np.intp)
        self.wife = np.full(columns, _SINGLE, dtype=np.intp)
        self.maidens = np.arange(rows)
        self.nearest_maiden = np.zeros(columns, dtype=np.intp)
        self.least_cost = np.zeros(columns, dtype=kind)
        self.find_nearest_maidens(np.arange(columns))

    def find_nearest_maidens(self, men: NDArray[np.intp]) -> None:
        if len(men) and len(self.maidens):
            self.nearest_maiden[men] = self.maidens[self.by_column[men][:, self.maidens].argmin(axis=1)]
            self.least_cost[men] = self.by_column[men, self.nearest_maiden[men]]

    def search(self) -> _Forest:
        distance = self.least_cost - self.woman_price[self.maidens[0]] + self.man_price
        waiting = distance.copy()
        # A man who has joined gets a prohibitive price here, so that no offer puts him back in the queue.
        price = self.man_price.copy()
        batches, bachelor = [np.empty(0, dtype=np.intp)], None
        while (nearest := waiting.min()) < self.far:
            men = (waiting == nearest).nonzero()[0]
            distance[men] = nearest
            wives = self.wife[men]
            if wives.min() == _SINGLE:
                bachelor = int(men[wives.argmin()])
                break
            batches.append(men)
            waiting[men] = price[men] = 3 * self.far
            offers = self.cost[wives] + (nearest - self.woman_price[wives])[:, None]
            np.minimum(waiting, (offers[0] if len(men) == 1 else offers.min(axis=0)) + price, out=waiting)
        return _Forest(distance, np.concatenate(batches), bachelor)

    def raise_prices(self, forest: _Forest, reach: int) -> None:
        rises = np.maximum(reach - forest.distance[forest.men], 0)
        self.woman_price[self.maidens] += reach
        self.woman_price[self.wife[forest.men]] += rises
        self.man_price[forest.men] += rises

    def augment(self, forest: _Forest, man: int) -> None:
        """Walk back from the bachelor along tight edges, each time to the woman who joined earliest."""
        wives = self.wife[forest.men]
        while True:
            woman = int(self.nearest_maiden[man])
            if self.least_cost[man] + self.man_price[man] != self.woman_price[woman]:
                tight = self.by_column[man, wives] + self.man_price[man] == self.woman_price[wives]
                woman = int(wives[tight.argmax()])
            self.wife[man], self.husband[woman], man = woman, man, int(self.husband[woman])
            if man == _SINGLE:
                break
        self.maidens = self.maidens[self.maidens != woman]
        self.find_nearest_maidens((self.nearest_maiden == woman).nonzero()[0])


def solve_dense(problem: Problem) -> Certificate:
    matrix, goal = _Matrix(problem), goal_of(problem)
    women, men = range(len(problem.left)), range(len(problem.right))
    cover = (tuple(women), ()) if len(women) <= len(men) else ((), tuple(men))
    for _ in range(goal.size):
        forest = matrix.search()
        gap = matrix.largest - int(matrix.woman_price[matrix.maidens[0]])
        if goal.any_size and (forest.bachelor is None or forest.distance[forest.bachelor] >= gap):
            matrix.raise_prices(forest, gap)
            break
        if forest.bachelor is None:
            unreached = np.setdiff1d((matrix.husband != _SINGLE).nonzero()[0], matrix.wife[forest.men])
            cover = tuple(unreached.tolist()), tuple(forest.men.tolist())
            break
        matrix.raise_prices(forest, forest.distance[forest.bachelor])
        matrix.augment(forest, forest.bachelor)
    pairs = tuple((woman, man) for woman, man in enumerate(matrix.husband.tolist()) if man != _SINGLE)
    return Certificate(
        pairs, (tuple(matrix.woman_price.tolist()), tuple(matrix.man_price.tolist())), problem.scale, cover
    )


def best_by_size(problem: Problem) -> list[int]:
    """The least total of scaled costs at each size from 0 to the maximum."""
    matrix, totals = _Matrix(problem), [0]
    while len(totals) <= min(matrix.cost.shape) and (forest := matrix.search()).bachelor is not None:
        matrix.raise_prices(forest, forest.distance[forest.bachelor])
        # A tight augmenting path costs its maiden's price less its bachelor's.
        totals.append(totals[-1] + int(matrix.woman_price[matrix.maidens[0]]) - matrix.largest)
        matrix.augment(forest, forest.bachelor)
    return totals
