"""Measures maps and embeddings on datasets: similarity.py FOLDER... Without any, times a map."""

import os
import subprocess
import sys
import tempfile
from pathlib import Path
from statistics import median
from typing import Any

import numpy as np
from numpy.typing import NDArray
from sklearn.cluster import KMeans
from sklearn.manifold import TSNE
from sklearn.metrics import adjusted_rand_score
from sklearn.neighbors import KNeighborsClassifier
from timing import halves, seconds

from proximity_forest import ProximityForestClassifier, _java, read

PRESETS = ("pf-hybrid2", "pf+")


def pf(*arguments: object) -> str:
    command = [_java.BUNDLED / "bin/pf", *arguments]
    jar = {"PF_JAR": str(_java.BUNDLED / "pf.jar")}
    return subprocess.run(
        list(map(str, command)), env=os.environ | jar, check=True, capture_output=True, text=True
    ).stdout


def vote(places: NDArray[Any], y: NDArray[Any]) -> float:
    """Returns how often the five others that lie nearest to a point vote for its class."""
    return float(np.mean(KNeighborsClassifier(5).fit(places, y).predict(None) == y))


def clusters(vectors: NDArray[Any], y: NDArray[Any]) -> float:
    found = KMeans(len(set(y)), n_init=10, random_state=0).fit_predict(vectors)
    return float(adjusted_rand_score(y, found))


def measure(folder: Path, scratch: Path) -> list[float]:
    (X, y), (X_new, y_new) = map(read, halves(folder))
    values = np.asarray(X_new).reshape(len(y_new), -1)
    row = [vote(TSNE(random_state=0).fit_transform(values), y_new)]
    models = [ProximityForestClassifier(name, random_state=0).fit(X, y) for name in PRESETS]
    for model in models:
        model.save(scratch / "model.pf")
        lines = pf("map", scratch / "model.pf", halves(folder)[1]).splitlines()
        row.append(vote(np.loadtxt(lines, delimiter=",", skiprows=1, usecols=(1, 2)), y_new))
    row += [clusters(values, y_new), clusters(models[0].embed(X_new), y_new)]

    classes = np.unique(y)
    if len(classes) < 4:
        return [*row, np.nan, np.nan]
    known, unknown = np.isin(y, classes[::2]), np.isin(y_new, classes[1::2])
    half = ProximityForestClassifier(random_state=0).fit(np.asarray(X)[known], y[known])
    embedded = half.embed(values[unknown])
    return [*row, clusters(values[unknown], y_new[unknown]), clusters(embedded, y_new[unknown])]


def compare(folders: list[Path], scratch: Path) -> None:
    print("Votes on t-SNE of the values and on the maps of", " and ".join(PRESETS))
    print("k-means on the values and on the embedding, then both for classes left out")
    rows = []
    for folder in folders:
        rows.append(measure(folder, scratch))
        print(folder.name, *(f"{value:.3f}" for value in rows[-1]), flush=True)
    print("Mean", *(f"{value:.3f}" for value in np.nanmean(rows, axis=0)))


def time_a_map(scratch: Path) -> None:
    train, test, model = (scratch / name for name in ("train.tsv", "test.tsv", "model.pf"))
    pf("generate", "cbf", "--count=300", "--seed=1", "-o", train)
    pf("generate", "cbf", "--count=5000", "--seed=2", "-o", test)
    print(pf("--version"), end="")
    for name in PRESETS:
        pf("train", train, "-o", model, "--classifier", name)
        turns = [
            (
                seconds(lambda: pf("predict", model, test)),
                seconds(lambda: pf("map", model, test, "--html", scratch / "map.html")),
            )
            for _ in range(3)
        ]
        predicting, mapping = map(median, zip(*turns, strict=True))
        print(f"{name}: predicting takes {predicting:.1f} s, and the map {mapping:.1f} s")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as temporary:
        if sys.argv[1:]:
            compare(list(map(Path, sys.argv[1:])), Path(temporary))
        else:
            time_a_map(Path(temporary))
