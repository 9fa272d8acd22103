"""Series in any of the forms that the field holds them in, as views that the engine can be sent."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray
from sklearn.utils import check_array

from . import _frames
from ._origins import Origin, known_of, verified

Floats: TypeAlias = NDArray[np.float64]

# Arrays, DataFrames, lists of either, or what `read` returns. The manual lists the forms.
SeriesLike: TypeAlias = Any


@dataclass(frozen=True, eq=False)
class Data:
    """The series of a file or a table. It unpacks as ``X, y``."""

    X: Floats | list[Floats] = field(repr=False)
    """Series × steps, or series × channels × steps; a list if the lengths differ.

    It carries the names of its channels and the origin of each series, also through indexing.
    """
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


@dataclass(frozen=True)
class Collection:
    """Series in blocks of one shape each: series × channels × steps, of any numeric type."""

    blocks: list[NDArray[Any]]
    channel_names: list[str] | None = None
    # Whether it came as a table of series × steps, whose width scikit-learn holds fixed.
    is_table: bool = False
    # Whether its form says which axis counts the channels, as a bare array does not.
    has_axes: bool = True
    # The pandas index of its series, and whether that is the index of a frame's own rows.
    index: Any = None
    has_rows: bool = True
    origins: list[Origin] | None = None
    # Whether the channels are those that were read, and whether their values are too.
    has_own_channels: bool = False
    has_own_values: bool = False

    def __len__(self) -> int:
        return sum(len(block) for block in self.blocks)


def collect(X: SeriesLike) -> Collection:
    if isinstance(X, Data):
        series = collect(X.X)
        is_bare = series.origins is None and not series.channel_names
        return replace(series, channel_names=X.channel_names, has_axes=True) if is_bare else series
    if _frames.is_frame(X) and X.index.nlevels > 1 and X.size:
        frames, ids = _frames.split_by_series(X)
        return replace(_of_list(frames), index=ids, has_rows=False)
    if _frames.is_frame(X) and X.size and np.ndim(X.iat[0, 0]) > 0:
        cells = _of_list([_padded(row, X.columns) for row in X.itertuples(index=False)])
        return Collection(cells.blocks, _frames.channel_names(X), index=X.index)
    is_list = isinstance(X, list | tuple) or _is_column_of_objects(X)
    index = X.index if hasattr(X, "iloc") else None
    if is_list and len(X) and np.ndim(next(iter(X))) > 0:
        return replace(_of_list(list(X)), index=index)
    array = _numbers(X, allow_nd=True)
    if array.ndim > 3 or 0 in array.shape:
        raise ValueError(
            f"X must be series × steps or series × channels × steps, but has shape {array.shape}"
        )
    block = array[:, np.newaxis] if array.ndim == 2 else array
    series = Collection([block], is_table=array.ndim == 2, has_axes=False, index=index)
    known = known_of(X)
    return _with_origins(series, [X]) if known and known.origins.ndim == 1 else series


def _is_column_of_objects(X: object) -> bool:
    return getattr(X, "ndim", 0) == 1 and getattr(X, "dtype", None) == np.dtype(object)


def _padded(cells: tuple[Any, ...], names: Any) -> Floats:
    for name, cell in zip(names, cells, strict=True):
        if np.ndim(cell) == 0:
            raise ValueError(f"the column {name!r} of X does not hold series; drop it")
    series = np.full((len(cells), max(map(len, cells))), np.nan)
    for row, cell in zip(series, cells, strict=True):
        row[: len(cell)] = _frames.in_time_order(cell)
    return series


def _of_list(items: list[Any]) -> Collection:
    """An array is channels × steps, but a DataFrame has a column for each channel."""
    are_frames = _frames.is_frame(items[0])
    names = _frames.channel_names(items[0]) if are_frames else None
    blocks = []
    for index, item in enumerate(items):
        if names and _frames.is_frame(item) and list(item.columns) != names:
            if set(item.columns) != set(names):
                raise ValueError(f"series {index} has the channels {list(item)}, not {names}")
            item = item[names]
        values = _numbers(
            _frames.in_time_order(item),
            ensure_2d=False,
            ensure_min_samples=0,
            ensure_min_features=0,
        )
        if values.ndim == 0 or values.size == 0:
            raise ValueError(f"series {index} of X has no steps")
        blocks.append(np.atleast_2d(values.T if _frames.is_frame(item) else values)[np.newaxis])
    series = Collection(blocks, names, has_axes=are_frames)
    were_read = all(known and known.origins.ndim == 0 for known in map(known_of, items))
    return _with_origins(series, items) if were_read else series


def _with_origins(series: Collection, arrays: list[Any]) -> Collection:
    """Takes the arrays, from `read`, that its blocks were made of."""
    knowns = filter(None, map(known_of, arrays))
    checked = [verified(*pair) for pair in zip(knowns, series.blocks, strict=True)]
    origins = [origin for known, _ in checked for origin in known.origins]
    series = replace(series, origins=origins, has_axes=True)
    if not all(known.has_own_channels for known, _ in checked):
        return series
    names = [origin.recording.source.channel_names for origin in origins]
    wanted: list[str] = next(filter(None, names), [])
    series = replace(series, channel_names=wanted, has_own_channels=True)
    if all(own in ([], wanted) for own in names):
        return replace(series, has_own_values=all(same for _, same in checked))
    blocks: list[NDArray[Any]] = []
    for own, values in zip(names, (one for block in series.blocks for one in block), strict=True):
        if own and set(own) != set(wanted):
            raise ValueError(f"series {len(blocks)} has the channels {own}, not {wanted}")
        blocks.append(values[np.newaxis, [(own or wanted).index(name) for name in wanted]])
    return replace(series, blocks=blocks)


def _numbers(X: object, **options: object) -> NDArray[Any]:
    # scikit-learn's checks take longer than a prediction, and plain arrays need none of them.
    dimensions = (2, 3) if options.get("allow_nd") else (1, 2)
    if isinstance(X, np.ma.MaskedArray):
        X = np.where(X.mask, np.nan, X.data)
    if known_of(X):
        X = np.asarray(X)
    if type(X) is np.ndarray and X.dtype.kind in "fiub" and X.ndim in dimensions and X.size:
        return X
    if _frames.is_frame(X):
        _frames.require_numbers(X)
    array: NDArray[Any] = check_array(
        X, dtype=[np.float64, np.float32], ensure_all_finite=False, input_name="X", **options
    )
    return array
