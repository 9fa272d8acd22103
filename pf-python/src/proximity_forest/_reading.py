"""Reads any file or folder that the command can, and tables and arrays by the same rules."""

import io
import os
from datetime import timedelta
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray
from sklearn.utils.validation import check_is_fitted

from . import _frames, _labels, _settings, _tables
from ._engine import ENGINE
from ._estimator import ProximityForestClassifier
from ._origins import Known, Origin, Recording, Source, attach, checksums, rounded_checksums
from ._regressor import ProximityForestRegressor
from ._series import Data, Floats


def read(
    path: str | os.PathLike[str] | Any,
    *,
    model: ProximityForestClassifier | ProximityForestRegressor | None = None,
    **options: object,
) -> Data:
    """Reads a file, a folder or a zip archive, or else a DataFrame, an array or an open file.

    The options are the command's, as in ``window_size=100``, ``files="{label}/*.csv"`` or
    ``header=False``. With a ``model``, none is needed for data like its training data. Labelled
    windows then lie within one label, as for ``pf test``; with ``no_labels=True`` they run on
    through changes of label, as for ``pf predict``.
    """
    if model is not None:
        check_is_fitted(model)
    table = _tables.Table(path) if _frames.is_frame(path) else None
    options = table.options(options) if table else options
    answer = ENGINE.call(
        "read",
        None if model is None else model._model,
        None,
        table.reword if table else None,
        forModel=None if model is None else 1,
        flags=[flag for name, value in options.items() for flag in _flags(name, value)],
        **({"path": _tables.NAME, "content": table.content} if table else _input(path)),
    )

    def typed(key: str, role: str) -> NDArray[Any] | None:
        if not any(answer[key]):
            return None
        if key == "y" and "task" in answer["description"]:
            return np.array(answer[key], dtype=float)
        if key == "y" and isinstance(model, ProximityForestClassifier):
            return _labels.like(answer[key], model.classes_, model._positions)
        if table:
            return table.values(answer[key], answer["description"].get(role, ""))
        return _labels.typed(answer[key])

    return Data(
        X=_series(answer),
        y=typed("y", "label"),
        groups=typed("groups", "group"),
        ids=answer["ids"],
        starts=np.array(answer["starts"], dtype=np.int64),
        channel_names=answer["channels"],
        description=answer["description"],
    )


def _input(given: Any) -> dict[str, object]:
    if isinstance(given, np.ndarray):
        file = io.BytesIO()
        np.save(file, np.ma.filled(given, np.nan), allow_pickle=False)
        return {"path": "the array", "content": file.getvalue()}
    if hasattr(given, "read"):
        content = given.read()
        return {
            "path": str(getattr(given, "name", "the open file")),
            "content": content.encode() if isinstance(content, str) else content,
        }
    return {"path": str(_stored(given, "; open it, and pass the open file"))}


def _stored(name: Any, advice: str = "") -> Path:
    """The engine has streams of its own, and stays in the folder in which it started."""
    path = Path(name).absolute()
    if path.exists() and not (path.is_file() or path.is_dir()):
        raise ValueError(f"{name} is a pipe or a device, and not a file{advice}")
    return path.resolve() if path.parts[1:2] in (("dev",), ("proc",)) else path


def _series(answer: dict[str, Any]) -> Floats | list[Floats]:
    source = Source(answer["channels"], answer["window"], answer["reading"])
    recordings = [Recording(source, moments) for moments in answer["moments"]]
    alike = len({one.shape for one in answer["X"]}) == 1
    blocks = [np.stack(answer["X"])] if alike else [one[np.newaxis] for one in answer["X"]]
    sums = [one for block in blocks for one in checksums(block)]
    rounded = [one for block in blocks for one in rounded_checksums(block)]
    places = (answer[key] for key in ("recordings", "ids", "files", "groups", "starts"))
    rows = zip(*places, sums, rounded, strict=True)
    origins = np.array([Origin(recordings[number], *rest) for number, *rest in rows])
    blocks = [block[:, 0] if block.shape[1] == 1 else block for block in blocks]
    if alike:
        return attach(blocks[0], Known(origins, blocks[0].shape))
    return [
        attach(block[0], Known(origins[row, ...], block.shape[1:]))
        for row, block in enumerate(blocks)
    ]


def _flags(name: str, value: Any) -> list[str]:
    flag = "--" + name.replace("_", "-")
    if value is None or name in ("no_labels", "regression"):
        return [flag] if value else []
    if name in ("labels", "groups"):
        if not isinstance(value, str | os.PathLike):
            raise ValueError(f"{name} takes the path of a file; give an array of them to fit()")
        value = _stored(value)
    elif isinstance(value, timedelta):
        value = value.total_seconds()
    elif isinstance(value, bool):
        value = "yes" if value else "no"
    return [f"{flag}={_settings.listed(value)}"]
