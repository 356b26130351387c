import os

import pytest
from playwright.sync_api import expect, sync_playwright

from tests.browser.driver import PATIENCE, find_chromium, jupyterlab


# Shared by this folder, not by the whole session: playwright's event loop would upset the tests of notebooks.
@pytest.fixture(scope="package")
def browser():
    with sync_playwright() as playwright:
        path = find_chromium(playwright)
        if path is None:
            reason = "Chromium is not installed. Get it with: playwright install chromium"
            (pytest.fail if os.environ.get("CI") else pytest.skip)(reason)
        expect.set_options(timeout=PATIENCE * 1000 / 3)
        with playwright.chromium.launch(executable_path=path) as chromium:
            yield chromium


@pytest.fixture(scope="package")
def lab(browser, tmp_path_factory):
    with jupyterlab(browser, tmp_path_factory.mktemp("lab")) as running:
        yield running
