"""Maximum matching, with the costs ignored."""

from matchstep.methods.shared.checks.paths import disjoint_paths, longer_paths, maximal_paths
from matchstep.methods.shared.entries import REPORT, THESIS
from matchstep.methods.unweighted.checks import best_so_far, is_matching
from matchstep.methods.unweighted.glover import first_gap, glover
from matchstep.methods.unweighted.hopcroft_karp import hopcroft_karp
from matchstep.methods.unweighted.labeling import labeling
from matchstep.model.problem import Problem
from matchstep.run.algorithm import FIXED_SIZES, Algorithm, Options
from matchstep.run.proof import proof


def _not_convex(problem: Problem, options: Options) -> str | None:
    if (gap := first_gap(problem)) is None:
        return None
    row, before, after = gap
    return (
        f"glover needs a convex graph, in which each row's columns are consecutive. Row {row + 1} "
        f"({problem.left[row]!r}) has {problem.right[before]!r} and {problem.right[after]!r}, but not "
        f"{problem.right[before + 1]!r} between them. "
        "Reorder the columns, or use hopcroft-karp."
    )


ALGORITHMS = (
    Algorithm(
        "labeling",
        "Labeling method",
        "One augmenting path at a time; ends on König's cover and Hall's set.",
        "unweighted",
        f"{THESIS}, Algorithm 2.5",
        labeling,
        (
            ("cancel all labels; the maidens wait", "fresh"),
            ("while a vertex waits, scan it:", "look", "scan-vertex"),
            ("  a woman labels unlabelled neighbours",),
            ("  a married man labels the partner",),
            ("  a bachelor: trace the labels back,", "paths"),
            ("    augment, and start again", "augment"),
            ("nobody waits: the matching is maximum", "stuck"),
            ("name a set with too few neighbours", "violator", "hall"),
            ("cover: labelled men, unlabelled women", "cover"),
        ),
        (is_matching, proof),
        sizes=FIXED_SIZES,
        weighted=False,
        time="O(n·m)",
        when="There are no costs, and you are working by hand or want Hall's set.",
    ),
    Algorithm(
        "hopcroft-karp",
        "Hopcroft–Karp",
        "Sorts the nodes into layers, then uses many shortest augmenting paths at once.",
        "unweighted",
        f"{REPORT}, chapter 5",
        hopcroft_karp,
        (
            ("while more pairs are wanted:",),
            ("  put the maidens in layer 0", "layers"),
            ("  add layers until one holds a bachelor", "look", "layer"),
            ("  if the layers run out first: stop", "stuck"),
            ("  take disjoint paths while they fit and are wanted", "probe", "paths"),
            ("  augment along each", "augment"),
        ),
        (is_matching, maximal_paths, longer_paths, disjoint_paths, proof),
        sizes=FIXED_SIZES,
        weighted=False,
        time="O(m·√s)",
        when="There are no costs. This is the usual choice.",
    ),
    Algorithm(
        "glover",
        "Glover",
        "For intervals: each man in turn takes the woman who is about to run out of choices.",
        "unweighted",
        f"Glover (1967), as told in {THESIS}, Algorithm 2.6",
        glover,
        (
            ("for each man, from first to last:",),
            ("  list the maidens whose intervals reach here", "sweep"),
            ("  match the one whose interval ends first", "augment"),
        ),
        (is_matching, best_so_far, proof),
        sizes=FIXED_SIZES,
        weighted=False,
        refusal=_not_convex,
        rank=1,
        time="O(n) with a special data structure; O(m) as built here",
        when="There are no costs, and each woman's choices form an interval.",
    ),
)
