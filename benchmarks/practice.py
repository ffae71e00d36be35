"""How soon a move in Practice is answered, beside a Streamlit button's rerun: `python benchmarks/practice.py`."""

import os
import shutil
import statistics
import sys
from collections.abc import Iterator
from pathlib import Path

from in_browser import _button_steps, _open, _serving, _timed
from lines import Line
from playwright.sync_api import Browser, sync_playwright

from matchstep.practice.moves import Attempt
from matchstep.practice.problems import seeded_problems
from matchstep.practice.saving import attempt_token
from matchstep.practice.standing import work_through

DESK = "[data-matchstep-desk]"
_TURN = f"document.querySelector('{DESK}')?.dataset.turn"
_WATCH = f"""() => {{
  const desk = document.querySelector('{DESK}'), first = desk.getBoundingClientRect();
  window.flickers = 0;
  const look = () => {{
    const box = desk.getBoundingClientRect();
    const shows = desk.checkVisibility() && desk.querySelector('[data-node]') && box.y === first.y;
    let faded = false;
    for (let each = desk; each; each = each.parentElement) faded ||= getComputedStyle(each).opacity !== '1';
    if (!shows || faded) window.flickers++;
    requestAnimationFrame(look);
  }};
  look();
}}"""
"""Counts the frames in which the desk is gone, empty, faded or moved."""


def _moves(browser: Browser, address: str, button: float) -> Iterator[Line]:
    """Every move of a hard problem, for the two methods that have the most to draw. The third hint fills each in."""
    times, flickers = [], 0
    for method in ("hungarian-matrix", "flowassign"):
        standing = work_through(Attempt(next(seeded_problems(method, "hard", 0)), method))
        with _open(
            browser, f"{address}/practice?attempt={attempt_token(standing.attempt)}", f"{DESK} [data-node]"
        ) as page:
            page.evaluate(_WATCH)
            while task := standing.task:
                for _ in range(3):
                    _timed(page, _TURN, page.get_by_role("button", name="Hint").click, 0)
                label = task.options.get(task.model.option, "Check")
                times.append(_timed(page, _TURN, page.get_by_role("button", name=label, exact=True).click, 0.2))
                standing = standing.after(task.model)
            flickers += page.evaluate("flickers")
    what = f"a move in Practice, median of {len(times)}; {flickers} frames flickered"
    yield Line(what, statistics.median(times), button, "button", 2)


def measure() -> Iterator[Line]:
    command = shutil.which("matchstep", path=Path(sys.executable).parent) or "matchstep"
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=os.environ.get("CHROMIUM") or shutil.which("chromium"))
        button = _button_steps(browser)[30]
        with _serving(command, "--no-browser", "--port") as (address, _):
            yield from _moves(browser, address, button)


if __name__ == "__main__":
    print(*measure(), sep="\n")
