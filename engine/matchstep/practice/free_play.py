"""A matching and prices that someone chose by hand, as a run of one step, so that the usual checks judge it."""

import math
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass

from matchstep.methods.shared.checks.arcs import EXACT
from matchstep.methods.shared.checks.bounds import BOUNDS
from matchstep.model.errors import InputError
from matchstep.model.exact import Exact
from matchstep.model.graph import Arc
from matchstep.model.problem import Problem, restate
from matchstep.run.algorithm import Algorithm
from matchstep.run.closing_events import Ending
from matchstep.run.dense import solve_dense
from matchstep.run.events import Events, Level, PhaseEvent, aspects
from matchstep.run.proof import audit, proof
from matchstep.run.running import Run
from matchstep.run.state import State


@dataclass(frozen=True, slots=True)
class HandChoice(PhaseEvent):
    kind, level, changes = "proposal", Level.PHASE, aspects("graph")
    pairs: tuple[Arc, ...]
    prices: tuple[int, ...]
    unit: int
    best: Exact
    """The best total of this size, in the user's sign and units."""

    def apply(self, state: State) -> None:
        state.unit = self.unit
        state.set_prices(enumerate(self.prices))
        for pair in self.pairs:
            state.turn(pair)
        state.part(Ending).claimed = bool(self.pairs)


class _ByHand(Run):
    def events(self, state: State) -> Events:
        for event in self.algorithm.run():
            event.apply(state)
            yield event


def judge_choice(problem: Problem, pairs: Sequence[tuple[int, int]], prices: Sequence[Exact]) -> Run:
    """`pairs` are edges; `prices` are the women's, then the men's. The claim is: best of its own size."""
    for column, takers in Counter(column for _, column in pairs).most_common(1):
        if takers > 1:
            raise InputError(f"{problem.right[column]} is taken {takers} times. In a matching nobody is in two pairs.")
    problem = restate(problem, size=len(pairs))
    unit = math.lcm(*((price * problem.scale).denominator for price in prices))
    event = HandChoice(
        tuple((row, len(problem.left) + column) for row, column in pairs),
        tuple(int(price * problem.scale * unit) for price in prices),
        unit,
        audit(problem, solve_dense(problem)).cost,
    )
    return _ByHand(
        problem,
        Algorithm("by-hand", "By hand", "", "hand", "", lambda: iter([event]), (), (*BOUNDS, *EXACT, proof)),
        {},
    )
