"""The one list of algorithms, which the app, the command line, the docs and the contract tests all read.

Each family lists its own in `entries.py`.
"""

from collections.abc import Mapping
from importlib import import_module

from matchstep.model.errors import InputError
from matchstep.model.graph import goal_of
from matchstep.model.problem import Problem
from matchstep.run.algorithm import GROUPS, Algorithm
from matchstep.run.given_answer import GIVEN_ANSWER
from matchstep.run.running import Run

FAMILIES = ("hungarian", "scaling", "auction", "unweighted", "push_relabel")

_FOUND: list[Algorithm] = [
    entry for family in FAMILIES for entry in import_module(f"matchstep.methods.{family}.entries").ALGORITHMS
]
_FOUND.sort(key=lambda entry: (list(GROUPS).index(entry.group), entry.rank))
ALGORITHMS = {entry.name: entry for entry in _FOUND}


def find(name: object) -> Algorithm:
    if isinstance(name, str) and name == GIVEN_ANSWER.name:  # It solves nothing, so it is in no list.
        return GIVEN_ANSWER
    if not isinstance(name, str) or name not in ALGORITHMS:
        raise InputError(f"There is no algorithm {str(name)[:40]!r}. Choose from: {', '.join(ALGORITHMS)}.")
    return ALGORITHMS[name]


def plan(problem: Problem, algorithm: object, options: Mapping[str, object] | None = None) -> Run:
    """Check that the algorithm exists, and takes these options and this problem."""
    entry = find(algorithm)
    if options is not None and not isinstance(options, Mapping):
        raise InputError("The options must be a mapping of names to values, such as {'q': 2}.")
    values = entry.read_options(options or {})
    kind = "K" if isinstance(problem.size, int) else problem.size
    # A size that no matching can exceed asks for the same as max.
    as_max = kind == "K" and goal_of(problem).size == min(len(problem.left), len(problem.right))
    if kind not in entry.sizes and not as_max:
        able = [
            other.name
            for other in ALGORITHMS.values()
            if kind in other.sizes and other.weighted >= entry.weighted and not other.always_flawed
        ]
        raise InputError(f"{entry.name} cannot target size {problem.size}. These can: {', '.join(able)}.")
    if entry.refusal and (reason := entry.refusal(problem, values)):
        raise InputError(reason)
    return Run(problem, entry, values)
