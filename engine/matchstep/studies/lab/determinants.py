"""Lovász's test for a perfect matching, by one determinant (Vargas Magaña's thesis, chapter 2).

Put a random number at each edge of the n × n matrix, and 0 elsewhere. Each term of the determinant is a perfect
matching, so with none the determinant is 0. With one it is a polynomial of degree n that is not 0, and so, modulo a
prime p, a random point is a root with probability at most n/p.
"""

import random

from matchstep.model.generators import SEED, Parameter
from matchstep.model.maximum_matching import maximum_size
from matchstep.model.problem import Problem
from matchstep.model.progress import Progress
from matchstep.model.scenario import Scenario
from matchstep.studies.lab.counting import random_graph
from matchstep.studies.lab.experiment import Experiment, Findings, Point

PRIMES = (2, 5, 11, 23, 47, 97, 197)


def determinant(matrix: list[list[int]], prime: int) -> int:
    """Modulo a prime, by Gaussian elimination."""
    rows, product = [[entry % prime for entry in row] for row in matrix], 1
    for column in range(len(rows)):
        pivot = next((at for at in range(column, len(rows)) if rows[at][column]), None)
        if pivot is None:
            return 0
        if pivot != column:
            rows[column], rows[pivot], product = rows[pivot], rows[column], -product
        top = rows[column]
        product, inverse = product * top[column] % prime, pow(top[column], -1, prime)
        for at in range(column + 1, len(rows)):
            if factor := rows[at][column] * inverse:
                rows[at] = [(entry - factor * above) % prime for entry, above in zip(rows[at], top, strict=True)]
    return product


def finds_perfect_matching(problem: Problem, prime: int, draw: random.Random) -> bool:
    """One try. A yes is always right."""
    matrix = [[0] * len(problem.right) for _ in problem.left]
    for row, column, _ in problem.edges:
        matrix[row][column] = draw.randrange(prime)
    return determinant(matrix, prime) != 0


def _misses(progress: Progress, n: int, trials: int, seed: int) -> Findings:
    draw = random.Random(seed)
    graphs: dict[bool, list[Problem]] = {True: [], False: []}
    # A degree of about 1 + log₂ n gives both sorts of graph.
    while len(graphs[True]) < trials:
        progress("Drawing graphs", len(graphs[True]) / trials)
        graph = random_graph(n, n, min(0.6, n.bit_length() / n), draw.randrange(2**31))
        graphs[maximum_size(graph) == n].append(graph)
    example = Scenario(graphs[True][0], "A graph with a perfect matching", algorithm="hopcroft-karp")
    points, false_yes = [], 0
    for number, prime in enumerate(PRIMES):
        progress("Taking determinants", number / len(PRIMES))
        missed = [float(not finds_perfect_matching(graph, prime, draw)) for graph in graphs[True]]
        false_yes += sum(finds_perfect_matching(graph, prime, draw) for graph in graphs[False])
        points.append(Point("one try", prime, missed, example))
    bound = {prime: min(1, n / prime) for prime in PRIMES}
    below = sum(point.estimate.mean <= bound[point.x] for point in points)
    sentence = (
        f"On graphs with no perfect matching, {false_yes} of {len(graphs[False]) * len(PRIMES):,} tries said yes. "
        f"On those with one, the share of tries that missed it was {points[0].estimate} at p = {PRIMES[0]}, and "
        f"{points[-1].estimate} at p = {PRIMES[-1]}; {below} of {len(points)} shares are within the bound."
    )
    return Findings(sentence, points, {"the bound, n/p": bound})


EXPERIMENTS = (
    Experiment(
        "determinant",
        "Lovász's determinant test",
        "Put random numbers modulo a prime p on the edges of an n × n graph. A determinant other than 0 proves that a "
        "perfect matching exists; one try misses an existing one with probability at most n/p.",
        "Random graphs are drawn until enough have a perfect matching, as SciPy finds. Each graph gets one try for "
        "each prime, by Gaussian elimination modulo p.",
        "p",
        "share of tries that miss",
        (Parameter("n", "Nodes a side", 2, 40, 8), Parameter("trials", "Graphs a point", 10, 5000, 1000), SEED),
        _misses,
        log_y=False,
    ),
)
