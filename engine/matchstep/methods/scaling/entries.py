"""FlowAssign and Gabow–Tarjan, as the registry lists them."""

from dataclasses import replace
from functools import partial

from matchstep.methods.scaling import checks
from matchstep.methods.scaling.flowassign import flowassign
from matchstep.methods.scaling.gabow_tarjan import gabow_tarjan
from matchstep.methods.shared.checks.arcs import EXACT
from matchstep.methods.shared.checks.bounds import BOUNDS
from matchstep.methods.shared.entries import (
    BOUNDS_AND_PROOF,
    REDUCTION,
    REPORT,
    SEARCH_KINDS,
    run_directly_and_imperfect,
)
from matchstep.run.algorithm import FIXED_SIZES, Algorithm, Flaw, Line, Option
from matchstep.run.checks import Check
from matchstep.run.proof import proof

Q = Option("q", "Scaling factor q", 8, "ε is divided by q from one phase to the next.", span=(2, 1024))
HOPCROFT_KARP_KINDS = ("layers", "look", "layer", "stuck", "probe", "paths", "augment")


def _pseudocode(augment: str) -> tuple[Line, ...]:
    return (
        ("match s pairs by Hopcroft–Karp", *HOPCROFT_KARP_KINDS),
        ("add source and sink; prices 0; ε above C", "scale", "prices"),
        ("until ε < 1/(s + 2): divide ε by q", "epsilon"),
        ("  unmatch, leaving surpluses and deficits", "unmatch"),
        ("  raise prices until all arcs are ε-proper", "open"),
        ("  while there is a surplus:", "refined"),
        ("    grow a forest to the nearest deficit", *SEARCH_KINDS),
        ("    raise each v in it by (ℓ(end) − ℓ(v))·ε", "raise"),
        ("    find a maximal set of length-0 paths", "probe", "paths"),
        (f"    {augment}", "augment"),
        ("round the prices, all with one offset", "offset", "round"),
    )


def _checks(matched_edges: Check) -> tuple[Check, ...]:
    invariants = checks.pseudoflow, checks.multiples, checks.epsilon_proper, matched_edges, checks.acyclic
    return (*BOUNDS, *invariants, checks.inflation, checks.search_depth, checks.rounds, *EXACT, proof)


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
            ("set prices to 0, and ε above C", "scale", "prices"),
            ("until ε < 1/2n: divide ε by q", "epsilon"),
            ("  unmatch everyone", "unmatch"),
            ("  raise every man by (q − 1)·ε", "open"),
            ("  while more pairs are wanted:", "refined"),
            ("    grow a forest to the nearest bachelor", *SEARCH_KINDS),
            ("    raise each v in it by (ℓ(end) − ℓ(v))·ε", "raise"),
            ("    find a maximal set of length-0 paths", "probe", "paths"),
            ("    augment along each; its men rise by ε", "augment"),
            ("round the prices, all with one offset", "offset", "round"),
            ("undo the reduction", "map-back"),
        ),
        (*BOUNDS, checks.multiples, checks.epsilon_proper, checks.epsilon_tight, checks.acyclic, *EXACT, proof),
        options=(Q, replace(REDUCTION, default="none")),
        sizes=FIXED_SIZES,
        flaw=Flaw(
            "On an imperfect matching it loses both bounds between phases, so it may be wrong.",
            BOUNDS_AND_PROOF,
            run_directly_and_imperfect,
        ),
    ),
)
