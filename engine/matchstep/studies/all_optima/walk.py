"""The way from one optimum to all of them, as a run, so that the usual checks judge each optimum that it shows."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import partial

from matchstep.methods.shared.checks.arcs import EXACT
from matchstep.methods.shared.checks.bounds import BOUNDS
from matchstep.model.graph import Arc, Path
from matchstep.model.problem import restate
from matchstep.model.progress import Progress, silent
from matchstep.run.algorithm import Algorithm
from matchstep.run.events import Events
from matchstep.run.proof import proof
from matchstep.run.running import Run
from matchstep.run.state import State
from matchstep.studies.all_optima.checks import classes
from matchstep.studies.all_optima.events import (
    Components,
    Count,
    Cycle,
    FirstOptimum,
    KeepTight,
    Never,
    Permanent,
    Prefer,
    Replaceable,
    Swap,
)
from matchstep.studies.all_optima.listing import cycles
from matchstep.studies.all_optima.preferring import Tier, tier_by_tier
from matchstep.studies.all_optima.ties import Pair, Ties

NAME = "all-optima"
_PSEUDOCODE = (
    ("solve once, and keep the prices", "optimum"),
    ("keep only the tight edges", "tight"),
    ("find the strongly connected components", "components"),
    ("inside a component: replaceable", "replaceable"),
    ("matched, between components: permanent", "permanent"),
    ("any other edge: never optimal", "never"),
    ("to list: trim the edges on no cycle",),
    ("  fix one edge, and list the rest",),
    ("  find a cycle through that edge", "cycle"),
    ("  turn it, and list the rest again", "swap", "count"),
    ("for each tier: solve again among the optima", "prefer"),
)


class _Walk(Run):
    def events(self, state: State) -> Events:
        for event in self.algorithm.run():
            event.apply(state)
            yield event


def walk(ties: Ties, tiers: Sequence[Tier], limit: int, progress: Progress = silent) -> Run:
    """It shows up to `limit` optima, and then the choice among all of them that the tiers make."""
    steps = partial(_steps, ties, tiers, limit, progress)
    citation = "Vargas Magaña (2017), chapters 2 and 4, with Fukuda and Matsui's splitting and Uno's trimming"
    bounds = BOUNDS if 2 * len(ties.pairs) < len(ties.problem.left) + len(ties.problem.right) else ()
    algorithm = Algorithm(
        NAME, "All optima", "", "prices", citation, steps, _PSEUDOCODE, (*bounds, *EXACT, classes, proof)
    )
    return _Walk(restate(ties.problem, size=None if ties.problem.size == "any" else len(ties.pairs)), algorithm, {})


def _steps(ties: Ties, tiers: Sequence[Tier], limit: int, progress: Progress) -> Events:
    def arcs(pairs: Sequence[Pair]) -> tuple[Arc, ...]:
        return tuple(sorted({(row, len(ties.problem.left) + column) for row, column in pairs}))

    yield FirstOptimum(arcs(ties.pairs), ties.price)
    yield KeepTight()
    members = defaultdict(list)
    for node, number in enumerate(ties.component.tolist()):
        members[number].append(node)
    source = len(ties.price) - 2
    yield Components(tuple(tuple(group) for group in members.values() if len(group) > 1 and group[0] < source))
    yield Replaceable(arcs(ties.edges(ties.replaceable)))
    yield Permanent(arcs(ties.edges(ties.permanent)))
    yield Never(arcs(ties.edges(ties.never)))
    listed, complete = 1, True
    for cycle in cycles(ties, progress):
        if listed == limit:
            complete = False
            break
        nodes = tuple(_with_sink(cycle, len(ties.problem.left), source)) if ties.problem.size == "any" else cycle
        yield Cycle(nodes, listed)
        yield Swap(nodes)
        listed += 1
    yield Count(listed, complete)
    for number, (tier, left) in enumerate(zip(tiers, tier_by_tier(ties, tiers, progress), strict=True), 1):
        yield Prefer(number, arcs(tier), arcs(left.pairs), left.unique)


def _with_sink(cycle: Path, women: int, source: int) -> Iterator[int]:
    """Where the source stands for both terminals: women meet the source, and men the sink."""
    yield cycle[0]
    for place, node in enumerate(cycle[1:], 1):
        if node == source:
            yield from dict.fromkeys(
                source if cycle[beside] < women else source + 1 for beside in (place - 1, place + 1)
            )
        else:
            yield node
