"""`python -m matchstep_ui.lab [NAME …]`: run the lab's experiments at their defaults, and print what they find."""

import argparse
import time

from matchstep import InputError
from matchstep.studies.lab import EXPERIMENTS
from matchstep_ui.cli.terminal import terminal_progress


def main(arguments: list[str] | None = None) -> None:
    parser = argparse.ArgumentParser(prog="python -m matchstep_ui.lab", description="Repeat the lab's experiments.")
    parser.add_argument("names", nargs="*", metavar="NAME", help=f"of {', '.join(EXPERIMENTS)}; default: all")
    parser.add_argument("--seed", type=int, default=0, metavar="N", help="default: 0")
    parser.add_argument("--csv", action="store_true", help="print each experiment's table too")
    given = parser.parse_args(arguments)
    if unknown := [name for name in given.names if name not in EXPERIMENTS]:
        parser.error(f"There is no experiment {unknown[0]!r}. Choose from: {', '.join(EXPERIMENTS)}.")
    for name in given.names or EXPERIMENTS:
        experiment, start = EXPERIMENTS[name], time.perf_counter()
        try:
            with terminal_progress() as progress:
                findings = experiment.run(progress, seed=given.seed)
        except InputError as error:
            parser.error(str(error))
        print(f"{experiment.title} ({name}, {time.perf_counter() - start:.1f} s)")
        print(f"Claim: {experiment.claim}\nMeasured: {findings.sentence}\n", flush=True)
        if given.csv:
            print(experiment.csv(findings))


if __name__ == "__main__":
    main()
