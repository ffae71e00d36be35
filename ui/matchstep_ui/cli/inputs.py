"""From FILE and the run's flags to a scenario."""

import argparse
import sys
from dataclasses import replace

from matchstep import InputError
from matchstep.formats.gallery import locate
from matchstep.formats.reading import Hints, Reading, read_bytes, read_file
from matchstep.methods.registry import plan
from matchstep.model import limits
from matchstep.model.problem import restate
from matchstep.model.scenario import Scenario
from matchstep.run.running import Run
from matchstep_ui.cli.terminal import printable


def read_input(given: argparse.Namespace) -> tuple[Reading, Run]:
    """What the file says, overridden by the flags, and the run that this asks for. A terminal hears how it was read."""
    flags = ("format", "sheet", "range", "cost_column", "maximize", "decimal", "encoding")
    hints = Hints(**{flag: getattr(given, flag) for flag in flags})
    if given.file == "-":
        reading = read_bytes(sys.stdin.buffer.read(limits.FILE_BYTES + 1), hints)
    else:
        reading = read_file(locate(given.file), hints)
    scenario = reading.scenario
    if given.algorithm not in (None, scenario.algorithm):
        scenario = replace(scenario, algorithm=given.algorithm, options={}, position=None)
    options = dict(scenario.options)
    for setting in given.option:
        key, equals, value = setting.partition("=")
        if not equals:
            raise InputError(f"--option takes KEY=VALUE, such as q=2, not {setting!r}.")
        options[key.strip()] = value
    run = plan(restate(scenario.problem, size=given.size, maximize=given.maximize), scenario.algorithm, options)
    scenario = replace(scenario, problem=run.problem, options={key: run.options[key] for key in options})
    if reading.remarks and sys.stderr.isatty():
        print(printable(f"Read as {reading.format}. {' '.join(reading.remarks)}"), file=sys.stderr)
    return replace(reading, scenario=scenario), run


def read_scenario(given: argparse.Namespace) -> tuple[Scenario, Run]:
    reading, run = read_input(given)
    return reading.scenario, run
