"""The Hungarian method on the graph, and its flawed variants."""

from matchstep.methods.hungarian.checks import fewest_lines, lazy_invariant
from matchstep.methods.hungarian.hungarian import greedy_start, hungarian, single_tree
from matchstep.methods.hungarian.lazy import hungarian_lazy
from matchstep.methods.hungarian.matrix import hungarian_matrix
from matchstep.methods.shared.checks.arcs import EXACT
from matchstep.methods.shared.checks.bounds import BOUNDS
from matchstep.methods.shared.entries import REPORT
from matchstep.run.algorithm import FIXED_SIZES, Algorithm, Flaw, Line, Option
from matchstep.run.proof import proof

_FIRST_PRICES = ("price each woman at 0, each man at C̄", "prices")
_ALL_MAIDENS = ("  make every maiden a root, at ℓ = 0", "plant", "roots")


def _loop(roots: Line, stuck: str = "stop") -> tuple[Line, ...]:
    return (
        ("while more pairs are wanted:", "aim"),
        roots,
        ("  until a bachelor joins:", "reach"),
        ("    label men along the new links", "scan", "label"),
        (f"    if the heap is empty: {stuck}", "stuck"),
        ("    add the nearest man, then the partner", "select", "follow", "join"),
        ("  raise each v in the forest by ℓ(end) − ℓ(v)", "raise", "settle"),
        ("  trace the tight path to the bachelor", "paths"),
        ("  augment along it", "augment"),
    )


ALGORITHMS = (
    Algorithm(
        "hungarian",
        "Hungarian method",
        "Grows a shortest-path forest from all maidens; each matching on the way is the cheapest of its size.",
        "prices",
        f"{REPORT}, chapter 3",
        hungarian,
        (_FIRST_PRICES, *_loop(_ALL_MAIDENS)),
        (*BOUNDS, *EXACT, proof),
        options=(Option("flip", "Flip the sides", False, "Grow the forest from the bachelors; prices then fall."),),
    ),
    Algorithm(
        "hungarian-lazy",
        "Hungarian, lazy prices",
        "The same steps, with one offset δ₀ that raises the whole forest in constant time.",
        "prices",
        "a textbook's O(n² log n + nm) implementation, with a priority queue and one offset",
        hungarian_lazy,
        (
            _FIRST_PRICES,
            ("while more pairs are wanted:", "aim"),
            ("  δ₀ = 0; the maidens are the forest", "plant"),
            ("  until a bachelor joins:", "stuck"),
            ("    decrease keys along the new edges", "decrease-key", "scan", "keys"),
            ("    raise δ₀ to the least key", "shift"),
            ("    add that man and partner; store p − δ₀", "join", "follow"),
            ("  add δ₀ to the forest's stored prices", "write-back"),
            ("  augment along the tight path", "paths", "augment"),
        ),
        (*BOUNDS, *EXACT, lazy_invariant, proof),
    ),
    Algorithm(
        "hungarian-matrix",
        "Hungarian, on the matrix",
        "Subtract minima, cover the zeros with lines, adjust: the method of the exam room.",
        "hand",
        "Kuhn (1955) and Munkres (1957), in the form taught for working by hand",
        hungarian_matrix,
        (
            ("pad the matrix to a square", "reduce"),
            ("to maximize: take each from the largest", "convert"),
            ("subtract each row's minimum", "rows"),
            ("subtract each column's minimum", "columns"),
            ("box free zeros; until every row has one:", "pick"),
            ("  tick rows without a box, and follow on", "tick"),
            ("  if a box can be gained: shift boxes", "augment"),
            ("  cross out unticked rows, ticked columns", "lines"),
            ("  find the smallest uncovered entry", "smallest"),
            ("  subtract it there; add it at crossings", "adjust"),
            ("read off the boxes; drop the padding", "read-off", "map-back"),
        ),
        (*BOUNDS, *EXACT, fewest_lines, proof),
    ),
    Algorithm(
        "hungarian-single-tree",
        "Hungarian, single tree",
        "Searches from one maiden at a time.",
        "flawed",
        f"{REPORT}, §3.7",
        single_tree,
        (_FIRST_PRICES, *_loop(("  make just the next maiden a root", "plant", "roots"), "skip this maiden")),
        (*BOUNDS, *EXACT, proof),
        sizes=FIXED_SIZES,
        flaw=Flaw(
            "It loses the maiden bound, so it may be wrong if any woman stays unmatched.", ("maiden-bound", "proof")
        ),
    ),
    Algorithm(
        "hungarian-greedy-start",
        "Hungarian, greedy start",
        "Makes an edge tight at every vertex before the first search.",
        "flawed",
        f"{REPORT}, §3.7",
        greedy_start,
        (_FIRST_PRICES, ("move each price until an edge is tight", "greedy"), *_loop(_ALL_MAIDENS)),
        (*BOUNDS, *EXACT, proof),
        sizes=FIXED_SIZES,
        flaw=Flaw(
            "It loses both bounds, so it may be wrong unless the matching is perfect.",
            ("maiden-bound", "bachelor-bound", "proof"),
        ),
    ),
)
