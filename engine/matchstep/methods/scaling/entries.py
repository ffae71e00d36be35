"""FlowAssign and Gabow–Tarjan, as the registry lists them."""

from dataclasses import replace
from functools import partial

from matchstep.methods.scaling import checks, speed_checks
from matchstep.methods.scaling.flowassign import flowassign
from matchstep.methods.scaling.gabow_tarjan import gabow_tarjan
from matchstep.methods.shared.checks.arcs import EXACT
from matchstep.methods.shared.checks.bounds import BOUNDS
from matchstep.methods.shared.checks.paths import disjoint_paths, longer_paths, maximal_paths
from matchstep.methods.shared.entries import (
    BOUNDS_AND_PROOF,
    REDUCTION,
    REPORT,
    ROUNDING,
    SEARCH_KINDS,
    run_directly_and_imperfect,
)
from matchstep.run.algorithm import FIXED_SIZES, Algorithm, Flaw, Line, Option
from matchstep.run.checks import Check
from matchstep.run.proof import proof

Q = Option("q", "Scaling factor q", 8, "ε is divided by q from one phase to the next.", span=(2, 1024))
HOPCROFT_KARP_KINDS = ("layers", "look", "layer", "stuck", "probe", "paths", "augment")
_GABOW_TARJAN_INVARIANTS = checks.multiples, checks.epsilon_proper, checks.epsilon_tight, checks.acyclic


def _pseudocode(augment: str) -> tuple[Line, ...]:
    return (
        ("match s pairs by Hopcroft–Karp", *HOPCROFT_KARP_KINDS),
        ("if s = 0: price men at C̄, and stop", "prices"),
        ("add source and sink; prices 0; ε above C", "scale"),
        ("until ε < 1/(s + 2): divide ε by q", "epsilon"),
        ("  unmatch, leaving surpluses and deficits", "unmatch"),
        ("  raise by 0, 1, 2 or 3 times (q − 1)·ε", "open"),
        ("  while there is a surplus:", "refined"),
        ("    grow a forest to the nearest deficit", *SEARCH_KINDS),
        ("    raise each v in it by (ℓ(end) − ℓ(v))·ε", "raise"),
        ("    find a maximal set of length-0 paths", "probe", "paths"),
        (f"    {augment}", "augment"),
        *ROUNDING,
    )


def _checks(matched_edges: Check) -> tuple[Check, ...]:
    invariants = checks.pseudoflow, checks.multiples, checks.epsilon_proper, matched_edges, checks.acyclic
    speed = speed_checks.later_searches, speed_checks.inflation, speed_checks.search_depth, speed_checks.rounds
    return (*BOUNDS, *invariants, maximal_paths, longer_paths, disjoint_paths, *speed, *EXACT, proof)


ALGORITHMS = (
    Algorithm(
        "flowassign",
        "FlowAssign",
        "Scales ε down on a network whose source and sink keep the two bounds.",
        "scaling",
        f"{REPORT}, chapters 6–9",
        flowassign,
        _pseudocode("augment along each"),
        _checks(checks.snug),
        options=(Q,),
        time="O(m·√s·log(sC))",
        when="The graph is large and lopsided, or few pairs are wanted, and the costs are modest whole numbers.",
    ),
    Algorithm(
        "flowassign-tight",
        "FlowAssign, tight",
        "FlowAssign that raises the men on each path by ε, to keep matched edges ε-tight.",
        "scaling",
        f"{REPORT}, §10.1",
        partial(flowassign, tight=True),
        _pseudocode("augment along each; its men rise by ε"),
        _checks(checks.epsilon_tight),
        options=(Q,),
        time="O(m·√s·log(sC))",
        when="As for FlowAssign, if you want matched edges of length 0. It scans more in the lab.",
    ),
    Algorithm(
        "gabow-tarjan",
        "Gabow–Tarjan",
        "FlowAssign's forerunner, with no source or sink. Right on perfect matchings; flawed on others.",
        "scaling",
        f"Gabow and Tarjan (1989), as told in {REPORT}, §4.3",
        gabow_tarjan,
        (
            ("if asked: reduce to a perfect matching", "reduce"),
            ("if no pair can be had: price men at C̄; stop", "prices"),
            ("set prices to 0, and ε above C", "scale"),
            ("until ε < 1/2n: divide ε by q", "epsilon"),
            ("  unmatch everyone", "unmatch"),
            ("  raise every man by (q − 1)·ε", "open"),
            ("  while more pairs are wanted:", "refined"),
            ("    grow a forest to the nearest bachelor", *SEARCH_KINDS),
            ("    raise each v in it by (ℓ(end) − ℓ(v))·ε", "raise"),
            ("    take length-0 paths while they fit and are wanted", "probe", "paths"),
            ("    augment along each; its men rise by ε", "augment"),
            *ROUNDING,
            ("undo the reduction", "map-back"),
        ),
        (*BOUNDS, *_GABOW_TARJAN_INVARIANTS, maximal_paths, speed_checks.later_searches, *EXACT, proof),
        options=(Q, replace(REDUCTION, default="none")),
        sizes=FIXED_SIZES,
        flaw=Flaw(
            "On an imperfect matching it loses both bounds between phases, so it may be wrong.",
            BOUNDS_AND_PROOF,
            run_directly_and_imperfect,
        ),
        time="O(m·√n·log(nC))",
        when="Everyone will be matched, the graph is large and sparse, and the costs are modest whole numbers.",
    ),
)
