"""What the entries of several families have in common."""

from matchstep.model.graph import goal_of
from matchstep.model.maximum_matching import maximum_size
from matchstep.model.problem import Problem
from matchstep.run.algorithm import Option, Options

ALPHA = Option("alpha", "Scaling factor α", 4, "ε is divided by α from one phase to the next.", span=(2, 1024))


REDUCTION = Option(
    "reduction",
    "Reduction",
    "auto",
    "How a graph with no perfect matching is made to have one: auto doubles it, padding adds dummies, "
    "and none runs the method directly, which shows its flaw.",
    choices=("auto", "padding", "none"),
)


BOUNDS_AND_PROOF = ("maiden-bound", "bachelor-bound", "proof")


def run_directly_and_imperfect(problem: Problem, options: Options) -> bool:
    size = min(goal_of(problem).size, maximum_size(problem)) if options["reduction"] == "none" else None
    return size is not None and size < max(len(problem.left), len(problem.right))


SEARCH_KINDS = ("plant", "roots", "scan", "label", "select", "join", "reach")


ROUNDING = (
    ("find the offsets that would spoil an arc", "doubts", "bad-offset"),
    ("add another to every price; round down", "offset", "round"),
)


REPORT = "Ramshaw and Tarjan, On Minimum-Cost Assignments in Unbalanced Bipartite Graphs, HPL-2012-40R1"


THESIS = "Vargas Magaña's thesis (2017)"


GOLDBERG_KENNEDY = "Goldberg and Kennedy, Global Price Updates Help (1997)"
