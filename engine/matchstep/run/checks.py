"""The theorems, tested on a State. Checks share no arithmetic with the algorithms."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Literal

from matchstep.model.exact import Exact
from matchstep.model.graph import Arc
from matchstep.run.events import Aspect
from matchstep.run.state import State

Status = Literal["holds", "fails", "n/a"]


@dataclass(frozen=True, slots=True)
class Verdict:
    status: Status
    detail: str
    """A few words with the numbers that were compared."""
    numbers: tuple[Exact, ...] = ()
    """Those numbers. For an inequality: the side that should be smaller, then the other."""
    nodes: tuple[int, ...] = ()
    """The nodes that witness it."""
    arcs: tuple[Arc, ...] = ()


def verdict(
    holds: bool, detail: str, numbers: tuple[Exact, ...] = (), nodes: tuple[int, ...] = (), arcs: tuple[Arc, ...] = ()
) -> Verdict:
    return Verdict("holds" if holds else "fails", detail, numbers, nodes, arcs)


def not_applicable(reason: str) -> Verdict:
    return Verdict("n/a", reason)


def at_most(holds: bool) -> str:
    """The sign to print between two sides that should be in order."""
    return "≤" if holds else ">"


@dataclass(frozen=True)
class Check:
    name: str
    title: str
    why: str
    """Why it matters, for a student."""
    reads: frozenset[Aspect]
    """It is computed again only after an event that changes one of these."""
    run: Callable[[State], Verdict]


def check(name: str, title: str, why: str, *reads: Aspect) -> Callable[[Callable[[State], Verdict]], Check]:
    return lambda run: Check(name, title, why, frozenset((*reads, "graph")), run)
