"""The app in headless Chromium at 1280×720.

A time runs from the browser's own stamp on the key or click until just after the first frame that is painted with
the result, and is the median of many. Matchstep and the reference are timed by the same code.
"""

import contextlib
import os
import random
import shutil
import socket
import statistics
import subprocess
import sys
import tempfile
import time
import urllib.request
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path

from in_python import dense
from lines import Line
from playwright.sync_api import Browser, Page, sync_playwright

import matchstep
from matchstep.formats.gallery import bundled
from matchstep.formats.reading import as_problem
from matchstep.formats.saving import scenario_json
from matchstep.model.scenario import Scenario

PLAYER = "[data-matchstep-player]"
VISITORS = 30
_STEP = f"document.querySelector('{PLAYER}')?.dataset.step"
_TITLE = f"document.querySelector('{PLAYER}')?.ariaLabel"
_CHART = "document.querySelector('.gtitle')?.textContent"
_STOPWATCH = """() => {
  const read = () => %s, before = read();
  let start = 0;
  const note = (event) => (start ||= event.timeStamp);
  for (const kind of ["keydown", "pointerdown"]) addEventListener(kind, note, { capture: true, once: true });
  window.timing = new Promise((resolve, reject) => {
    setTimeout(() => reject(new Error(`still ${before} after a minute`)), 60000);
    const watcher = new MutationObserver(() => {
      if (!read() || read() === before) return;
      watcher.disconnect();
      requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - start)));
    });
    watcher.observe(document.body, { subtree: true, childList: true, attributes: true, characterData: true });
  });
}"""


@contextlib.contextmanager
def _serving(*command: str) -> Iterator[tuple[str, int]]:
    with socket.create_server(("127.0.0.1", 0)) as probe:
        port = probe.getsockname()[1]
    with subprocess.Popen([*command, str(port)], stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL) as process:
        try:
            for _ in range(300):
                with contextlib.suppress(OSError), urllib.request.urlopen(f"http://127.0.0.1:{port}/_stcore/health"):
                    break
                time.sleep(0.1)
            yield f"http://127.0.0.1:{port}", process.pid
        finally:
            process.kill()


def _timed(page: Page, watched: str, act: Callable[[], None], rest: float = 0.05) -> float:
    page.evaluate(_STOPWATCH % watched)
    time.sleep(rest + random.random() / 60)  # At no fixed point of the screen's cycle.
    act()
    return float(page.evaluate("timing"))


def _open(browser: Browser, address: str, ready: str = PLAYER) -> Page:
    page = browser.new_page(viewport={"width": 1280, "height": 720})
    page.set_default_timeout(180_000)
    page.goto(address)
    page.wait_for_selector(ready)
    return page


def _keys(page: Page, forward: int, back: int = 0) -> float:
    keys = ["ArrowRight"] * forward + ["ArrowLeft"] * back
    return statistics.median(_timed(page, _STEP, partial(page.keyboard.press, key)) for key in keys)


def _button_steps(browser: Browser) -> dict[int, float]:
    script = str(Path(__file__).with_name("button_app.py"))
    flags = "--server.headless=true", "--server.address=127.0.0.1", "--browser.gatherUsageStats=false", "--server.port"
    steps = {}
    with _serving(sys.executable, "-m", "streamlit", "run", script, *flags) as (address, _):
        for rows, columns in ((6, 5), (20, 20)):
            page = _open(browser, f"{address}/?rows={rows}&columns={columns}", ".gtitle")
            click = page.get_by_role("button", name="Next").click
            steps[rows * columns] = statistics.median(_timed(page, _CHART, click, 0.6) for _ in range(15))
            page.close()
    return steps


def _choose(page: Page, title: str) -> float:
    time.sleep(0.4)  # The picker is made anew after each choice.
    page.get_by_role("combobox", name="Scenario").click()
    page.keyboard.press("ControlOrMeta+a")
    page.keyboard.type(title)
    return _timed(page, _TITLE, page.get_by_role("option", name=title).first.click, 0.5)


def _peak_megabytes(process: int) -> float:
    """Linux only."""
    status = Path(f"/proc/{process}/status").read_text()
    return int(status.split("VmHWM:")[1].split()[0]) / 1024


def _largest_tab(browser: Browser) -> float:
    processes = browser.new_browser_cdp_session().send("SystemInfo.getProcessInfo")["processInfo"]
    return max(_peak_megabytes(each["id"]) for each in processes if each["type"] == "renderer")


def _one_visitor(browser: Browser, address: str, server: int, button: dict[int, float]) -> Iterator[Line]:
    for edges, reference in button.items():
        with _open(browser, f"{address}/?scenario=folder/{edges}") as page:
            yield Line(f"key to paint, {edges} edges", _keys(page, 25, 15), reference, "button", 1 / 10)
    with _open(browser, address) as page:
        titles = [each.title for each in list(bundled().scenarios.values())[1:] if not (each.risk or each.preferences)]
        first_frames = [_choose(page, title) for title in titles]
        yield Line("scenario to first frame, median", statistics.median(first_frames), button[30], "button", 2)
        yield Line("scenario to first frame, slowest", max(first_frames), button[30], "button", 2)
    with _open(browser, address) as page:
        yield Line("assign100 to first frame", _choose(page, "assign100"), button[400], "button, 400 edges", 25)
        yield Line("assign100, key to paint", _keys(page, 25, 15), button[400], "button, 400 edges", 1)
        if sys.platform == "linux":
            yield Line("assign100, the server's peak memory", _peak_megabytes(server), 500, "limit", 1, "MB")
            yield Line("assign100, the tab's peak memory", _largest_tab(browser), 500, "limit", 1, "MB")
    with _open(browser, f"{address}/?scenario=folder/long&detail=scans") as page:
        bar, steps = page.locator(".ms-timeline").bounding_box(), int(page.get_attribute(PLAYER, "data-steps") or 0)
        assert bar and steps >= 50_000
        seeks, single = [], []
        for place in random.sample(range(8, int(bar["width"]) - 60), 30):
            seeks.append(_timed(page, _STEP, partial(page.mouse.click, bar["x"] + place, bar["y"] + 12)))
            single.append(_keys(page, 1))
        yield Line(f"a seek in {steps:,} steps", statistics.median(seeks), statistics.median(single), "a step", 3)


def _many_visitors(browser: Browser, address: str) -> Iterator[Line]:
    """Each has a session and a problem of its own. They step in turn, with no rest in between."""
    pages = [_open(browser, f"{address}/?scenario=folder/visitor0")]
    alone = statistics.median(_keys(pages[0], 5, 5) for _ in range(5))
    pages += [_open(browser, f"{address}/?scenario=folder/visitor{number}") for number in range(1, VISITORS)]
    time.sleep(3)
    together = [_keys(page, 1) for _ in range(5) for page in pages]
    for number, page in enumerate(pages):
        assert page.get_attribute(PLAYER, "aria-label") == f"Player: visitor{number}"
        page.close()
    yield Line(f"a step with {VISITORS} visitors stepping", statistics.median(together), alone, "one visitor", 1.25)


def measure(assign100: Path | None) -> Iterator[Line]:
    random.seed(0)
    problems = {
        "30": as_problem(dense(6, 100)[:, :5]),
        "400": as_problem(dense(20, 100)),
        "long": as_problem(dense(44, 100)),
        "assign100": matchstep.load(assign100) if assign100 else as_problem(dense(100, 100)),
        **{f"visitor{number}": as_problem(dense(6, 20 + number)[:, :5]) for number in range(VISITORS)},
    }
    command = shutil.which("matchstep", path=Path(sys.executable).parent) or "matchstep"
    with tempfile.TemporaryDirectory() as folder, sync_playwright() as playwright:
        for name, problem in problems.items():
            Path(folder, f"{name}.json").write_text(scenario_json(Scenario(problem, name)), encoding="utf-8")
        browser = playwright.chromium.launch(executable_path=os.environ.get("CHROMIUM") or shutil.which("chromium"))
        button = _button_steps(browser)
        with _serving(command, "--no-browser", "--scenarios", folder, "--port") as (address, server):
            yield from _one_visitor(browser, address, server, button)
            yield from _many_visitors(browser, address)
