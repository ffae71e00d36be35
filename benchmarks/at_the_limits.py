"""Tries each limit from both sides, through the command line, under a memory cap. Linux and macOS."""

import gzip
import resource
import shutil
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from io import BytesIO
from pathlib import Path

import numpy as np
from openpyxl import Workbook

from matchstep.model import limits

MEMORY_CAP = 2 * 1024**3


def matrix(rows: int, columns: int) -> bytes:
    costs = np.random.default_rng(0).integers(1, 1000, (rows, columns))
    return "\n".join(",".join(map(str, row)) for row in costs.tolist()).encode()


def edge_rows(edges: int, side: int) -> list[tuple[str, str, int]]:
    costs = np.random.default_rng(0).integers(1, 1000, edges).tolist()
    return [(f"a{at % side}", f"b{(at + at // side) % side}", cost) for at, cost in enumerate(costs)]


def edge_list(edges: int, side: int) -> bytes:
    return "\n".join(["from,to,cost", *(",".join(map(str, row)) for row in edge_rows(edges, side))]).encode()


def workbook(edges: int, side: int) -> bytes:
    book, file = Workbook(write_only=True), BytesIO()
    sheet = book.create_sheet()
    for row in [("from", "to", "cost"), *edge_rows(edges, side)]:
        sheet.append(row)
    book.save(file)
    return file.getvalue()


def padded(size: int) -> bytes:
    return b"1,2\n3,4".ljust(size)


CASES: dict[str, tuple[str, Callable[[int], bytes]]] = {
    "25 MB": ("solve", lambda past: padded(limits.FILE_BYTES + past)),
    "25 MB once unpacked": ("solve", lambda past: gzip.compress(padded(limits.FILE_BYTES + past * 10**9), 1)),
    "5,000 a side, matrix": ("solve", lambda past: matrix(limits.SOLVE_SIDE + past, 20)),
    "5,000 a side, edge list": ("solve", lambda past: edge_list(30_000, limits.SOLVE_SIDE + past)),
    "5,000 a side, workbook": ("solve", lambda past: workbook(100_000, limits.SOLVE_SIDE + past)),
    "1,000,000 edges, matrix": ("solve", lambda past: matrix(1000, 1000 + past)),
    "1,000,000 edges, edge list": ("solve", lambda past: edge_list(limits.SOLVE_EDGES + past, 1001)),
    "400 digits before the point": ("solve", lambda past: b"1,2\n3," + b"9" * (limits.COST_DIGITS + past)),
    "400 digits after the point": ("solve", lambda past: b"1,2\n3,0." + b"9" * (limits.COST_DIGITS + past)),
    "playing 200 a side": ("export", lambda past: matrix(limits.PLAY_SIDE + past, 50)),
    "playing 10,000 edges": ("export", lambda past: matrix(100, 100 + past)),
}


def attempt(command: str, content: bytes, expected: int) -> str:
    program = shutil.which("matchstep", path=Path(sys.executable).parent) or "matchstep"
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "input").write_bytes(content)
        start = time.perf_counter()
        done = subprocess.run(
            [program, command, "input", *(["-o", "out.html"] if command == "export" else [])],
            cwd=folder,
            capture_output=True,
            text=True,
            preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_AS, (MEMORY_CAP, MEMORY_CAP)),
        )
    right = done.returncode == expected and (not expected or "limit" in done.stderr)
    return f"{time.perf_counter() - start:.1f} s" + (
        "" if right else f" **exit {done.returncode}**: {done.stderr[-200:]}"
    )


if __name__ == "__main__":
    print("| limit | at it: done in | past it: refused in |\n|---|---|---|")
    for name, (command, make) in CASES.items():
        print(f"| {name} | {attempt(command, make(0), 0)} | {attempt(command, make(1), 2)} |", flush=True)
