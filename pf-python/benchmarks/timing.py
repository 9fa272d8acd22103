"""What the benchmarks share."""

import time
from collections.abc import Callable
from pathlib import Path


def seconds(work: Callable[[], object]) -> float:
    start = time.perf_counter()
    work()
    return time.perf_counter() - start


def halves(folder: Path) -> list[Path]:
    """Returns the training and the test file of a dataset of the UCR archive."""
    return [folder / f"{folder.name}_{half}.tsv" for half in ("TRAIN", "TEST")]
