"""The commands and their flags."""

import argparse
from collections.abc import Callable, Sequence
from importlib import import_module
from importlib.metadata import version
from typing import NoReturn

from matchstep import InputError
from matchstep.formats.reading import FORMATS

_FILE = "a path, - for standard input, or a bundled scenario's name"


class _Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        raise InputError(f"{message}. See {self.prog} --help.")


def _command(module: str, function: str) -> Callable[[argparse.Namespace], None]:
    """Imported only when it runs, so that `solve` does not wait for Streamlit."""
    return lambda given: getattr(import_module(f"matchstep_ui.cli.{module}"), function)(given)


def _run_flags(command: argparse.ArgumentParser, optional_file: bool = False) -> None:
    command.add_argument("file", metavar="FILE", nargs="?" if optional_file else None, help=_FILE)
    run = command.add_argument_group("the run")
    run.add_argument(
        "--algorithm", metavar="NAME", help="see `matchstep algorithms`; default: the scenario's, or hungarian"
    )
    run.add_argument("--size", metavar="K|max|perfect|any", help="how many pairs; default: the scenario's, or max")
    run.add_argument("--maximize", action="store_const", const=True, help="seek the highest total")
    run.add_argument("--option", metavar="KEY=VALUE", action="append", default=[], help="an option of the algorithm")
    reading = command.add_argument_group("reading the file")
    reading.add_argument(
        "--format", metavar="NAME", help=f"one of {', '.join(FORMATS)}; default: told from the content"
    )
    reading.add_argument("--sheet", metavar="NAME", help="a workbook's sheet")
    reading.add_argument("--range", metavar="A1:D4", help="the cells that hold the table")
    reading.add_argument("--decimal", choices=(".", ","), metavar=".|,", help="the decimal mark, where it is in doubt")
    reading.add_argument(
        "--encoding", metavar="NAME", help="the text's encoding, such as cp1251, if the guess is wrong"
    )
    reading.add_argument("--cost-column", metavar="NAME", help="an edge list's column of costs")


def parse(arguments: Sequence[str]) -> argparse.Namespace:
    parser = _Parser(prog="matchstep", description="Step through assignment algorithms.", allow_abbrev=False)
    parser.add_argument("--version", action="version", version=f"matchstep {version('matchstep')}")
    commands = parser.add_subparsers(metavar="COMMAND", required=True)

    def add(name: str, module: str, summary: str, json: bool = False) -> argparse.ArgumentParser:
        command = commands.add_parser(name, help=summary, description=summary, allow_abbrev=False)
        command.set_defaults(command=_command(module, name))
        if json:
            command.add_argument("--json", action="store_true", help="print JSON, with exact numbers as strings")
        return command

    app = add("app", "serving", "open the app in a browser (the default)")
    _run_flags(app, optional_file=True)
    app.add_argument("--port", type=int, metavar="N", help="default: 8501, or the next that is free")
    app.add_argument("--host", default="127.0.0.1", metavar="H", help="the address to listen on; default: 127.0.0.1")
    app.add_argument("--no-browser", action="store_true", help="do not open a browser")
    app.add_argument("--scenarios", metavar="DIR", help="add a folder of scenario files to the gallery")

    _run_flags(add("solve", "answers", "print the best matching", json=True))

    trace = add("trace", "answers", "print one JSON object for each step")
    _run_flags(trace)
    trace.add_argument("--state", action="store_true", help="add the pairs, the prices and ε")

    export = add("export", "exporting", "write a lesson, a picture, a scenario or the pairs")
    _run_flags(export)
    export.add_argument("-o", "--output", required=True, metavar="OUT", help="ends in .html, .svg, .json or .csv")
    export.add_argument(
        "--step", type=int, metavar="N", help="for .svg: the step, as `trace` numbers them; default: the last"
    )
    export.add_argument("--charts", action="store_true", help="for .html: include the Plotly charts (about 2 MB more)")
    export.add_argument("--worked", action="store_true", help="for .html: a printable worked solution, not the player")
    export.add_argument("--neutral", action="store_true", help="say workers and jobs, not women and men")

    optima = add("optima", "optima", "list all the best matchings, and class each edge", json=True)
    _run_flags(optima)
    optima.add_argument("--limit", type=int, default=1000, metavar="N", help="list at most so many; default: 1000")

    add("algorithms", "listings", "list the algorithms", json=True)
    add("scenarios", "listings", "list the bundled scenarios", json=True)

    if not arguments or arguments[0] not in (*commands.choices, "-h", "--help", "--version"):
        arguments = ["app", *arguments]
    return parser.parse_args(arguments)
