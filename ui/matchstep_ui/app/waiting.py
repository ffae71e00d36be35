"""A visitor's wait for long work: a place in the queue, then progress, and a Stop button."""

import atexit
import os
import uuid
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any

import streamlit as st

from matchstep.model.progress import Progress
from matchstep_ui.app.callbacks import when_clicked
from matchstep_ui.workers.pool import Job, Pool
from matchstep_ui.workers.worker import WorkerLost

WORKERS = min(8, max(2, os.cpu_count() or 2))
WORKER_MEGABYTES = 2048
_SECONDS_UNTIL_GONE = 5
_SECONDS_UNTIL_SHOWN = 0.3
REFRESH = 0.4

pool = Pool(WORKERS, WORKER_MEGABYTES, _SECONDS_UNTIL_GONE)
atexit.register(pool.close)


class Stopped(BaseException):
    """The visitor stopped the work, or its worker was lost. It passes every `except Exception` on its way."""

    def __init__(self, why: str) -> None:
        self.why = why
        """Empty if the visitor stopped it."""


def visitor() -> uuid.UUID:
    known: uuid.UUID = st.session_state.setdefault("visitor", uuid.uuid4())
    return known


def raise_if_stopped(key: str) -> None:
    stopped, why = st.session_state.get("stopped", ("", ""))
    if stopped == key:
        raise Stopped(why)


@contextmanager
def progress_above() -> Iterator[None]:
    """Around a page. If work that it needs is stopped, the page ends there, and the run goes on."""
    # One place for progress, so that the page below keeps its elements whether or not there is any.
    slot = st.session_state.progress_slot = st.empty()
    try:
        yield
    except Stopped as stopped:
        row = slot.container(horizontal=True, vertical_alignment="center")
        if stopped.why:
            row.error(f"{stopped.why} Nothing of yours was lost.")
        else:
            row.info("Stopped. Nothing was lost.")
        row.button("Start again", on_click=when_clicked(st.session_state.pop, "stopped", None))


def wait_for(key: str, make: Callable[[Progress], Any]) -> bytes:
    """What a worker made, pickled. If Streamlit cuts this run short, the job goes on, and the next run finds it."""
    watcher = visitor()

    def stop(why: str = "") -> None:
        st.session_state.stopped = key, why
        pool.leave(key, watcher)

    job = pool.watch(key, make, watcher)
    if not job.ended.wait(_SECONDS_UNTIL_SHOWN):
        slot = st.session_state.progress_slot
        row = slot.container(horizontal=True, vertical_alignment="center")
        bar = row.progress(0.0, _state_of(job))
        row.button("Stop", key=f"stop-{key}", on_click=when_clicked(stop))
        while not job.ended.wait(REFRESH):
            bar.progress(job.share or 0.0, _state_of(job))  # Here Streamlit ends a run that a click has outdated.
            job = pool.watch(key, make, watcher)
        slot.empty()
    pool.leave(key, watcher)
    if isinstance(job.error, WorkerLost):
        stop(str(job.error))
        raise Stopped(str(job.error))
    if job.error:
        raise job.error
    return job.made


def _state_of(job: Job) -> str:
    place = pool.place(job)
    return f"The server is busy with others' work. You are number {place} in the queue." if place else job.doing
