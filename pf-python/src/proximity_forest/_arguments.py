"""Series, labels and groups as the engine takes them."""

from collections.abc import Hashable, Sequence
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray
from sklearn.utils import assert_all_finite, column_or_1d
from sklearn.utils.multiclass import check_classification_targets

from . import _frames, _labels
from ._messages import warn
from ._series import Collection, Data, Floats, SeriesLike

# With fewer series, a step may equal the label by chance.
FEWEST_TO_SUSPECT_A_LEAK = 10


def of_series(series: Collection, groups: Sequence[str] | None = None) -> dict[str, object]:
    """Each group is a recording. Without any, the series keep those that they were read from."""
    arguments: dict[str, object] = {"values": series, "channels": series.channel_names}
    readings = dict.fromkeys(origin.recording.source.reading for origin in series.origins or ())
    arguments["readings"] = [reading for reading in readings if reading]
    if groups is not None:
        arguments["recordings"] = _numbered(groups)
    elif series.origins:
        recordings = [origin.recording for origin in series.origins]
        arguments["recordings"] = _numbered(recordings)
        if series.has_own_values:
            arguments["moments"] = [one.moments for one in dict.fromkeys(recordings)]
    return arguments


def _numbered(keys: Sequence[Hashable]) -> list[int]:
    numbers: dict[Hashable, int] = {}
    return [numbers.setdefault(key, len(numbers)) for key in keys]


def texts_of(values: ArrayLike, series: Collection, name: str) -> list[str]:
    """Takes something that there is one of for each series."""
    column = column_or_1d(_frames.matched(values, series.index, name, are_rows=series.has_rows))
    if len(column) != len(series):
        raise ValueError(f"{len(series)} series came with {len(column)} {name}")
    return _labels.texts(column)


def other_groups(X: SeriesLike, series: Collection, groups: ArrayLike | None) -> list[str] | None:
    """Returns the groups, unless there are none or the series know them already."""
    groups = X.groups if groups is None and isinstance(X, Data) else groups
    texts = None if groups is None else texts_of(groups, series, "groups")
    return None if series.origins and texts == [one.group for one in series.origins] else texts


def recording_ids(series: Collection) -> list[str]:
    """Keeps apart the recordings of several calls of `read`, whose ids may be the same."""
    if not series.origins:
        return [""] * len(series)
    return _by_source(series, [origin.id for origin in series.origins])


def _by_source(series: Collection, texts: list[str]) -> list[str]:
    sources = _numbered([origin.recording.source for origin in series.origins or ()])
    if not any(sources):
        return texts
    return [f"{source}/{text}" for source, text in zip(sources, texts, strict=True)]


def labels_of(X: SeriesLike, series: Collection, y: ArrayLike | None) -> NDArray[Any]:
    y = X.y if y is None and isinstance(X, Data) else y
    if y is None:
        raise ValueError("this requires y to be passed, but the target y is None")
    if isinstance(y, np.ma.MaskedArray) and np.any(y.mask):
        row = np.flatnonzero(y.mask)[0]
        raise ValueError(f"y is masked in row {row}; leave out the series that have no y")
    matched = _frames.matched(y, series.index, "y", are_rows=series.has_rows)
    labels: NDArray[Any] = column_or_1d(matched, warn=True)
    return labels


def of_training(
    X: SeriesLike, series: Collection, y: ArrayLike | None, groups: list[str] | None
) -> tuple[NDArray[Any], dict[str, object]]:
    """Returns the classes, and the arguments that carry labelled series to the engine."""
    labels = labels_of(X, series, y)
    assert_all_finite(labels, input_name="y")
    check_classification_targets(labels)
    classes, positions = np.unique(labels, return_inverse=True)
    texts = _labels.texts(classes)
    _doubt_training(X, series, labels)
    spelled = [texts[position] for position in positions]
    return classes, _labelled(series, groups, spelled, _labels.type_name(classes))


def targets_of(X: SeriesLike, series: Collection, y: ArrayLike | None) -> Floats:
    """Returns the numbers that a regression is to predict, or names the first that is none."""
    given = labels_of(X, series, y)
    if given.dtype.kind in "cmM":
        raise ValueError(f"y must hold real numbers, but is of the type {given.dtype}")
    targets = np.empty(len(given))
    for row, target in enumerate(given.tolist()):
        try:
            targets[row] = target
        except (TypeError, ValueError, OverflowError):
            targets[row] = np.nan
        if not np.isfinite(targets[row]):
            raise ValueError(f"y takes numbers, without NaN or inf, but row {row} is {target!r}")
    return targets


def of_regression(
    X: SeriesLike, series: Collection, y: ArrayLike | None, groups: list[str] | None
) -> dict[str, object]:
    """Returns the arguments that carry series and their targets to the engine."""
    targets = targets_of(X, series, y)
    _doubt_training(X, series, targets)
    return _labelled(series, groups, _labels.exact(targets), "")


def _doubt_training(X: SeriesLike, series: Collection, labels: NDArray[Any]) -> None:
    doubt_axes(series)
    if len(labels) == len(series) >= FEWEST_TO_SUSPECT_A_LEAK and (labels != labels[0]).any():
        _doubt_leak(X, series, labels)
        _doubt_ids(series)


def _labelled(
    series: Collection, groups: list[str] | None, labels: list[str], label_type: str
) -> dict[str, object]:
    return {
        "X": of_series(series, groups),
        "y": labels,
        "labelType": label_type,
        "origins": _origins(series, groups),
    }


def _origins(series: Collection, groups: list[str] | None) -> dict[str, object] | None:
    if not series.origins:
        blank = [""] * len(series)
        known = {"ids": blank, "files": blank, "starts": [0] * len(series), "reading": ""}
        return None if groups is None else {**known, "groups": groups}
    source = series.origins[0].recording.source
    return {
        "ids": recording_ids(series),
        "files": _by_source(series, [origin.file for origin in series.origins]),
        "groups": groups or [origin.group for origin in series.origins],
        "starts": [origin.start for origin in series.origins],
        "window": source.window,
        "reading": source.reading if series.has_own_channels else "",
    }


def doubt_axes(series: Collection) -> None:
    _, channels, steps = series.blocks[0].shape
    if not series.has_axes and all(block.shape[1] > block.shape[2] for block in series.blocks):
        warn(
            f"a series is taken for {channels} channels of {steps} step(s), but the last number "
            "may count channels. If so, pass X.transpose(0, 2, 1) or "
            "read(X, axes='series,steps,channels'), and in a list transpose each array. If it "
            "counts time steps, read(X, axes='series,channels,steps') says so"
        )


def _doubt_leak(X: SeriesLike, series: Collection, labels: NDArray[Any]) -> None:
    if labels.dtype.kind not in "fiub":
        return
    if series.is_table:
        candidates = series.blocks[0][:, 0]
        names = list(X.columns) if _frames.is_frame(X) else range(candidates.shape[1])
    else:
        candidates = np.concatenate([block[:, :, 0] for block in _alike(series)])
        names = series.channel_names or range(candidates.shape[1])
    if len(candidates) == len(labels):
        for column in np.flatnonzero(candidates[0] == labels[0]):
            if (candidates[:, column] == labels).all():
                warn(f"the column {names[column]!r} of X repeats y. If it is the label, drop it")
                return


def _doubt_ids(series: Collection) -> None:
    """A frame for each series, as `groupby` makes them, still has the column that it went by."""
    names = [] if series.origins else series.channel_names or []
    for channel, name in enumerate(names):
        columns = [block[0, channel] for block in _alike(series)]
        is_constant = all(len(one) > 1 and (one == one[0]).all() for one in columns)
        if is_constant and len({one[0] for one in columns}) == len(series):
            warn(f"the column {name!r} of X has one value for each series. If it is an id, drop it")


def doubt_order(series: Collection, ids: list[str]) -> None:
    """Takes the recording of each window."""
    latest: dict[tuple[str, str], tuple[int, int]] = {}
    for row, (origin, recording) in enumerate(zip(series.origins or (), ids, strict=False)):
        before, start = latest.get((recording, origin.id), (-1, -1))
        if origin.start < start:
            warn(
                f"the window in row {row} of X is earlier than the one in row {before}, but "
                "smoothing and segments go by row. Put the windows in time order"
            )
            return
        latest[recording, origin.id] = row, origin.start


def _alike(series: Collection) -> list[NDArray[Any]]:
    """Series with other channels are for the engine to refuse."""
    return [block for block in series.blocks if block.shape[1] == series.blocks[0].shape[1]]
