"""Measures the figures of docs/regression.md.

    python regression.py errors FOLDER PRESET [SET ...]
    python regression.py speed FOLDER SET ...

FOLDER holds archive/, curves/ and rivals.csv.
"""

import sys
import time
from collections.abc import Callable
from pathlib import Path

import numpy as np
import pandas as pd

from proximity_forest import ProximityForestRegressor, read

RIVALS = {"archive": "DrCIF", "curves": "PLS"}


def split(folder: Path) -> list[tuple[np.ndarray, np.ndarray]]:
    parts = (read(folder / f"{folder.name}_{part}.ts") for part in ("TRAIN", "TEST"))
    return [(np.asarray(X).reshape(len(y), -1, np.shape(X)[-1]), y) for X, y in parts]


def errors(root: Path, preset: str, *names: str) -> None:
    rivals = pd.read_csv(root / "rivals.csv", index_col=0)
    rows = []
    for folder in sorted(root.glob("*/*/")):
        if names and folder.name not in names and folder.parent.name not in names:
            continue
        train, (X, y) = split(folder)
        model = ProximityForestRegressor(preset, random_state=0).fit(*train)
        rmse = np.sqrt(np.mean((model.predict(X) - y) ** 2))
        lower, upper = model.predict_interval(X, 0.9).T
        rival = RIVALS[folder.parent.name]
        share = rmse / rivals.loc[folder.name, rival]
        rows.append((folder.name, rival, share, np.mean((lower <= y) & (y <= upper))))
    table = pd.DataFrame(rows, columns=["set", "rival", "share", "coverage"])
    print(table.round(3).to_string(index=False))
    print("Geometric means:", np.exp(np.log(table.share).groupby(table.rival).mean()).to_dict())
    print("Mean coverage:", table.coverage.mean())


def speed(root: Path, *names: str) -> None:
    from aeon.regression.interval_based import DrCIFRegressor

    for name in names:
        train, (X, _) = split(root / "archive" / name)
        seconds = []
        for kind in (ProximityForestRegressor, DrCIFRegressor):
            # Neither is charged for compiling its code.
            kind(n_estimators=5, random_state=0).fit(*train).predict(X)
            start = time.perf_counter()
            kind(random_state=0, n_jobs=-1).fit(*train).predict(X)
            seconds.append(time.perf_counter() - start)
        print(f"{name}: {seconds[0]:.2f} s against {seconds[1]:.1f} s", flush=True)


if __name__ == "__main__":
    jobs: dict[str, Callable[..., None]] = {"errors": errors, "speed": speed}
    jobs[sys.argv[1]](Path(sys.argv[2]), *sys.argv[3:])
