"""The long sweep: `python tests/sweep.py FIRST_SEED LAST_SEED`. It stops at the first broken contract.

Every algorithm runs with every promised check on: at every size against brute force on a problem of up to 6×6, and
for one seed in ten at size max against SciPy on one of up to 24×24.
"""

import sys
from collections import Counter

import numpy as np
from scipy.optimize import linear_sum_assignment

from contract import hold_to_contract, settings_of
from matchstep.methods.registry import ALGORITHMS
from oracle import every_size, expected, problem_of, random_problem


def cases(seed):
    for problem in every_size(random_problem(seed, 6)):
        yield "brute force", problem, expected(problem)
    if not seed % 10:
        draw = np.random.default_rng(seed)
        costs = draw.integers(-(highest := int(draw.choice([3, 100, 10**6]))), highest, draw.integers(7, 25, 2))
        yield "SciPy", problem_of(costs.tolist()), (min(costs.shape), int(costs[linear_sum_assignment(costs)].sum()))


if __name__ == "__main__":
    tally = Counter()
    for seed in range(int(sys.argv[1]), int(sys.argv[2]) + 1):
        for judge, problem, answer in cases(seed):
            for algorithm in ALGORITHMS.values():
                variants = settings_of(algorithm) if judge == "brute force" else [{}]
                options = variants[seed % len(variants)]
                try:
                    trace = hold_to_contract(problem, algorithm, options, lambda _, answer=answer: answer)
                except Exception as error:
                    error.add_note(f"seed {seed}, {problem}, {algorithm.name} {options}")
                    raise
                tally.update({f"runs against {judge}": 1, "steps": len(trace)} if trace is not None else ["refusals"])
    print(dict(tally))
