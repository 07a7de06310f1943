import shutil
import socket
import subprocess
import sys
import time
from functools import cache
from pathlib import Path
from urllib.request import urlopen

import pytest
from playwright.sync_api import expect, sync_playwright
from streamlit.components.v2 import manifest_scanner

expect.set_options(timeout=20_000)
# Each AppTest would search all installed packages for components, which takes longer than the test.
manifest_scanner.scan_component_manifests = cache(manifest_scanner.scan_component_manifests)


@pytest.fixture(scope="session")
def address(tmp_path_factory):
    yield from serve("app.py", tmp_path_factory.mktemp("app"))


@pytest.fixture(scope="session")
def slow_address(tmp_path_factory):
    yield from serve("slow_app.py", tmp_path_factory.mktemp("app"))


def serve(app, folder):
    with socket.create_server(("127.0.0.1", 0)) as probe:
        port = probe.getsockname()[1]
    settings = [
        "--server.address=127.0.0.1",
        f"--server.port={port}",
        "--server.headless=true",
        "--server.fileWatcherType=none",
        "--browser.gatherUsageStats=false",
    ]
    command = [sys.executable, "-m", "streamlit", "run", Path(__file__).with_name(app)]
    # From another folder, so that the installed package is the one that runs.
    with subprocess.Popen([*command, *settings], cwd=folder) as server:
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
def context():
    """Shared, so that Streamlit's scripts are cached. Each page is still a session of its own."""
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=shutil.which("chromium"))
        yield browser.new_context(
            viewport={"width": 1200, "height": 1200}, timezone_id="Pacific/Auckland"
        )


def is_fault(text):
    """The app earns two warnings on purpose."""
    return text.startswith("detent:") and "bleu" not in text and "clear_on_submit" not in text


@pytest.fixture
def page(context):
    page = context.new_page()
    errors = []
    page.on("pageerror", lambda error: errors.append(error))
    page.on("console", lambda line: is_fault(line.text) and errors.append(line.text))
    yield page
    page.close()
    assert errors == []
