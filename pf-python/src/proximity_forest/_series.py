"""Series in any of the forms that the field holds them in, as views that the engine can be sent."""

from dataclasses import dataclass
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray
from sklearn.utils import check_array

Floats: TypeAlias = NDArray[np.float64]

# Arrays, DataFrames, or lists of either. The manual lists the forms.
SeriesLike: TypeAlias = Any


@dataclass(frozen=True)
class Collection:
    """Series in blocks of one shape each: series × channels × steps, of any numeric type."""

    blocks: list[NDArray[Any]]
    channel_names: list[str] | None = None
    # Whether it came as a table of series × steps, whose width scikit-learn holds fixed.
    is_table: bool = False

    def __len__(self) -> int:
        return sum(len(block) for block in self.blocks)

    def arguments(self, name: str = "X") -> dict[str, object]:
        return {name: self, f"{name}Channels": self.channel_names}


def collect(X: SeriesLike) -> Collection:
    if _is_frame(X) and X.index.nlevels > 1:
        return _of_list([frame for _, frame in X.groupby(level=_outer_levels(X), sort=False)])
    if _is_frame(X) and X.size and np.ndim(X.iat[0, 0]) > 0:
        cells = _of_list([_padded(row) for row in X.itertuples(index=False)])
        return Collection(cells.blocks, _names(X))
    is_list = isinstance(X, list | tuple) or _is_column_of_objects(X)
    if is_list and len(X) and np.ndim(next(iter(X))) > 0:
        return _of_list(list(X))
    array = _numbers(X, allow_nd=True)
    if array.ndim > 3 or 0 in array.shape:
        raise ValueError(
            f"X must be series × steps or series × channels × steps, but has shape {array.shape}"
        )
    if array.ndim == 2:
        return Collection([array[:, np.newaxis]], is_table=True)
    return Collection([array])


def _is_frame(X: object) -> bool:
    return hasattr(X, "iat") and hasattr(X, "columns")


def _is_column_of_objects(X: object) -> bool:
    return getattr(X, "ndim", 0) == 1 and getattr(X, "dtype", None) == np.dtype(object)


def _outer_levels(frame: Any) -> int | list[int]:
    return 0 if frame.index.nlevels == 2 else list(range(frame.index.nlevels - 1))


def _names(frame: Any) -> list[str] | None:
    names = list(frame.columns)
    named = all(isinstance(name, str) and name for name in names)
    return names if named and len(set(names)) == len(names) else None


def _padded(channels: tuple[Any, ...]) -> Floats:
    series = np.full((len(channels), max(map(len, channels))), np.nan)
    for row, channel in zip(series, channels, strict=True):
        row[: len(channel)] = channel
    return series


def _of_list(items: list[Any]) -> Collection:
    """An array is channels × steps, but a DataFrame has a column for each channel."""
    names = _names(items[0]) if _is_frame(items[0]) else None
    blocks = []
    for index, item in enumerate(items):
        if names and _is_frame(item) and list(item.columns) != names:
            if set(item.columns) != set(names):
                raise ValueError(f"series {index} has the channels {list(item)}, not {names}")
            item = item[names]
        values = _numbers(item, ensure_2d=False, ensure_min_samples=0, ensure_min_features=0)
        if values.ndim == 0 or values.size == 0:
            raise ValueError(f"series {index} of X has no steps")
        blocks.append(np.atleast_2d(values.T if _is_frame(item) else values)[np.newaxis])
    return Collection(blocks, names)


def _numbers(X: object, **options: object) -> NDArray[Any]:
    # scikit-learn's checks take longer than a prediction, and plain arrays need none of them.
    dimensions = (2, 3) if options.get("allow_nd") else (1, 2)
    if type(X) is np.ndarray and X.dtype.kind in "fiub" and X.ndim in dimensions and X.size:
        return X
    if isinstance(X, np.ma.MaskedArray):
        X = np.where(X.mask, np.nan, X.data)
    array: NDArray[Any] = check_array(
        X, dtype=[np.float64, np.float32], ensure_all_finite=False, input_name="X", **options
    )
    return array
