"""Pairs that came from elsewhere, as a run of one step for the closing verdict to judge. A scenario can hold it."""

import re
from collections.abc import Iterable
from dataclasses import dataclass

from matchstep.model.errors import InputError
from matchstep.model.graph import Arc, Goal, Graph
from matchstep.model.problem import Problem
from matchstep.run.algorithm import Algorithm, Option, Options
from matchstep.run.closing_events import ForbiddenPair
from matchstep.run.events import Events, Level, PhaseEvent, aspects
from matchstep.run.proof import proof
from matchstep.run.state import State

_PAIR = re.compile(r"([0-9]{1,6}):([0-9]{1,6})")


@dataclass(frozen=True, slots=True)
class GivenAnswer(PhaseEvent):
    kind, level, changes = "answer", Level.PHASE, aspects("flow")
    pairs: tuple[Arc, ...]

    def apply(self, state: State) -> None:
        for pair in self.pairs:
            state.turn(pair)


def spell_pairs(pairs: Iterable[tuple[int, int]]) -> str:
    return " ".join(f"{row}:{column}" for row, column in pairs)


def _read_pairs(text: object) -> list[tuple[int, int]]:
    return sorted({(int(row), int(column)) for row, column in _PAIR.findall(str(text))})


class _PairsOption(Option):
    @property
    def takes(self) -> str:
        return "pairs of a row and a column, counted from 0, as in '0:1 1:0'"

    def read(self, given: object) -> str:
        if not all(map(_PAIR.fullmatch, str(given).split())):
            raise InputError(f"The option {self.name} takes {self.takes}, not {str(given)[:40]!r}.")
        return str(given)


def _outside(problem: Problem, options: Options) -> str | None:
    rows, columns = len(problem.left), len(problem.right)
    for row, column in _read_pairs(options["pairs"]):
        if row >= rows or column >= columns:
            return f"The answer's pair {row}:{column} is outside this {rows} × {columns} problem. Choose an algorithm."
    return None


def _put_forward(graph: Graph, goal: Goal, pairs: str) -> Events:
    arcs = [(row, graph.men[column]) for row, column in _read_pairs(pairs)]
    yield GivenAnswer(tuple(arc for arc in arcs if arc in graph.cost))
    if forbidden := [arc for arc in arcs if arc not in graph.cost]:
        yield ForbiddenPair(forbidden[0])


GIVEN_ANSWER = Algorithm(
    "given-answer",
    "A given answer",
    "Judges pairs that came from elsewhere.",
    "hand",
    "the answer that was saved with this problem",
    _put_forward,
    (("take the pairs as they were given", "answer"),),
    (proof,),
    options=(_PairsOption("pairs", "Pairs", "", "The answer to judge."),),
    unpromised=("proof",),
    refusal=_outside,
)
