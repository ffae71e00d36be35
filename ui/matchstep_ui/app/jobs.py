"""Long work: remembered within a bound, shown as it goes, and stoppable."""

import gc
import hashlib
import pickle
import threading
import time
from collections.abc import Callable
from functools import cache, partial
from typing import Any, TypeVar

import streamlit as st
from cachetools import LRUCache

from matchstep import Problem, Result, Trace
from matchstep.formats.gallery import bundled
from matchstep.methods.registry import plan
from matchstep.model.progress import Progress, silent
from matchstep.run.running import Run
from matchstep.run.solving import solve_run
from matchstep_ui.app.callbacks import when_clicked
from matchstep_ui.film.build import film_of
from matchstep_ui.film.payload import compress

Made = TypeVar("Made")

CACHE_BYTES = 96 * 1024 * 1024
_PATIENCE = 0.4
_REFRESH = 0.15

_cache: LRUCache[str, tuple[Any, int]] = LRUCache(CACHE_BYTES, getsizeof=lambda entry: entry[1])
"""Shared by all visitors. A key is a digest of the whole input, so only someone who has the input gets the output."""
_lock = threading.Lock()


def digest(run: Run) -> str:
    problem = run.problem
    amounts = problem.amounts.tolist() if problem.amounts.dtype == object else problem.amounts.tobytes().hex()
    stated = problem.left, problem.right, amounts, problem.scale, problem.maximize, problem.size
    whole = repr((stated, run.algorithm.name, sorted(run.options.items()))).encode()
    return hashlib.sha256(whole + problem.rows.tobytes() + problem.columns.tobytes()).hexdigest()


def problem_digest(problem: Problem) -> str:
    """For work that depends on the problem alone."""
    return digest(plan(problem, "hungarian"))


def remembered(key: str, make: Callable[[Progress], Made]) -> Made:
    """What `make` gives, made once. If the visitor stops it, the page ends here."""
    with _lock:
        entry = _cache.get(key)
    made: Made = entry[0] if entry else _keep(key, with_progress(key, make))
    return made


def _keep(key: str, made: Made) -> Made:
    size = 1024 + len(made if isinstance(made, bytes) else pickle.dumps(made))
    if size <= CACHE_BYTES:
        with _lock:
            _cache[key] = made, size
    return made


def with_progress(key: str, make: Callable[[Progress], Made]) -> Made:
    """Run it, with a bar and a Stop button once it has taken a moment. Streamlit interrupts it at a report."""
    if st.session_state.get("stopped") == key:
        st.info("Stopped. Nothing was lost.")
        st.button("Start again", on_click=when_clicked(st.session_state.pop, "stopped", None))
        st.stop()
    slot, bar, due = None, None, time.monotonic() + _PATIENCE

    def report(doing: str, share: float | None) -> None:
        nonlocal slot, bar, due
        if time.monotonic() < due:
            return
        if bar is None:
            slot = st.session_state.progress_slot
            row = slot.container(horizontal=True, vertical_alignment="center")
            bar = row.progress(0.0)
            row.button("Stop", key=f"stop-{key}", on_click=when_clicked(lambda: st.session_state.update(stopped=key)))
        bar.progress(share or 0.0, doing)
        due = time.monotonic() + _REFRESH

    made = make(report)
    if slot is not None:
        slot.empty()
    return made


def packed_film(run: Run, progress: Progress) -> bytes:
    return compress(film_of(Trace(run, progress), progress))


def film(run: Run, key: str = "") -> bytes:
    """`key` is for a run that its problem, algorithm and options do not wholly describe."""
    return remembered(f"film {key or digest(run)}", partial(packed_film, run))


@cache
def warm_up() -> None:
    """Once: record the gallery in the background, so that choosing a bundled scenario waits for no recording."""

    def record_all() -> None:
        for scenario in bundled().scenarios.values():
            run = plan(scenario.problem, scenario.algorithm, scenario.options)
            _keep(f"film {digest(run)}", packed_film(run, silent))
            time.sleep(_REFRESH)  # Visitors' pages come first.

    # Streamlit collects garbage after every run, which holds up all visitors. Let it pass over the libraries.
    gc.freeze()
    threading.Thread(target=record_all, daemon=True).start()


def result(run: Run) -> Result:
    return remembered(f"result {digest(run)}", lambda progress: solve_run(run, progress))
