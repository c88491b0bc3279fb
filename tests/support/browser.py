"""The system's Chromium through Playwright, and `previsor serve` in a process of its own."""

import json
import os
import re
import shutil
import subprocess
import sys
from contextlib import contextmanager
from pathlib import Path

import pytest

_NAMES = ("chromium", "chromium-browser", "google-chrome")
# It reaches the server under test and nothing else: every other host fails to resolve.
_FLAGS = [
    "--host-resolver-rules=MAP * ~NOTFOUND , EXCLUDE 127.0.0.1",
    *("--no-proxy-server", "--disable-background-networking", "--disable-component-update"),
    *("--disable-sync", "--disable-quic", "--no-first-run", "--disable-gpu"),
]
WIDTH = 1280


@contextmanager
def chromium():
    program = next(filter(None, map(shutil.which, _NAMES)), None)
    if program is None:
        pytest.skip("the browser tests need Chromium on the PATH: apt install chromium")
    from playwright.sync_api import expect, sync_playwright

    expect.set_options(timeout=120_000)
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=program, args=_FLAGS)
        yield browser
        browser.close()


@contextmanager
def served(home, log):
    """Yields the address that the command prints. Its standard error goes to the file `log`."""
    command = [sys.executable, "-m", "previsor", "--home", home, "serve", "--port", "0"]
    with (
        log.open("w") as errors,
        subprocess.Popen(command, stdout=subprocess.PIPE, stderr=errors, text=True) as server,
    ):
        try:
            address = next((line for line in server.stdout if line.startswith("http://")), None)
            assert address, log.read_text()
            yield address.strip()
        finally:
            server.terminate()


class Person:
    """One person's browser. Whatever its console complains of fails the next `inspect`."""

    def __init__(self, browser, **options):
        viewport = {"width": WIDTH, "height": 800}
        self.context = browser.new_context(viewport=viewport, locale="es-AR", **options)
        self.context.set_default_timeout(120_000)
        self.complaints = []
        self.context.on("console", self._heard)
        self.context.on("weberror", lambda error: self.complaints.append(str(error.error)))
        self.page = self.context.new_page()

    def _heard(self, message):
        if message.type == "error" and not re.search("status of 4[02]", message.text):
            self.complaints.append(message.text)

    def press(self, name, role="button"):
        """By keyboard alone: Tab until it has the focus, then Enter."""
        target = self.page.get_by_role(role, name=name).first
        target.wait_for()
        self.page.wait_for_load_state()
        for _ in range(150):
            if target.evaluate("element => element === document.activeElement"):
                return self.page.keyboard.press("Enter")
            self.page.keyboard.press("Tab")
        raise AssertionError(f"Tab does not reach {name}")

    def follow(self, name):
        self.press(name, "link")

    def fill(self, label, text):
        self.page.get_by_label(label, exact=True).fill(text)

    def sees(self, text):
        self.page.locator("main").get_by_text(text).first.wait_for()
        self.page.wait_for_load_state()

    def inspect(self, name):
        """No serious finding of axe, nothing wider than the window, and a quiet console.

        With SCREENSHOTS naming a folder, the page's picture is saved there.
        """
        from axe_playwright_python.sync_playwright import Axe

        if folder := os.environ.get("SCREENSHOTS"):
            self.page.screenshot(path=Path(folder, f"{name}.png"), full_page=True)
        assert self.complaints == [], name
        options = {"resultTypes": ["violations"], "preload": False}
        found = self.page.evaluate(f"{Axe().axe_script}; axe.run({json.dumps(options)})")
        serious = [
            (each["id"], each["nodes"][0]["html"])
            for each in found["violations"]
            if each["impact"] in ("serious", "critical")
        ]
        assert serious == [], name
        assert self.page.evaluate("document.documentElement.scrollWidth") <= WIDTH, name
