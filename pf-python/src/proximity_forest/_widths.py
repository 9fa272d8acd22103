"""Holds a table of series × steps to the width of the training table, as scikit-learn demands."""

from typing import Any

import numpy as np
from sklearn.utils.validation import validate_data

from . import _frames
from ._series import Collection, Data, SeriesLike


def note(estimator: Any, X: SeriesLike, series: Collection) -> None:
    for name in ("n_features_in_", "feature_names_in_"):
        if hasattr(estimator, name):
            delattr(estimator, name)
    if series.is_table:
        validate_data(estimator, X.X if isinstance(X, Data) else X, skip_check_array=True)
    elif len({block.shape[2] for block in series.blocks}) == 1:
        estimator.n_features_in_ = series.blocks[0].shape[2]


def check(estimator: Any, X: SeriesLike, series: Collection, channels: int) -> None:
    """Series that were read are held to no width, as they are not by the command."""
    if not series.is_table or series.origins or isinstance(X, Data):
        return
    table = series.blocks[0][:, 0]
    if channels > 1:
        raise ValueError(
            f"X is taken for {len(table)} series of one channel, but the model takes {channels} "
            "channels. If X is a single series, pass [X]; if it is a table of time steps, pass "
            "read(X, model=model)"
        )
    width = int(vars(estimator).get("n_features_in_", table.shape[1]))
    # A model file knows the length of its series, but not how far their table was padded.
    if table.shape[1] > width and np.isnan(table[:, width:]).all():
        X = X.iloc[:, :width] if _frames.is_frame(X) else table[:, :width]
    try:
        validate_data(estimator, X, reset=False, skip_check_array=True)
    except ValueError as refusal:
        raise ValueError(f"{refusal}{_advice(estimator, X, table, width)}") from None


def _advice(estimator: Any, X: SeriesLike, table: Any, width: int) -> str:
    classes = getattr(estimator, "classes_", np.array([]))
    if table.shape[1] == width + 1 and classes.dtype.kind in "fiub":
        for column in np.flatnonzero(np.isin(table, classes).all(axis=0)):
            name = X.columns[column] if _frames.is_frame(X) else int(column)
            return f" If the column {name!r} holds the labels, drop it."
    if table.shape[1] == width:
        return ""
    if _frames.is_frame(X) and len(table) >= width > table.shape[1]:
        return (
            " Each row is taken for a series. If X is a single series, pass [X]; if it is a table "
            "of time steps, pass read(X, model=model)."
        )
    return " Series of other lengths go in a list."
