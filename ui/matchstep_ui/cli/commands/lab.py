"""Repeat the lab's experiments, and print what they find."""

import argparse
import time

from matchstep import InputError
from matchstep.studies.lab import EXPERIMENTS
from matchstep_ui.cli.terminal import terminal_progress


def add_flags(command: argparse.ArgumentParser) -> None:
    command.add_argument("names", nargs="*", metavar="NAME", help=f"of {', '.join(EXPERIMENTS)}; default: all")
    command.add_argument("--seed", type=int, default=0, metavar="N", help="default: 0")
    command.add_argument("--csv", action="store_true", help="print each experiment's table too")


def run(given: argparse.Namespace) -> None:
    if unknown := [name for name in given.names if name not in EXPERIMENTS]:
        raise InputError(f"There is no experiment {unknown[0]!r}. Choose from: {', '.join(EXPERIMENTS)}.")
    for name in given.names or EXPERIMENTS:
        experiment, start = EXPERIMENTS[name], time.perf_counter()
        with terminal_progress() as progress:
            findings = experiment.run(progress, seed=given.seed)
        print(f"{experiment.title} ({name}, {time.perf_counter() - start:.1f} s)")
        print(f"Claim: {experiment.claim}\nMeasured: {findings.sentence}\n", flush=True)
        if given.csv:
            print(experiment.csv(findings))
