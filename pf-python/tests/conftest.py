import subprocess
from pathlib import Path

import numpy as np
import pytest

from proximity_forest import ProximityForestClassifier, _java

PROJECT = Path(__file__).parents[2]


@pytest.fixture
def waves():
    """Noisy waves of three frequencies, as series × steps, and their labels."""
    random = np.random.default_rng(0)
    y = np.arange(30) % 3
    X = np.sin(np.outer(y + 1, np.arange(40)) / 4 + random.uniform(0, 6, (30, 1)))
    return X + random.normal(0, 0.3, X.shape), y


def sines(count, seed, length=48):
    """Three classes with 2, 4 and 6 cycles of random phase in noise, and their labels."""
    random = np.random.default_rng(seed)
    y = np.arange(count) % 3
    angles = np.outer(y + 1, np.arange(length)) * 4 * np.pi / length
    X = np.sin(angles + random.uniform(0, 2 * np.pi, (count, 1)))
    return X + random.normal(0, 0.3, X.shape), y


def small(classifier="pf+", **settings):
    return ProximityForestClassifier(classifier, n_estimators=5, random_state=1, **settings)


def command_in(folder):
    """Returns a function that runs the command there, and returns what it prints."""

    def run(*arguments):
        command = [_java.find_java(), "-jar", _java.BUNDLED / "pf.jar", *map(str, arguments)]
        done = subprocess.run(command, cwd=folder, check=False, capture_output=True)
        assert done.returncode == 0, done.stderr.decode()
        return done.stdout.decode()

    return run


@pytest.fixture
def pf(tmp_path):
    return command_in(tmp_path)
