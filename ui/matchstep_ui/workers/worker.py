"""One worker process, as the app sees it."""

import contextlib
import os
import pickle
import subprocess
import sys

from matchstep.model.processes import ONE_THREAD, how_it_ended, limit_resources
from matchstep.model.progress import Progress


class WorkerLost(Exception):
    """The process could not start, or ended before its task did. The message is for the visitor."""


class Worker:
    def __init__(self, megabytes: int) -> None:
        self._megabytes = megabytes
        # -P keeps a `random.py` in the current folder from standing in for Python's own.
        command = [sys.executable, "-P", "-m", "matchstep_ui.workers.serving"]
        environment = {**os.environ, **ONE_THREAD}
        self._process = subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, env=environment)
        limit_resources(self._process.pid, megabytes)

    @property
    def alive(self) -> bool:
        return self._process.poll() is None

    def perform(self, task: bytes, progress: Progress) -> bytes:
        """What the task made, pickled. What it raised is raised here."""
        requests, replies = self._process.stdin, self._process.stdout
        assert requests and replies
        try:
            pickle.dump(task, requests)
            requests.flush()
            while (reply := pickle.load(replies))[0] == "progress":
                progress(*reply[1])
        except (OSError, EOFError, pickle.UnpicklingError):
            self.close()
            raise WorkerLost(f"The work broke off. {how_it_ended(self._process.returncode)}") from None
        kind, content = reply
        if kind == "out of memory":
            self.close()
            raise WorkerLost(f"This needs more than the {self._megabytes:,} MB of memory that one task may have here.")
        if kind == "raised":
            raise pickle.loads(content)
        return bytes(content)

    def kill(self) -> None:
        """From any thread. Whoever is in `perform` gets WorkerLost."""
        self._process.kill()

    def close(self) -> None:
        self.kill()
        self._process.wait()
        for stream in filter(None, (self._process.stdin, self._process.stdout)):
            with contextlib.suppress(OSError):
                stream.close()
