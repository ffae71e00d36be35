"""`matchstep solve` and `matchstep trace`."""

import argparse
import json
import sys

from matchstep import NoPerfectMatching, Trace
from matchstep.model.exact import spell
from matchstep.model.mentions import count
from matchstep.model.problem import total_word
from matchstep.run.solving import Prices, solve_run
from matchstep_ui.cli.inputs import read_input, read_scenario
from matchstep_ui.cli.terminal import printable, terminal_progress


def _prices(prices: Prices) -> dict[str, list[str]]:
    return {"left": [spell(price) for price in prices.left], "right": [spell(price) for price in prices.right]}


def solve(given: argparse.Namespace) -> None:
    reading, run = read_input(given)
    problem = run.problem
    try:
        with terminal_progress() as progress:
            result = solve_run(run, progress)
    except NoPerfectMatching as error:
        if given.json:
            violator = {"side": error.side, "nodes": error.nodes, "neighbours": error.neighbours}
            print(json.dumps({"algorithm": run.algorithm.name, "hall_violator": violator}))
        raise
    pairs = [(problem.left[row], problem.right[column]) for row, column in result.pairs]
    if given.json:
        answer = {"algorithm": result.algorithm, "size": result.size, "cost": spell(result.cost), "pairs": pairs}
        print(
            json.dumps(
                {
                    **answer,
                    "certified": result.certified,
                    "prices": result.prices and _prices(result.prices),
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
    if run.flaw:
        print(f"Flawed: {run.flaw.warning}")


def trace(given: argparse.Namespace) -> None:
    from matchstep_ui.film.build import film_of, sentences

    _, run = read_scenario(given)
    with terminal_progress() as progress:
        recorded = Trace(run, progress)
        film = film_of(recorded, progress)
    if film["notice"]:
        print(f"matchstep: {film['notice']}", file=sys.stderr)
    for number, ((event, replay), text) in enumerate(zip(recorded.walk(), sentences(film), strict=True)):
        replay.check()
        checks = {name: verdict.status for name, verdict in replay.verdicts.items()}
        line: dict[str, object] = {"step": number, "kind": event.kind, "text": text, "checks": checks}
        if given.state:
            state = replay.step(event).state
            epsilon = None if state.epsilon is None else spell(state.epsilon)
            line |= {"pairs": state.pairs, "prices": _prices(state.prices), "epsilon": epsilon}
        print(json.dumps(line))
    _ = recorded.result  # Raises NoPerfectMatching, for the exit status.
