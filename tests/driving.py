"""Starting the app and a browser, and finding things on the page."""

import contextlib
import os
import re
import shutil
import socket
import subprocess
import sys
import tempfile
import time
import urllib.request
from pathlib import Path

from playwright.sync_api import TimeoutError as TimedOut
from playwright.sync_api import expect, sync_playwright

PLAYER = "[data-matchstep-player]"
LARGE = ".ms-stage .ms-pane:last-child > :not([hidden])"
MATCHSTEP = shutil.which("matchstep", path=Path(sys.executable).parent)
_OFFLINE = "--disable-quic", "--no-proxy-server", "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"
BROWSERS = ("chromium-headless-shell", "chromium", "chromium-browser", "google-chrome", "chrome")
expect.set_options(timeout=45_000)


@contextlib.contextmanager
def chromium():
    """The one that CHROMIUM names, or one on PATH, or else Playwright's own. It can reach 127.0.0.1 alone."""
    path = os.environ.get("CHROMIUM") or next(filter(None, map(shutil.which, BROWSERS)), None)
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=path, args=_OFFLINE)
        yield browser
        browser.close()


@contextlib.contextmanager
def serving(*arguments, command=(MATCHSTEP, "app", "--no-browser", "--port"), folder=None):
    """Runs the app on a free port, by default from an empty folder, and gives its address."""
    with socket.create_server(("127.0.0.1", 0)) as probe:
        port = probe.getsockname()[1]
    address = f"http://127.0.0.1:{port}"
    with tempfile.TemporaryDirectory() as empty, tempfile.TemporaryFile("w+") as log:
        process = subprocess.Popen([*command, str(port), *arguments], cwd=folder or empty, stdout=log, stderr=log)
        try:
            for _ in range(600):
                with contextlib.suppress(OSError):
                    urllib.request.urlopen(f"{address}/_stcore/health", timeout=5).close()
                    break
                if process.poll() is not None:
                    break
                time.sleep(0.1)
            assert process.poll() is None, (log.seek(0), log.read())
            yield address
        finally:
            process.kill()
            process.wait()
        log.seek(0)
        assert "Traceback" not in (printed := log.read()), printed


def visit(page, address):
    """Open a page that has a player, and give the player."""
    page.goto(address)
    expect(page.locator(PLAYER).first).to_have_attribute("data-step", re.compile(r"\d+"))
    return page.locator(PLAYER).first


def press(page, key, times=1):
    for _ in range(times):
        page.keyboard.press(key)


def painted(page):
    """A view that has just appeared is drawn once the browser has told its size, just before the next frame."""
    page.evaluate("new Promise((done) => requestAnimationFrame(() => setTimeout(done)))")


def settle(page):
    """Wait until Streamlit has finished running the page."""
    page.wait_for_timeout(150)
    expect(page.locator("[data-testid=stApp]")).to_have_attribute("data-test-script-state", "notRunning")


def choose(page, label, option):
    """Pick from a Streamlit drop-down. It closes if the page scrolls, as under an expander that is still opening."""
    for last in (False, False, False, True):
        page.get_by_role("combobox", name=label).click()
        page.keyboard.press("ControlOrMeta+a")
        page.keyboard.type(option)
        try:
            return page.get_by_role("option", name=option).first.click(timeout=8_000)
        except TimedOut:
            if last:
                raise


def download(page, click):
    with page.expect_download() as coming:
        click()
    return Path(coming.value.path()).read_bytes()
