"""Reads any file or folder that the command can."""

import os
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray
from sklearn.utils.validation import check_is_fitted

from . import _labels, _settings
from ._engine import ENGINE
from ._estimator import ProximityForestClassifier
from ._series import Floats


@dataclass(frozen=True, eq=False)
class Data:
    """The series of a file. It unpacks as ``X, y``."""

    X: Floats | list[Floats] = field(repr=False)
    """Series × steps, or series × channels × steps; a list if the lengths differ."""
    y: NDArray[Any] | None = field(repr=False)
    groups: NDArray[Any] | None = field(repr=False)
    ids: list[str] = field(repr=False)
    """The id of each series, or of its recording."""
    starts: NDArray[np.int64] = field(repr=False)
    """The step at which each window starts in its recording."""
    channel_names: list[str]
    description: dict[str, str]
    """How the file was understood, for people to read."""

    def __iter__(self) -> Iterator[Any]:
        return iter((self.X, self.y))


def read(
    path: str | os.PathLike[str],
    *,
    model: ProximityForestClassifier | None = None,
    **options: object,
) -> Data:
    """Reads a file, a folder or a zip archive.

    The options are the command's, as in ``window_size=100``, ``files="{label}/*.csv"`` or
    ``header=False``. With a ``model`` that the command trained, none is needed for a file like its
    training data, and windows run on through changes of label.
    """
    if model is not None:
        check_is_fitted(model)
    answer = ENGINE.call(
        "read",
        None if model is None else model._model,
        forModel=None if model is None else 1,
        path=str(Path(path).absolute()),
        flags=[flag for name, value in options.items() for flag in _flags(name, value)],
    )
    series = [one[0] if len(one) == 1 else one for one in answer["X"]]
    return Data(
        X=np.stack(series) if len({one.shape for one in series}) == 1 else series,
        y=_labels.typed(answer["y"]) if any(answer["y"]) else None,
        groups=_labels.typed(answer["groups"]) if any(answer["groups"]) else None,
        ids=answer["ids"],
        starts=np.array(answer["starts"], dtype=np.int64),
        channel_names=answer["channels"],
        description=answer["description"],
    )


def _flags(name: str, value: Any) -> list[str]:
    flag = "--" + name.replace("_", "-")
    if value is None or name == "no_labels":
        return [flag] if value else []
    if name in ("labels", "groups"):
        # The engine stays in the folder in which it started.
        value = Path(value).absolute()
    elif isinstance(value, bool):
        value = "yes" if value else "no"
    return [f"{flag}={_settings.listed(value)}"]
