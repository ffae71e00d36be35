"""Print the best matching."""

import argparse
import json

from matchstep import NoPerfectMatching
from matchstep.model.exact import spell
from matchstep.model.mentions import count
from matchstep.model.problem import total_word
from matchstep.run.solving import Prices, solve_run
from matchstep_ui.cli.inputs import add_json_flag, add_run_flags, read_input
from matchstep_ui.cli.terminal import printable, terminal_progress


def prices_json(prices: Prices) -> dict[str, list[str]]:
    return {"left": [spell(price) for price in prices.left], "right": [spell(price) for price in prices.right]}


def add_flags(command: argparse.ArgumentParser) -> None:
    add_run_flags(command)
    add_json_flag(command)


def run(given: argparse.Namespace) -> None:
    reading, planned = read_input(given)
    problem = planned.problem
    try:
        with terminal_progress() as progress:
            result = solve_run(planned, progress)
    except NoPerfectMatching as error:
        if given.json:
            violator = {"side": error.side, "nodes": error.nodes, "neighbours": error.neighbours}
            print(json.dumps({"algorithm": planned.algorithm.name, "hall_violator": violator}))
        raise
    pairs = [(problem.left[row], problem.right[column]) for row, column in result.pairs]
    if given.json:
        answer = {"algorithm": result.algorithm, "size": result.size, "cost": spell(result.cost), "pairs": pairs}
        print(
            json.dumps(
                {
                    **answer,
                    "certified": result.certified,
                    "prices": result.prices and prices_json(result.prices),
                    "remarks": reading.remarks,
                }
            )
        )
        return
    width = max((len(printable(left)) for left, _ in pairs), default=0)
    for left, right in pairs:
        print(f"{printable(left):{width}}  {printable(right)}")
    if not result.certified:
        standing = "NOT proved: it may not be the best"
    else:
        standing = "proved best" if result.prices else "size proved; costs were ignored"
    total = f"{total_word(problem)} {spell(result.cost)}"
    print(f"{count(result.size, 'pair')}, {total}, by {result.algorithm} ({standing})")
    if planned.flaw:
        print(f"Flawed: {planned.flaw.warning}")
