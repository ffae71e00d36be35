"""The auctions, as the registry lists them."""

from dataclasses import replace

from matchstep.methods.auction.auction import auction
from matchstep.methods.auction.bertsekas_castanon import bertsekas_castanon
from matchstep.methods.auction.checks import epsilon_slackness
from matchstep.methods.auction.orlin_ahuja import orlin_ahuja
from matchstep.methods.shared.checks.arcs import EXACT
from matchstep.methods.shared.checks.bounds import BOUNDS
from matchstep.methods.shared.entries import (
    ALPHA,
    BOUNDS_AND_PROOF,
    REDUCTION,
    REPORT,
    SEARCH_KINDS,
    THESIS,
    run_directly_and_imperfect,
)
from matchstep.model.maximum_matching import maximum_size
from matchstep.model.problem import Problem
from matchstep.run.algorithm import Algorithm, Flaw, Line, Option, Options, SizeKind
from matchstep.run.proof import proof

_AUCTION_SIZES: tuple[SizeKind, ...] = ("max", "perfect", "any")
_AUCTION_CHECKS = (*BOUNDS, epsilon_slackness, *EXACT, proof)
_UNSCALED_STEPS = 200_000
"""Without scaling, how many steps of ε a price may have to climb."""


def _stale_prices(problem: Problem, options: Options) -> bool:
    """In a single phase from equal prices, those left over are never bid up."""
    return bool(options.get("scaling", True)) and run_directly_and_imperfect(problem, options)


def _no_reverse_bids(problem: Problem, options: Options) -> bool:
    return not options["reverse"] and (len(problem.left) != len(problem.right) or problem.size == "any")


def _would_not_end(problem: Problem, options: Options) -> str | None:
    if options["reduction"] == "none":
        if problem.size == "any":
            return "Size any needs a reduction. Set the option reduction to auto."
        if (largest := maximum_size(problem)) < (bidders := min(len(problem.left), len(problem.right))):
            return (
                f"Run directly, the bidding would never end: only {largest} of the {bidders} bidders can be matched at "
                "once. Set the option reduction to auto."
            )
    nodes = len(problem.left) + len(problem.right)
    if (
        not options.get("scaling", True)
        and (climb := int(abs(problem.amounts).max(initial=0)) * nodes**3) > _UNSCALED_STEPS
    ):
        return (
            f"Without scaling, a price war on costs this large or this fine could take some 10^{len(str(climb)) - 1} "
            f"bids; the limit is {_UNSCALED_STEPS:,}. Turn the option scaling on."
        )
    return None


def _auction_code(*phase: Line, unless: str = "a perfect matching is wanted and exists") -> tuple[Line, ...]:
    """In the bidders' terms, so that it reads the same whichever side bids."""
    return (
        (f"reduce, unless {unless}", "reduce"),
        ("price every object at 0; choose a first ε", "auction"),
        ("until a phase has had ε = 1/(n + 1):", "sold"),
        ("  divide ε by α, if scaling; unmatch everyone", "bidding"),
        ("  while a bidder is unmatched:", "turn"),
        ("    find its best and second-best offers", "weigh"),
        ("    take the best; make it dearer by gap + ε", "bid"),
        *phase,
        ("round the prices", "round"),
        ("undo the reduction", "map-back"),
    )


_DIRECT = Flaw(
    "Run directly, it loses the bound on the larger side, so it may be wrong.", BOUNDS_AND_PROOF, _stale_prices
)

ALGORITHMS = (
    Algorithm(
        "auction",
        "Auction",
        "Women outbid one another for men, by at least ε each time.",
        "local",
        f"Bertsekas, as told in {THESIS}, chapter 3 and Algorithm 4.12",
        auction,
        _auction_code(),
        _AUCTION_CHECKS,
        options=(
            ALPHA,
            Option("scaling", "ε-scaling", True, "Off: one phase at the last ε, open to price wars."),
            REDUCTION,
        ),
        sizes=_AUCTION_SIZES,
        flaw=_DIRECT,
        refusal=_would_not_end,
        time="O(n·m·log(nC)) with scaling",
        when="Everyone will be matched, and you want a simple method whose bids can run in parallel.",
    ),
    Algorithm(
        "bertsekas-castanon",
        "Bertsekas–Castañón–Tsaknakis",
        "An auction for unbalanced graphs: those left over then bid in reverse, down to a threshold λ.",
        "local",
        "the forward and modified reverse auction of Bertsekas, Castañón and Tsaknakis (1993), reconstructed",
        bertsekas_castanon,
        _auction_code(
            ("  λ is the price of the cheapest matched object", "threshold"),
            ("  while an unmatched object is dearer than λ:", "turn", "weigh"),
            ("    if a bidder would gain over ε at λ: win it", "reverse-bid"),
            ("    or else go to λ", "give-up"),
            unless="every bidder can and must be matched",
        ),
        _AUCTION_CHECKS,
        options=(
            ALPHA,
            Option("reverse", "Reverse bids", True, "Off: forward bids alone, which shows why they are needed."),
            replace(
                REDUCTION,
                choices=("auto", "none"),
                help="auto doubles a graph whose smaller side cannot all be matched.",
            ),
        ),
        sizes=_AUCTION_SIZES,
        flaw=Flaw(
            "Without reverse bids it loses the bound on the larger side, so it may be wrong.",
            BOUNDS_AND_PROOF,
            _no_reverse_bids,
        ),
        refusal=_would_not_end,
        time="none is claimed here",
        when="You want an auction on unequal sides, without doubling the graph.",
    ),
    Algorithm(
        "orlin-ahuja",
        "Orlin–Ahuja",
        "Bids while that is cheap, then matches the last few along shortest paths.",
        "local",
        f"Orlin and Ahuja (1992), reconstructed from the sketch in {REPORT}, §4.5",
        orlin_ahuja,
        _auction_code(
            ("    but rest it once its best is patience·⌈√n⌉·ε up", "rest"),
            ("  for each resting bidder: search by ⌊reduced/ε⌋", *SEARCH_KINDS, "follow"),
            ("    make the forest dearer, and augment", "raise", "paths", "augment"),
        ),
        _AUCTION_CHECKS,
        options=(
            ALPHA,
            Option(
                "patience",
                "Patience",
                1,
                "A bidder rests once its best offer has risen this many times ⌈√n⌉·ε.",
                span=(1, 100),
            ),
            REDUCTION,
        ),
        sizes=_AUCTION_SIZES,
        flaw=_DIRECT,
        refusal=_would_not_end,
        time="O(m·√n·log(nC)) as published; not claimed for this reconstruction",
        when="You want an auction that cannot get caught in a long price war.",
    ),
)
