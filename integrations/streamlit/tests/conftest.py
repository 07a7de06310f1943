import shutil
import socket
import subprocess
import sys
import time
from pathlib import Path
from urllib.request import urlopen

import pytest
from playwright.sync_api import expect, sync_playwright

expect.set_options(timeout=20_000)


@pytest.fixture(scope="session")
def address(tmp_path_factory):
    with socket.create_server(("127.0.0.1", 0)) as probe:
        port = probe.getsockname()[1]
    settings = [
        "--server.address=127.0.0.1",
        f"--server.port={port}",
        "--server.headless=true",
        "--browser.gatherUsageStats=false",
    ]
    command = [sys.executable, "-m", "streamlit", "run", Path(__file__).with_name("app.py")]
    # From another folder, so that the installed package is the one that runs.
    with subprocess.Popen([*command, *settings], cwd=tmp_path_factory.mktemp("app")) as server:
        try:
            wait_for(f"http://127.0.0.1:{port}/_stcore/health")
            yield f"http://127.0.0.1:{port}"
        finally:
            server.terminate()


def wait_for(url):
    for _ in range(300):
        try:
            return urlopen(url).close()
        except OSError:
            time.sleep(0.2)
    pytest.fail("Streamlit did not start")


@pytest.fixture(scope="session")
def browser():
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=shutil.which("chromium"))


def is_fault(text):
    """The app earns two warnings on purpose."""
    return text.startswith("detent:") and "bleu" not in text and "clear_on_submit" not in text


@pytest.fixture
def page(browser):
    page = browser.new_page(
        viewport={"width": 1200, "height": 1200}, timezone_id="Pacific/Auckland"
    )
    errors = []
    page.on("pageerror", lambda error: errors.append(error))
    page.on("console", lambda line: is_fault(line.text) and errors.append(line.text))
    yield page
    page.close()
    assert errors == []
