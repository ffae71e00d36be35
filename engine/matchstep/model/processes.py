"""What every child process needs: limits, and a sentence for how it ended."""

import contextlib
import math
import signal
import sys

ONE_THREAD = {"OPENBLAS_NUM_THREADS": "1", "OMP_NUM_THREADS": "1"}
"""For its environment. Each thread of NumPy's would take memory, and a core, of its own."""


def limit_resources(pid: int, megabytes: int, seconds: float = 0, file_bytes: int = 0) -> None:
    """A process's memory, processor time and size of file, where the system can (Linux). 0 is no limit."""
    if sys.platform == "linux":
        import resource

        limits = {
            resource.RLIMIT_DATA: megabytes * 2**20,
            resource.RLIMIT_CPU: math.ceil(seconds),
            resource.RLIMIT_FSIZE: file_bytes,
        }
        for kind, limit in limits.items():
            with contextlib.suppress(ValueError, OSError):  # It has ended, or a lower limit is in force.
                if limit:
                    resource.prlimit(pid, kind, (limit, limit + 1))


def how_it_ended(status: int) -> str:
    if status < 0:
        return f"Its process was ended by signal {-status} ({signal.strsignal(-status)})."
    return f"Its process ended with exit status {status}."
