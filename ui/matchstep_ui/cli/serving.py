"""`matchstep app`."""

import argparse
import socket
import sys
from pathlib import Path

from matchstep import InputError
from matchstep.formats.gallery import read_folder
from matchstep_ui.cli.inputs import read_scenario
from matchstep_ui.cli.terminal import printable
from matchstep_ui.launch import LAUNCH

_PACKAGE = Path(__file__).resolve().parents[1]
_ENTRY = _PACKAGE / "entry" / "app.py" if (_PACKAGE / "entry").is_dir() else _PACKAGE.parents[1] / "app.py"
"""A wheel carries app.py and its settings inside the package; a checkout has them at its top."""


def app(given: argparse.Namespace) -> None:
    if given.file is not None:
        LAUNCH.opening, _ = read_scenario(given)
    elif given.algorithm or given.size or given.maximize or given.option:
        raise InputError("--algorithm, --size, --maximize and --option need a FILE to apply to.")
    if given.scenarios is not None:
        LAUNCH.folder = read_folder(Path(given.scenarios))
        for name, fault in LAUNCH.folder.faults.items():
            print(printable(f"matchstep: left out {name}: {fault}"), file=sys.stderr)
    _check_address(given.host, given.port)
    flags = [f"--server.address={given.host}"]
    flags += [f"--server.port={given.port}"] * (given.port is not None)
    flags += ["--server.headless=true"] * given.no_browser

    from streamlit.web.cli import main as streamlit

    streamlit(["run", str(_ENTRY), *flags], prog_name="streamlit", standalone_mode=False)


def _check_address(host: str, port: int | None) -> None:
    try:
        socket.create_server((host, port or 0), family=socket.AF_INET6 if ":" in host else socket.AF_INET).close()
    except (OSError, OverflowError, TypeError) as error:
        reason = getattr(error, "strerror", None) or error
        raise InputError(f"Cannot listen on {host}{f' port {port}' if port else ''}: {reason}.") from None
