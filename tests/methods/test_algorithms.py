"""What makes each algorithm the one that it is named after, beyond the common contract."""

import random
from collections import Counter
from fractions import Fraction

import networkx as nx
import numpy as np
import pytest
from scipy.optimize import linear_sum_assignment

import matchstep
from matchstep import InputError, NoPerfectMatching
from matchstep.methods.push_relabel.events import Pushing
from matchstep.methods.registry import ALGORITHMS, plan
from matchstep.model.generators import GENERATORS
from matchstep.model.problem import from_edges, restate
from matchstep.run import dense
from matchstep.run.dense import solve_dense
from matchstep.run.proof import audit
from matchstep.studies.counterexample import find_counterexample
from oracle import best_by_size, every_size, expected, problem_of, random_problem


def events(costs, algorithm, kind, **settings):
    return [event for event in matchstep.record(costs, algorithm, **settings).events if event.kind == kind]


@pytest.mark.parametrize(
    ("algorithm", "options"), [("hungarian", {}), ("hungarian", {"flip": True}), ("hungarian-lazy", {})]
)
def test_the_hungarian_method_is_optimal_at_every_size_on_the_way(algorithm, options):
    for seed in range(60):
        problem = random_problem(seed)
        cost = {edge[:2]: edge[2] for edge in problem.edges}
        steps = [step for step in matchstep.record(problem, algorithm, options=options) if step.event.kind == "augment"]
        assert [0, *(sum(cost[pair] for pair in step.state.pairs) for step in steps)] == best_by_size(problem)


def test_flipping_searches_from_the_bachelors_and_keeps_the_orientation():
    costs = [[4, 1], [2, 7], [3, 5]]
    assert events(costs, "hungarian", "plant", options={"flip": True})[0].roots == (3, 4)
    assert matchstep.solve(costs, options={"flip": True}).pairs == [(0, 1), (1, 0)]


def test_the_dense_solver_agrees_with_brute_force_and_with_the_traced_one():
    for seed in range(150):
        sign = (-1 if (drawn := random_problem(seed)).maximize else 1) * drawn.scale
        assert dense.best_by_size(drawn) == [sign * total for total in best_by_size(drawn)]
        for problem in every_size(drawn):
            found = audit(problem, certificate := solve_dense(problem))
            if right := expected(problem):
                assert (found.fault, found.cost) == ("", right[1])
                assert len(certificate.pairs) == matchstep.record(problem).result.size


@pytest.mark.parametrize("magnitude", [2**bits for bits in (19, 20, 21, 22, 50, 51, 52, 53, 54, 61, 62, 63, 200)])
def test_the_dense_solver_is_exact_on_both_sides_of_every_integer_width(magnitude):
    """On the family whose prices climb the highest, with enough extra edges to leave the traced path."""
    draw, side = random.Random(magnitude), 34
    costs = [[draw.choice((-1, 1)) * (magnitude - draw.randint(0, 9)) for _ in range(side)] for _ in range(side)]
    result = matchstep.solve(costs)
    assert result.certified and result.cost == matchstep.record(costs).result.cost
    climbing = GENERATORS["large-prices"].generate(length=30, bound=1)
    scaled = from_edges(climbing.left, climbing.right, [(i, j, cost * magnitude) for i, j, cost in climbing.edges])
    found = audit(scaled, solve_dense(scaled))
    assert (found.fault, found.cost) == ("", matchstep.solve(climbing).cost * magnitude)


@pytest.mark.parametrize("shape", [(120, 120), (60, 140), (140, 60)])
def test_large_problems_agree_with_scipy(shape):
    costs = np.random.default_rng(0).integers(-1000, 1000, shape)
    for maximize in (False, True):
        result = matchstep.solve(costs, maximize=maximize)
        assert result.certified and result.cost == costs[linear_sum_assignment(costs, maximize)].sum()
    with pytest.raises(NoPerfectMatching):
        matchstep.solve(np.where(np.arange(shape[1]) == 0, np.inf, costs), size="perfect")


@pytest.mark.parametrize("q", [2, 3, 8, 16])
def test_flowassign_scales_from_above_c_to_below_one_over_s_plus_two(q):
    steps = matchstep.record([[16, 3, 9], [2, 8, None]], "flowassign", options={"q": q})
    epsilons = [step.state.epsilon for step in steps if step.event.kind in ("scale", "epsilon")]
    assert epsilons[0] > 16 >= epsilons[1] and epsilons[-1] < Fraction(1, 4) <= epsilons[-2]
    assert epsilons[1:] == [Fraction(epsilon, q) for epsilon in epsilons[:-1]]
    assert all(isinstance(price, int) for price in (*steps.result.prices.left, *steps.result.prices.right))


def test_the_opening_raise():
    trace = matchstep.record([[1, None], [None, None]], "flowassign", options={"q": 2})
    opening = next(event for event in trace.events if event.kind == "open")
    step = next(event.epsilon for event in trace.events if event.kind == "epsilon")
    assert {trace.graph.labels[node]: price // step for node, price in opening.prices} == {
        "x2": 1, "y1": 3, "y2": 2, "source": 1, "sink": 2,
    }  # fmt: skip


def test_only_the_tight_variant_raises_men_while_augmenting():
    rising = {
        name: any(event.prices for event in events([[1, 2], [3, 5]], name, "augment"))
        for name in ("flowassign", "flowassign-tight")
    }
    assert rising == {"flowassign": False, "flowassign-tight": True}


def test_hopcroft_karp_uses_disjoint_shortest_paths_of_growing_length():
    for seed in range(30):
        problem = GENERATORS["erdos-renyi"].generate(left=14, right=14, density=0.18, seed=seed)
        rounds = [event.paths for event in events(problem, "hopcroft-karp", "paths")]
        lengths = [{len(path) for path in paths} for paths in rounds]
        assert all(len(each) == 1 for each in lengths) and sorted(set(map(min, lengths))) == list(map(min, lengths))
        assert all(max(Counter(node for path in paths for node in path).values()) == 1 for paths in rounds)


@pytest.mark.parametrize("name", [name for name, entry in ALGORITHMS.items() if not entry.weighted])
def test_the_unweighted_algorithms_agree_with_networkx(name):
    for seed in range(40):
        draw = random.Random(seed)
        shape = {"left": draw.randint(2, 24), "right": draw.randint(6, 24), "seed": seed}
        kind, extra = (
            ("convex", {"longest": 5})
            if name == "glover"
            else ("erdos-renyi", {"density": draw.choice((0.06, 0.15, 0.7))})
        )
        problem = GENERATORS[kind].generate(**shape, **extra)
        graph = nx.Graph([(row, ~column) for row, column, _ in problem.edges])
        largest = len(nx.bipartite.maximum_matching(graph, [node for node in graph if node >= 0])) // 2
        result = matchstep.solve(problem, name)
        assert (result.size, result.certified, result.prices) == (largest, True, None)


def test_compression_keeps_exactly_the_same_adjacency_with_fewer_edges():
    problem = GENERATORS["erdos-renyi"].generate(left=16, right=16, density=0.8)
    trace = matchstep.record(problem, "feder-motwani")
    graph = next(event.graph for event in trace.events if event.kind == "reduce")
    reach = [(x, y) for x, y in graph.cost if x in graph.women and y in graph.men]
    reach += [(x, y) for x, w in graph.cost if w > graph.sink for y in graph.neighbours[w] if y in graph.men]
    assert sorted(reach) == sorted(trace.graph.cost) and len(graph.cost) < 0.75 * len(reach)


@pytest.mark.parametrize("name", ["goldberg-kennedy", "push-relabel"])
def test_after_a_global_update_a_unit_arrives_before_any_relabel(name):
    updates = 0
    for seed in range(30):
        trace, arriving = matchstep.record(random_problem(seed), name), False
        for event, replay in trace.walk():
            assert not (arriving and event.kind == "relabel")
            if event.kind == "push":
                head, state = event.link[1], replay.state
                arriving &= state.part(Pushing).excess[head] > 0 and (state.priced or head < state.graph.source)
            arriving |= event.kind == "update"
            updates += event.kind == "update"
    assert updates > 30


def test_glover_names_the_row_that_is_not_convex():
    with pytest.raises(InputError, match=r"Row 2 \('x2'\) has 'y1' and 'y3', but not 'y2'"):
        matchstep.solve([[1, 1, None], [1, None, 1]], "glover")


def test_labeling_ends_on_both_the_cover_and_the_violator():
    for size, kinds in (("max", ["violator", "cover", "proof"]), ("perfect", ["stuck", "cover", "hall"])):
        assert [
            event.kind for event in matchstep.record([[0, None], [0, None]], "labeling", size=size).events[-3:]
        ] == kinds


@pytest.mark.parametrize("name", ["auction", "orlin-ahuja", "bertsekas-castanon"])
def test_the_auctions_pick_the_fitting_reduction(name):
    def reductions(costs, **settings):
        return [
            (type(event).__name__, getattr(event, "dear", None)) for event in events(costs, name, "reduce", **settings)
        ]

    assert reductions([[1, 2], [3, 5]]) == []
    assert reductions([[1, 2, 3], [3, 5, 4]]) == ([] if name == "bertsekas-castanon" else [("Double", None)])
    assert reductions([[1, None], [3, None]]) == [("Double", 24)]
    assert reductions([[1, 2], [3, 5]], size="any")[0][0] == "AddStandIns"
    with pytest.raises(InputError, match="would never end"):
        matchstep.solve([[1, None], [3, None]], name, options={"reduction": "none"})
    with pytest.raises(InputError, match=r"cannot target size 1\. These can: .*flowassign.*goldberg-kennedy"):
        matchstep.solve([[1, 2], [3, 5]], name, size=1)


def test_an_endless_price_war_is_refused():
    with pytest.raises(InputError, match="price war"):
        matchstep.solve([[0, 0, 10**18]] * 3, "auction", options={"scaling": False})


def test_gabow_tarjan_is_flawed_only_on_imperfect_matchings():
    square = problem_of([[1, 2], [3, 5]])
    cases = (square, {}), (restate(square, size=1), {}), (restate(square, size=1), {"reduction": "auto"})
    assert [plan(problem, "gabow-tarjan", options).flaw is not None for problem, options in cases] == [
        False,
        True,
        False,
    ]


@pytest.mark.parametrize(
    ("name", "options"),
    [
        ("hungarian-single-tree", {}),
        ("hungarian-greedy-start", {}),
        ("gabow-tarjan", {}),
        ("gabow-tarjan", {"q": 2}),
        ("auction", {"reduction": "none"}),
        ("orlin-ahuja", {"reduction": "none"}),
        ("bertsekas-castanon", {"reverse": False}),
    ],
)
def test_break_it_finds_a_wrong_answer_and_the_first_failed_bound(name, options):
    found = find_counterexample(plan(problem_of([[1, 2]]), name, options))
    trace = matchstep.record(found.problem, name, options=options)
    assert trace.result.cost > expected(found.problem)[1]
    first = next(at for at, step in enumerate(trace) if any(each.status == "fails" for each in step.checks.values()))
    kinds = [event.kind for event in trace.events[: first + 1]]
    assert (found.position.event, found.position.occurrence) == (kinds[-1], kinds.count(kinds[-1]))
    if "hungarian" in name:
        assert len(found.problem.left) + len(found.problem.right) == 3
