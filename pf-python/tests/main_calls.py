"""Makes the main calls and writes what they answer, for .ci/platforms to compare with Linux's."""

import pickle
import sys
from pathlib import Path

import numpy as np

from proximity_forest import ProximityForestClassifier, load, pairwise_distances, read


def main(data: Path, folder: Path) -> None:
    X, y = read(data / "series-train.tsv")
    new = read(data / "series-test.tsv")
    model = ProximityForestClassifier(n_estimators=4, random_state=1).fit(X, y)
    model.save(folder / "modèle 日本.pf")
    model = pickle.loads(pickle.dumps(load(folder / "modèle 日本.pf")))
    model.explain(new.X, 0).save(folder / "why.html")

    people = read(data / "people-train.csv", window_size=24, label_column="doing", id_column="who")
    live = ProximityForestClassifier("pf+", n_estimators=2, random_state=1).fit(people)
    windows = read(data / "people-test.csv", model=live, no_labels=True)
    answers = {
        "predict": model.predict(new.X),
        "predict_proba": model.predict_proba(new.X),
        "familiarity": model.familiarity(new.X),
        "apply": model.apply(new.X),
        "distances": pairwise_distances(new.X[:4], X[:4], "dtw", window=5, gamma=1.5),
        "timeline": live.timeline(windows, smooth=3).probabilities,
        "stream": [window.label for window in live.stream().push(np.hstack(windows.X[:3]))],
    }
    for name, values in answers.items():
        (folder / f"{name}.txt").write_bytes(repr(np.asarray(values).tolist()).encode())


if __name__ == "__main__":
    main(*map(Path, sys.argv[1:]))
