import subprocess
from pathlib import Path

import pytest


@pytest.mark.parametrize("engine", ["chromium", "firefox", "webkit"])
def test_the_screen_and_python_agree_once_a_slow_app_rests(slow_address, engine):
    """They are in JavaScript for the repository's drivers. `SEED` and `RUNS` vary them."""
    subprocess.run(
        ["node", Path(__file__).with_name("journeys.js"), slow_address, engine], check=True
    )
