"""Times `suspects` on 2,000 and 8,000 short series, for which the aim is a ratio of 6 at most."""

from functools import partial

import numpy as np
from timing import seconds

from proximity_forest import ProximityForestClassifier


def judging_seconds(count: int) -> float:
    random = np.random.default_rng(0)
    y = np.arange(count) % 3
    angles = np.outer(y + 1, np.arange(24)) * np.pi / 6 + random.uniform(0, 2 * np.pi, (count, 1))
    X = np.sin(angles) + random.normal(0, 0.3, angles.shape)
    model = ProximityForestClassifier("pf+", random_state=0)
    return min(seconds(partial(model.suspects, X, y)) for _ in range(3))


if __name__ == "__main__":
    judging_seconds(1000)
    few, many = judging_seconds(2000), judging_seconds(8000)
    print(f"2,000 series: {few:.2f} s; 8,000: {many:.2f} s; ratio {many / few:.1f}")
