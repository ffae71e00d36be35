"""List the algorithms."""

import argparse
import json

from matchstep.methods.registry import ALGORITHMS
from matchstep.run.algorithm import GROUPS
from matchstep_ui.cli.inputs import add_json_flag


def add_flags(command: argparse.ArgumentParser) -> None:
    add_json_flag(command)


def run(given: argparse.Namespace) -> None:
    if given.json:
        entries = [
            {
                "name": entry.name,
                "title": entry.title,
                "summary": entry.summary,
                "weighted": entry.weighted,
                "flawed": entry.always_flawed,
                "warning": entry.flaw.warning if entry.flaw else None,
                "sizes": entry.sizes,
                "options": {option.name: option.default for option in entry.options},
                "checks": [check.name for check in entry.checks],
                "citation": entry.citation,
            }
            for entry in ALGORITHMS.values()
        ]
        print(json.dumps(entries, indent=1))
        return
    for group, heading in GROUPS.items():
        members = [entry for entry in ALGORITHMS.values() if entry.group == group]
        if members:
            print(heading)
        for entry in members:
            print(f"  {entry.name:24}{entry.summary}")
            if entry.flaw:
                print(f"{'':26}{'FLAWED' if entry.always_flawed else 'Can be flawed'}: {entry.flaw.warning}")
            for option in entry.options:
                print(f"{'':26}--option {option.name}={str(option.default).lower()}  ({option.takes})")
