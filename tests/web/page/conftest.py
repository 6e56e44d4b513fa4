import os
import shutil

import pytest

_FLAGS = [
    "--disable-gpu",
    "--disable-quic",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
]


def chromium_path():
    found = map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))
    return os.environ.get("CONFIGURATOR_CHROMIUM") or next(filter(None, found), None)


# Not for the session: Playwright keeps an event loop running, which later tests would trip over.
@pytest.fixture(scope="module")
def browser():
    if (path := chromium_path()) is None:
        (pytest.fail if "CI" in os.environ else pytest.skip)(
            "No Chromium on PATH or in CONFIGURATOR_CHROMIUM."
        )
    from playwright.sync_api import expect, sync_playwright

    expect.set_options(timeout=30_000)
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=path, args=_FLAGS)


@pytest.fixture
def page(browser, server):
    """Fails the test on a script error, a breach of the page's policy, or a request to another host."""
    context = browser.new_context(base_url=server, viewport={"width": 1400, "height": 800})
    page, faults = context.new_page(), []
    page.on("pageerror", lambda error: faults.append(str(error)))
    page.on("dialog", lambda dialog: (faults.append(dialog.message), dialog.dismiss()))
    page.on("console", lambda said: "Content Security" in said.text and faults.append(said.text))
    page.on("request", lambda sent: "http://127.0.0.1:" not in sent.url and faults.append(sent.url))
    yield page
    context.close()
    assert faults == []
