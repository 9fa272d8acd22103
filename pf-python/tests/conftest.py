import subprocess
from pathlib import Path

import numpy as np
import pytest

from proximity_forest import _java

PROJECT = Path(__file__).parents[2]


@pytest.fixture
def waves():
    """Noisy waves of three frequencies, as series × steps, and their labels."""
    random = np.random.default_rng(0)
    y = np.arange(30) % 3
    X = np.sin(np.outer(y + 1, np.arange(40)) / 4 + random.uniform(0, 6, (30, 1)))
    return X + random.normal(0, 0.3, X.shape), y


@pytest.fixture
def pf(tmp_path):
    """Runs the command in a temporary folder, and returns what it prints."""

    def run(*arguments):
        command = [_java.find_java(), "-jar", _java.BUNDLED / "pf.jar", *map(str, arguments)]
        return subprocess.run(
            command, cwd=tmp_path, check=True, capture_output=True
        ).stdout.decode()

    return run
