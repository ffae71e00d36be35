"""How the work grows with the graph, against the papers' bounds."""

import math
from collections.abc import Callable, Mapping, Sequence
from functools import partial

from matchstep.model.generators import GENERATORS, SEED, Parameter
from matchstep.model.problem import Problem, from_edges
from matchstep.model.progress import Progress
from matchstep.run.algorithm import Options
from matchstep.studies.lab.counting import (
    HIGHEST_COST,
    ROUNDS,
    SCANS,
    Entrant,
    graphs,
    race,
    random_graph,
    ratio,
    series,
    verdict,
)
from matchstep.studies.lab.estimates import Estimate, exponent
from matchstep.studies.lab.experiment import Experiment, Findings, Point, doublings
from matchstep.studies.lab.tuning import DEGREE, DENSITY, LARGER_SIDE, LOPSIDED, SMALLER_SIDE, SPARSE

_Q = 8


def _exponent(points: Sequence[Point]) -> Estimate:
    return exponent([point.x for point in points], [point.samples for point in points])


def _matchable(size: int, seed: int) -> Problem:
    """A random graph, with a dear edge added from each left node that lacks one to the right node of its number."""
    graph = random_graph(size, size, DEGREE / size, seed)
    costs = {(node, node): HIGHEST_COST for node in range(size)} | {(i, j): cost for i, j, cost in graph.edges}
    return from_edges(graph.left, graph.right, ((*pair, cost) for pair, cost in costs.items()))


def _rounds(progress: Progress, largest: int, trials: int, seed: int) -> Findings:
    sizes = doublings(4, largest)
    entrants = [Entrant("FlowAssign", s, partial(_matchable, s), "flowassign", {"q": _Q}) for s in sizes]
    points = race(entrants, trials, seed, progress, ROUNDS)
    bound = {s: 4 * math.sqrt((_Q + 1) * s) for s in sizes}
    share, slope = max(max(point.samples) / bound[point.x] for point in points), _exponent(points)
    pace = "not to be told from" if slope.covers(0.5) else "faster than" if slope.mean > 0.5 else "more slowly than"
    sentence = (
        f"No phase took more than {math.ceil(100 * share)}% of the bound. Over these sizes the rounds grew as s to the "
        f"power {slope}, {pace} √s, to {points[-1].estimate} at s = {largest}."
    )
    return Findings(sentence, points, {"the bound, 4√((q + 1)s)": bound, "√s": {s: math.sqrt(s) for s in sizes}})


def _lopsided(progress: Progress, r: int, largest: int, trials: int, seed: int) -> Findings:
    names = "FlowAssign", "Gabow–Tarjan with doubling"
    methods: dict[str, Options] = {"flowassign": {"q": _Q}, "gabow-tarjan": {"q": _Q, "reduction": "auto"}}
    entrants = [
        Entrant(name, n, partial(random_graph, n, r, DENSITY), algorithm, options)
        for name, (algorithm, options) in zip(names, methods.items(), strict=True)
        for n in doublings(r, largest)
    ]
    points = race(entrants, trials, seed, progress)
    direct, doubled = (series(points, name) for name in names)
    sentence = (
        f"On the same graphs, {verdict(direct, doubled, names, 'n')}. At n = {largest} doubling took "
        f"{ratio(doubled[-1], direct[-1])} times FlowAssign's scans. They grew as n to the power "
        f"{_exponent(direct)} for FlowAssign, and {_exponent(doubled)} with doubling."
    )
    return Findings(sentence, points)


def _crowded(generator: str, options: Mapping[str, int], n: int, seed: int) -> Problem:
    return GENERATORS[generator].generate(left=n, right=n // 2, **options)


def _updates(
    algorithm: str, hard: str, options: Mapping[str, int], progress: Progress, largest: int, trials: int, seed: int
) -> Findings:
    """The hard case is built for the algorithm's own options."""
    families: dict[str, Callable[[int, int], Problem]] = {
        "Crowded": partial(_crowded, hard, options),
        "Random": lambda n, seed: random_graph(n, n, DEGREE / 2 / n, seed),
    }
    switches = {word: {**options, "updates": word == "on"} for word in ("on", "off")}
    entrants = [
        Entrant(f"{name}, updates {word}", n, partial(graph, n), algorithm, chosen, random=name == "Random")
        for name, graph in families.items()
        for word, chosen in switches.items()
        for n in doublings(4, largest)
    ]
    points = race(entrants, trials, seed, progress)
    hard_on, hard_off, on, off = (series(points, f"{name}, updates {w}") for name in families for w in ("on", "off"))
    sentence = (
        f"On crowded graphs, from n = {hard_on[-2].x} to {largest}, the scans grew as n to the power "
        f"{_exponent(hard_on[-2:])} with updates and {_exponent(hard_off[-2:])} without; at the end, going without "
        f"took {ratio(hard_off[-1], hard_on[-1])} times as many. "
        f"On random graphs, {verdict(on, off, ('the run with updates', 'the run without'), 'n')}."
    )
    return Findings(sentence, points)


_FAMILIES = (
    "A crowded graph is the paper's hard case, n × n/2 and complete, with nothing random. Random graphs are n × n, "
    f"with about {DEGREE // 2} edges a node. The scans of the updates themselves are counted."
)

EXPERIMENTS = (
    Experiment(
        "rounds",
        "FlowAssign: rounds of Refine",
        "A phase of FlowAssign with s pairs takes O(√s) rounds: at most about 4√((q + 1)s) (Ramshaw and Tarjan, §9.4).",
        f"{SPARSE}, s a side, with dear edges added so that a perfect matching exists; q = {_Q}. "
        "The claim is a ceiling: below it, the rounds are free to grow faster than √s for a while.",
        "s",
        ROUNDS,
        (Parameter("largest", "Largest s", 8, 1000, 128), graphs(12), SEED),
        _rounds,
    ),
    Experiment(
        "lopsided",
        "FlowAssign against doubling",
        "On an n × r graph FlowAssign takes O(m√r log(rC)) time. Doubling the graph for Gabow–Tarjan takes "
        "O(m√n log(nC)), so it should fall behind as n outgrows r (Ramshaw and Tarjan, §1.3 and §1.4).",
        f"{LOPSIDED}; q = {_Q} for both. Where the graph has a perfect matching, nothing is doubled.",
        "n",
        SCANS,
        (SMALLER_SIDE, LARGER_SIDE, graphs(6), SEED),
        _lopsided,
    ),
    Experiment(
        "updates-matching",
        "Global updates: matching",
        "With global updates, push-relabel finds a maximum matching in O(m√n) time. Without them, some graphs take "
        "order m·n (Goldberg and Kennedy, §4 and §6).",
        _FAMILIES,
        "n",
        SCANS,
        (Parameter("largest", "Largest n", 8, 512, 64), graphs(40), SEED),
        partial(_updates, "push-relabel", "crowded", {}),
    ),
    Experiment(
        "updates-assignment",
        "Global updates: assignment",
        "With global updates, a phase of cost-scaling push-relabel takes O(m√n) time. Without them, some graphs take "
        "order m·n (Goldberg and Kennedy, §9 and §10).",
        f"{_FAMILIES} The scaling factor α is 2.",
        "n",
        SCANS,
        (Parameter("largest", "Largest n", 8, 512, 64), graphs(6), SEED),
        partial(_updates, "goldberg-kennedy", "crowded-costs", {"alpha": 2}),
    ),
)
