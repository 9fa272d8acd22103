"""What `read` knows of each series, and the array that carries it wherever the series go."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, replace
from operator import attrgetter
from typing import Any, SupportsIndex

import numpy as np
from numpy.typing import NDArray


@dataclass(frozen=True, eq=False)
class Source:
    """One call of `read`."""

    channel_names: list[str]
    window: list[int]
    reading: str


@dataclass(frozen=True, eq=False)
class Recording:
    """A group or a file, with its mean and deviation in the engine's own form."""

    source: Source
    moments: bytes


@dataclass(frozen=True, eq=False, slots=True)
class Origin:
    recording: Recording
    id: str
    file: str
    group: str
    start: int
    # One for each channel as it was read. They show what has since been done to the values.
    checksums: tuple[int, ...]
    # The same in 32 bits, since rounding to that changes nothing that matters.
    rounded_checksums: tuple[int, ...]


@dataclass(frozen=True, eq=False)
class Known:
    """The origins of an array's rows, or in no dimension that of a single series."""

    origins: NDArray[Any]
    shape: tuple[int, ...]
    has_own_channels: bool = True

    def fits(self, shape: tuple[int, ...]) -> bool:
        """An axis of one channel may come and go."""
        axis = self.origins.ndim
        return shape == self.shape or any(
            long == (*short[:axis], 1, *short[axis:]) and len(short) == axis + 1
            for long, short in ((shape, self.shape), (self.shape, shape))
        )


class SeriesArray(np.ndarray[Any, np.dtype[Any]]):
    """An array whose origins survive indexing, arithmetic, concatenation and pickling."""

    # sktime takes a kind of array only if it says that it is from there.
    __module__ = "numpy"

    _known: Known | None

    def __array_finalize__(self, parent: object) -> None:
        self._known = getattr(parent, "_known", None)

    def __array_wrap__(self, array: Any, context: Any = None, return_scalar: bool = False) -> Any:
        if array.shape == self.shape and array.ndim:
            return array if array is self else attach(array, known_of(self))
        return np.asarray(array)[()]

    def __getitem__(self, key: Any) -> Any:
        part = np.asarray(self)[key]
        known = known_of(self)
        if known is None or not isinstance(part, np.ndarray):
            return part
        return attach(part, _selected(known, key, self.shape, part.shape))

    def take(self, indices: Any, axis: Any = None, out: Any = None, mode: Any = "raise") -> Any:
        if axis is None or out is not None:
            return np.asarray(self).take(indices, axis, out, mode)
        positions = np.arange(self.shape[axis]).take(indices, mode=mode)
        return self[(*[slice(None)] * (axis % self.ndim), positions)]

    def round(self, decimals: Any = 0, out: Any = None) -> Any:
        return attach(np.asarray(self).round(decimals, out), known_of(self))

    def __array_function__(
        self,
        function: Callable[..., Any],
        types: Iterable[type],
        arguments: Iterable[Any],
        options: Mapping[str, Any],
    ) -> Any:
        result = super().__array_function__(function, types, arguments, options)
        if function not in (np.concatenate, np.vstack) or type(result) is not np.ndarray:
            return result
        return attach(result, _joined(next(iter(arguments)), result.shape))

    def __reduce_ex__(self, protocol: SupportsIndex) -> Any:
        return attach, (np.asarray(self), known_of(self))

    def __repr__(self) -> str:
        return repr(np.asarray(self))


def attach(values: NDArray[Any], known: Known | None) -> NDArray[Any]:
    if known is None:
        return np.asarray(values)
    array = values.view(SeriesArray)
    array._known = known
    return array


def known_of(values: object) -> Known | None:
    if isinstance(values, SeriesArray) and values._known and values._known.fits(values.shape):
        return values._known
    return None


def _selected(
    known: Known, key: Any, before: tuple[int, ...], after: tuple[int, ...]
) -> Known | None:
    """Follows an index that leaves each series a series."""
    keys = [one for one in (key if isinstance(key, tuple) else (key,)) if one is not None]
    if sum(np.ndim(one) for one in keys if not isinstance(one, slice)) > 1:
        return None
    for position, one in enumerate(keys):
        if one is Ellipsis:
            keys[position : position + 1] = [slice(None)] * (len(before) - len(keys) + 1)
            break
    keys += [slice(None)] * (len(before) - len(keys))
    rows, channels, steps = keys[: known.origins.ndim], keys[known.origins.ndim : -1], keys[-1]
    if not isinstance(steps, slice):
        return None
    origins = known.origins[(*rows, ...)]
    if after[: origins.ndim] != origins.shape:
        return None
    if origins.ndim == 0 and len(after) == 3:
        # X[0][None] is a collection of one.
        origins = origins.reshape(1)
    every = np.arange(before[-2] if channels else 1)
    kept = np.array_equal(np.atleast_1d(every[tuple(channels)]), every)
    return Known(origins, after, known.has_own_channels and kept)


def _joined(parts: Any, shape: tuple[int, ...]) -> Known | None:
    """Follows more rows, or more channels or steps for the same rows."""
    blocks = [known for known in map(known_of, parts) if known and known.origins.ndim == 1]
    if not blocks or len(shape) != len(blocks[0].shape):
        return None
    if shape[0] == len(blocks[0].origins):
        same = len(shape) == 2 or shape[1] == blocks[0].shape[1]
        return Known(blocks[0].origins, shape, blocks[0].has_own_channels and same)
    origins = np.concatenate([block.origins for block in blocks])
    own = all(block.has_own_channels for block in blocks)
    return Known(origins, shape, own) if len(origins) == shape[0] else None


def checksums(block: NDArray[Any]) -> list[tuple[int, ...]]:
    """Takes series × channels × steps. Values of another type are not those that were read."""
    if block.dtype not in (np.float64, np.float32):
        return [()] * len(block)
    sums = np.add.reduce(np.asarray(block).view(f"u{block.itemsize}"), axis=2)
    return list(map(tuple, sums.tolist()))


def rounded_checksums(block: NDArray[Any]) -> list[tuple[int, ...]]:
    with np.errstate(over="ignore"):
        parts = np.array_split(block, -(-len(block) // 1024))
        return [sums for part in parts for sums in checksums(part.astype(np.float32))]


def verified(known: Known, block: NDArray[Any]) -> tuple[Known, bool]:
    """Follows what was done in place, and tells whether the values are as they were read."""
    origins = list(known.origins.flat)
    found = checksums(block)
    as_read = attrgetter("rounded_checksums" if block.dtype == np.float32 else "checksums")
    changed = [row for row, origin in enumerate(origins) if as_read(origin) != found[row]]
    by_checksums = {as_read(origins[row]): origins[row] for row in changed}
    for row in changed:
        origins[row] = by_checksums.get(found[row], origins[row])
    changed = [row for row in changed if as_read(origins[row]) != found[row]]
    swapped = any(sorted(as_read(origins[row])) == sorted(found[row]) for row in changed)
    current = replace(
        known,
        origins=np.array(origins, dtype=object),
        has_own_channels=known.has_own_channels and not swapped,
    )
    return current, not changed
