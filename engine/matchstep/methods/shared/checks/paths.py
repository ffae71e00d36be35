"""What the √s bounds need of a round's augmenting paths (Ramshaw and Tarjan, chapters 5 and 9)."""

from matchstep.methods.shared.checks.lengths import nearest_end
from matchstep.methods.shared.checks.second_opinion import maximum_matching_size, shortest_augmenting_path
from matchstep.methods.shared.events.epsilon import Scaling
from matchstep.methods.shared.events.search import Batch
from matchstep.model.graph import goal_of
from matchstep.model.mentions import count, route
from matchstep.run.checks import Verdict, at_most, check, not_applicable, verdict
from matchstep.run.state import State

_ONLY_BY_LAYERS = "applies only while paths are found by layers"


def pairs_wanted(state: State) -> int:
    if state.epsilon is not None:
        return state.part(Scaling).size
    return min(len(state.graph.left), len(state.graph.right)) if state.reductions else goal_of(state.problem).size


@check(
    "maximal-paths",
    "No path left over",
    "A round's set of paths is maximal: no further one fits beside them. It need not be the largest such set. "
    "That is what makes the next round's paths longer, and so the rounds few.",
    "paths",
    "flow",
)
def maximal_paths(state: State) -> Verdict:
    if not state.part(Batch).unused:
        return not_applicable("applies when a round has just found its paths")
    paths = state.paths
    if len(state.flow) + len(paths) >= pairs_wanted(state):
        return verdict(True, f"with {count(len(paths), 'path')}, no more pairs are wanted", (len(paths),))
    taken = {node for path in paths for node in path if node in state.graph.vertices}
    if state.epsilon is None:
        spare = shortest_augmenting_path(state, taken)
        if spare and paths and len(spare) > len(paths[0]):
            spare = None
    else:
        found = nearest_end(state, state.epsilon, taken)
        spare = found[1] if found and not found[0] else None
    if spare:
        return verdict(False, f"{route(spare)} could be used too", nodes=spare)
    return verdict(True, f"no other fits beside {count(len(paths), 'path')}", (len(paths),))


@check(
    "longer-paths",
    "Paths get longer",
    "After a round of Hopcroft–Karp, every augmenting path is longer than those that the round used. "
    "So after k rounds the shortest has at least 2k + 1 edges.",
    "paths",
    "flow",
    "epsilon",
)
def longer_paths(state: State) -> Verdict:
    if state.priced:
        return not_applicable(_ONLY_BY_LAYERS)
    if state.paths or not (used := state.part(Batch).links):
        return not_applicable("applies once a round has used its paths")
    if len(state.flow) >= pairs_wanted(state):
        return not_applicable("no more pairs are wanted")
    if (shortest := shortest_augmenting_path(state)) is None:
        return verdict(True, "no augmenting path is left")
    length = len(shortest) - 1
    detail = f"the round's paths had {count(used, 'edge')}; the shortest now has {length}"
    return verdict(length > used, detail, (used + 1, length), () if length > used else shortest)


@check(
    "disjoint-paths",
    "Few pairs missing",
    "The disjoint-path bound: (ν − s)·(L + 1) ≤ 2ν, where s is the size now, ν the largest, and L the length of the "
    "shortest augmenting path. Long paths mean that few pairs are missing, so there are only about 2√ν rounds.",
    "paths",
    "flow",
    "epsilon",
)
def disjoint_paths(state: State) -> Verdict:
    if state.priced:
        return not_applicable(_ONLY_BY_LAYERS)
    if not state.paths:
        return not_applicable("applies once a round has found its shortest paths")
    largest, size, length = maximum_matching_size(state.graph), len(state.flow), max(map(len, state.paths)) - 1
    if (shortest := shortest_augmenting_path(state)) and len(shortest) - 1 < length:
        detail = f"a path has {count(length, 'edge')}, but {route(shortest)} has only {len(shortest) - 1}"
        return verdict(False, detail, (length, len(shortest) - 1), shortest)
    product = (largest - size) * (length + 1)
    detail = f"({largest} − {size})·({length} + 1) = {product} {at_most(product <= 2 * largest)} {2 * largest}"
    return verdict(product <= 2 * largest, detail, (product, 2 * largest))
