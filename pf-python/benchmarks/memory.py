"""Passes 400 MB of series to a model, and reports what each side needed. It needs Linux."""

import os
import resource

import numpy as np

from proximity_forest import ProximityForestClassifier

HEAP_MEGABYTES = 480


def peak_megabytes() -> float:
    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024


if __name__ == "__main__":
    # In this heap, a second copy in Java would fail.
    os.environ["JAVA_OPTS"] = f"-Xmx{HEAP_MEGABYTES}m"
    X = np.random.default_rng(0).random((1000, 50_000)).T
    model = ProximityForestClassifier("nn-ed").fit(X[:4], [0, 1, 0, 1])
    before = peak_megabytes()
    model.predict(X)
    print(f"{X.nbytes / 1e6:.0f} MB in Fortran order passed through a heap of {HEAP_MEGABYTES} MB")
    print(f"Python's peak memory grew by {peak_megabytes() - before:.0f} MB")
