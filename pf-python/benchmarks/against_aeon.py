"""Times a preset beside its peer in aeon: against_aeon.py pf|pf-hybrid2 TREES THREADS FOLDER..."""

import sys
from pathlib import Path
from statistics import fmean, geometric_mean
from typing import Any

from aeon.classification.convolution_based import MultiRocketClassifier
from aeon.classification.distance_based import ProximityForest
from timing import halves, seconds

from proximity_forest import ProximityForestClassifier, read


def run(model: Any, folder: Path) -> tuple[float, float]:
    """Returns the seconds to fit and predict, and the accuracy."""
    (X, y), (X_new, y_new) = map(read, halves(folder))
    scores: list[float] = []
    return seconds(lambda: scores.append(model.fit(X, y).score(X_new, y_new))), scores[0]


def main(preset: str, trees: int, threads: int, folders: list[Path]) -> None:
    ours = ProximityForestClassifier(preset, n_estimators=trees, random_state=0, n_jobs=threads)
    if preset == "pf":
        theirs = ProximityForest(n_trees=trees, random_state=0, n_jobs=threads)
    else:
        theirs = MultiRocketClassifier(random_state=0, n_jobs=threads)
    # Leaves out the compiling on both sides.
    for model in (ours, ours, theirs):
        run(model, folders[0])
    results = []
    for folder in folders:
        (our_time, our_score), (their_time, their_score) = run(ours, folder), run(theirs, folder)
        results.append((their_time / our_time, our_score, their_score))
        print(
            f"{folder.name}: {our_time:.2f} s ({our_score:.3f}), "
            f"aeon {their_time:.2f} s ({their_score:.3f})",
            flush=True,
        )
    ratios, our_scores, their_scores = zip(*results, strict=True)
    print(f"{geometric_mean(ratios):.2f} times as fast")
    print(f"Mean accuracy {fmean(our_scores):.3f}, aeon {fmean(their_scores):.3f}")


if __name__ == "__main__":
    main(sys.argv[1], int(sys.argv[2]), int(sys.argv[3]), [Path(name) for name in sys.argv[4:]])
