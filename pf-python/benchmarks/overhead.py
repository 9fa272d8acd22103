"""Times calls from Python beside the same in Java, by turns: overhead.py THREADS FOLDER..."""

import subprocess
import sys
from collections.abc import Callable
from pathlib import Path
from statistics import median

from timing import halves, seconds

from proximity_forest import ProximityForestClassifier, _java, read

JAVA_SIDE = Path(__file__).parents[2] / "pf-cli/src/jmh/java/org/proximityforest/cli"


def measure(folder: Path, classifier: str, threads: int) -> None:
    (X, y), (X_new, _) = map(read, halves(folder))
    model = ProximityForestClassifier(classifier, random_state=0, n_jobs=threads)
    command = [*_java.engine_command()[:-2], JAVA_SIDE / "WarmCalls.java", *halves(folder), threads]
    with subprocess.Popen(
        list(map(str, command)), stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True
    ) as java:

        def medians(call: str, ours: Callable[[], object], turns: int) -> tuple[float, float]:
            """The first half of the turns warms both sides up."""
            assert java.stdin
            assert java.stdout
            python_times, java_times = [], []
            for _ in range(turns):
                python_times.append(seconds(ours))
                print(call, file=java.stdin, flush=True)
                java_times.append(float(java.stdout.readline()))
            return median(python_times[turns // 2 :]), median(java_times[turns // 2 :])

        python, alone = medians(classifier, lambda: model.fit(X, y).predict_proba(X_new), 10)
        print(f"{folder.name}, {classifier}: {python:.3f} s, {python / alone:.2f} of Java's time")
        python, alone = medians("one", lambda: model.predict_proba(X_new[:1]), 400)
        print(f"  one series: {1e3 * python:.2f} ms, {1e3 * (python - alone):.2f} ms more")


if __name__ == "__main__":
    for name in sys.argv[2:]:
        for preset in ("pf-hybrid2", "pf+"):
            measure(Path(name), preset, int(sys.argv[1]))
