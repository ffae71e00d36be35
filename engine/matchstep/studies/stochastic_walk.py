"""A stochastic problem as a run: the transformation, the Hungarian method on its result, and what that is worth."""

from dataclasses import dataclass, replace

from matchstep.methods.registry import plan
from matchstep.model.exact import Exact
from matchstep.model.graph import Arc
from matchstep.model.problem import Problem
from matchstep.model.scenario import Risk
from matchstep.run.closing_events import Ending
from matchstep.run.events import Event, Events, Level, PhaseEvent, aspects
from matchstep.run.running import Run
from matchstep.run.state import State
from matchstep.studies.stochastic import Plan, blind_plan, idle_total, transformed

_WORKED_EDGES = 6
"""The transformation of any further edge is a step only at the finest detail."""


@dataclass(frozen=True, slots=True)
class Stakes(PhaseEvent):
    kind, level = "stakes", Level.PHASE
    idle: Exact
    """The expected total with no pairs."""


@dataclass(frozen=True, slots=True)
class Transform(Event):
    kind = "transform"
    arc: Arc
    cost: Exact
    """As the user gave it."""
    chances: tuple[Exact, Exact]
    penalties: tuple[Exact, Exact]


@dataclass(frozen=True, slots=True)
class TransformAnother(Transform):
    kind, level = "transform-another", Level.SCAN


@dataclass(frozen=True, slots=True)
class Expect(PhaseEvent):
    kind, level = "expect", Level.PHASE
    idle: Exact


@dataclass(frozen=True, slots=True)
class IgnoreRisk(Event):
    kind, level, changes = "ignore-risk", Level.PHASE, aspects("proof")
    arcs: tuple[Arc, ...]
    plan: Plan
    idle: Exact

    def apply(self, state: State) -> None:
        state.part(Ending).cheaper = self.arcs


@dataclass(frozen=True)
class _UnderRisk(Run):
    given: Problem
    risk: Risk

    def events(self, state: State) -> Events:
        given, risk, men = self.given, self.risk, state.graph.men
        idle = idle_total(given, risk)
        yield Stakes(idle)
        for number, (row, column, cost) in enumerate(given.edges):
            yield (Transform if number < _WORKED_EDGES else TransformAnother)(
                (row, men[column]),
                cost,
                (risk.left_presence[row], risk.right_presence[column]),
                (risk.left_penalty[row], risk.right_penalty[column]),
            )
        yield from super().events(state)
        yield Expect(idle)
        blind = blind_plan(given, risk)
        last = IgnoreRisk(tuple((row, men[column]) for row, column in blind.pairs), blind, idle)
        last.apply(state)
        yield last


def walk(problem: Problem, risk: Risk) -> Run:
    run = plan(transformed(problem, risk), "hungarian")
    pseudocode = (
        ("total the expected penalties with no pairs", "stakes"),
        ("credit each edge with what it saves of them", "transform", "transform-another"),
        *run.algorithm.pseudocode,
        ("add the two totals", "expect", "ignore-risk"),
    )
    citation = f"Vargas Magaña (2017), chapter 6, and {run.algorithm.citation}"
    algorithm = replace(run.algorithm, pseudocode=pseudocode, citation=citation)
    return _UnderRisk(run.problem, algorithm, run.options, problem, risk)
