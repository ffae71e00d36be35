"""The `matchstep` command."""

import io
import os
import sys
from collections.abc import Sequence

from matchstep import InputError, NoPerfectMatching
from matchstep_ui.cli.arguments import parse


def main(arguments: Sequence[str] | None = None) -> int:
    """Exit status: 0 done, 1 no perfect matching, 2 bad input, 130 stopped by the user."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")
    try:
        given = parse(sys.argv[1:] if arguments is None else arguments)
        status: int = given.run(given) or 0
        sys.stdout.flush()
        return status
    except (InputError, NoPerfectMatching) as error:
        print(f"matchstep: {error}", file=sys.stderr)
        return 2 if isinstance(error, InputError) else 1
    except KeyboardInterrupt:
        print("\nmatchstep: stopped.", file=sys.stderr)
        return 130
    except BrokenPipeError:
        # The reader has what it wanted, as with `| head`. Keep Python from flushing into the closed pipe.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
    return 0
