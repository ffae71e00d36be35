"""Changes to a scenario's problem. Each gives a new scenario, with its preferences and risks kept in step."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from itertools import count
from typing import Literal

from matchstep.model.errors import InputError
from matchstep.model.exact import Exact
from matchstep.model.problem import Edge, are_ranks, from_edges, restate
from matchstep.model.scenario import Risk, Scenario

Side = Literal[0, 1]
"""0 for the left, 1 for the right."""


def set_costs(scenario: Scenario, costs: Mapping[tuple[int, int], Exact | None]) -> Scenario:
    """None takes an edge away."""
    merged = {(row, column): cost for row, column, cost in scenario.problem.edges} | dict(costs)
    edges = [(*cell, cost) for cell, cost in merged.items() if cost is not None]
    return _rebuilt(scenario, _labels(scenario), edges)


def rename(scenario: Scenario, side: Side, index: int, label: str) -> Scenario:
    if not label.strip():
        raise InputError("A label cannot be empty.")
    labels = _labels(scenario)
    labels[side][index] = label.strip()
    return _rebuilt(scenario, labels, scenario.problem.edges)


def add_node(scenario: Scenario, side: Side) -> Scenario:
    labels = _labels(scenario)
    names = (f"{'xy'[side]}{number}" for number in count(len(labels[side]) + 1))
    labels[side].append(next(name for name in names if name not in labels[side]))
    risk = _risk_columns(scenario)
    for column, usual in ((side, 1), (side + 2, 0)) if risk else ():
        risk[column].append(usual)
    return _rebuilt(_with_risk(scenario, risk), labels, scenario.problem.edges)


def remove_node(scenario: Scenario, side: Side, index: int) -> Scenario:
    labels, risk = _labels(scenario), _risk_columns(scenario)
    if len(labels[side]) == 1:
        raise InputError("Each side needs at least one node.")
    del labels[side][index]
    for column in risk[side::2]:
        del column[index]

    def moved(cell: Sequence[int]) -> tuple[int, int]:
        ends = list(cell)
        if ends[side] > index:
            ends[side] -= 1
        return ends[0], ends[1]

    edges = [(*moved(edge[:2]), edge[2]) for edge in scenario.problem.edges if edge[side] != index]
    tiers = tuple(tuple(moved(cell) for cell in tier if cell[side] != index) for tier in scenario.preferences)
    return _rebuilt(_with_risk(replace(scenario, preferences=tiers), risk), labels, edges)


def _labels(scenario: Scenario) -> list[list[str]]:
    return [list(scenario.problem.left), list(scenario.problem.right)]


def _risk_columns(scenario: Scenario) -> list[list[Exact]]:
    risk = scenario.risk
    columns = (risk.left_presence, risk.right_presence, risk.left_penalty, risk.right_penalty) if risk else ()
    return [list(column) for column in columns]


def _with_risk(scenario: Scenario, columns: list[list[Exact]]) -> Scenario:
    return replace(scenario, risk=Risk(*map(tuple, columns))) if columns else scenario


def _rebuilt(scenario: Scenario, labels: list[list[str]], edges: Sequence[Edge]) -> Scenario:
    before = scenario.problem
    problem = restate(from_edges(labels[0], labels[1], edges), maximize=before.maximize, size=before.size)
    if places := before.places:
        owner_of = dict(zip(_labels(scenario)[places.side], places.owners, strict=True))
        places = replace(places, owners=tuple(owner_of.get(label, label) for label in labels[places.side]))
    problem = replace(problem, places=places, ranked=before.ranked and are_ranks(problem))
    cells = {edge[:2] for edge in edges}
    tiers = (tuple(cell for cell in tier if cell in cells) for tier in scenario.preferences)
    return replace(scenario, problem=problem, position=None, preferences=tuple(filter(None, tiers)))
