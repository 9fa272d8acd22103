"""What a pandas DataFrame says beside its numbers: names, ids and times."""

from typing import Any

import numpy as np

from ._messages import warn


def is_frame(X: object) -> bool:
    return hasattr(X, "iat") and hasattr(X, "columns")


def channel_names(frame: Any) -> list[str] | None:
    names = list(frame.columns)
    named = all(isinstance(name, str) and name for name in names)
    return names if named and len(set(names)) == len(names) else None


def require_numbers(frame: Any) -> None:
    for position, kind in enumerate(frame.dtypes):
        if kind.kind not in "fiubc" and (kind.kind in "mM" or _is_text(frame.iloc[:, position])):
            raise ValueError(
                f"the column {frame.columns[position]!r} of X does not hold numbers. Drop it or, "
                "if it holds labels, ids or times, pass the table through read()"
            )


def _is_text(column: Any) -> bool:
    try:
        column.dropna().astype(float)
    except (TypeError, ValueError):
        return True
    return False


def split_by_series(frame: Any) -> tuple[list[Any], Any]:
    """Takes a frame that is indexed by series and time. Returns each series, and their ids."""
    require_numbers(frame)
    outer = frame.index.droplevel(-1)
    if outer.to_frame().isna().any(axis=None):
        raise ValueError("a row of X has no series id in its index")
    numbers, ids = outer.factorize()
    ids = ids.set_names(outer.names)
    if (np.diff(numbers) < 0).any() and not ids.is_monotonic_increasing:
        warn(
            "the rows of the series in X are mixed, so the series go in the order of their first "
            "rows. Results come in that order, and so must any y that is not indexed by the ids; "
            "X.sort_index() puts them in the order of their ids"
        )
    times = _ranks(frame.index.get_level_values(-1))
    order = np.lexsort((times, numbers))
    repeats = np.flatnonzero((np.diff(numbers[order]) == 0) & (np.diff(times[order]) == 0))
    if repeats.size:
        *series, time = frame.index[order[repeats[:1]]].tolist()[0]
        raise ValueError(
            f"series {', '.join(map(str, series))} of X has the time {time} twice. Remove one row "
            "or, if they are of different series, add what tells those apart to the index"
        )
    rows = np.split(order, np.flatnonzero(np.diff(numbers[order])) + 1)
    return [frame.iloc[own].reset_index(drop=True) for own in rows], ids


def _ranks(times: Any) -> Any:
    """As in a file, text that is neither numbers nor dates with the year first keeps its order."""
    import pandas as pd

    if times.hasnans:
        raise ValueError("a row of X has no time in its index")
    if isinstance(times.dtype, pd.CategoricalDtype) and not times.dtype.ordered:
        times = pd.Index(times.tolist())
    if times.inferred_type in ("string", "time", "mixed", "mixed-integer"):
        numbers = pd.to_numeric(times.astype(str), errors="coerce")
        dates = pd.to_datetime(times.astype(str), format="ISO8601", errors="coerce", utc=True)
        if numbers.hasnans and dates.hasnans:
            warn(
                "the times in the index of X are neither numbers nor like 2024-01-31 12:00:00, so "
                "the steps stay in the order of the rows"
            )
            return np.arange(len(times))
        times = dates if numbers.hasnans else numbers
    return times.factorize(sort=True)[0]


def in_time_order(series: Any) -> Any:
    """Sorts one series by its index, unless that may be no more than the numbers of its rows."""
    index = getattr(series, "index", None)
    kind = getattr(getattr(index, "dtype", None), "kind", "O")
    if index is not None and (kind in "mM" or (kind in "fiu" and index.name is not None)):
        return series if index.is_monotonic_increasing else series.sort_index(kind="stable")
    return series


def matched(values: Any, ids: Any, name: str, *, are_rows: bool) -> Any:
    """Puts labels or groups that are indexed by the series' ids in the order of those.

    An index without a name may be no more than the numbers of the rows. Of a table with a series in
    each row, that is what scikit-learn takes it for.
    """
    index = values.index if hasattr(values, "iloc") else None
    if ids is None or index is None or index.equals(ids) or index.nlevels != ids.nlevels:
        return values
    if not index.is_unique or not ids.is_unique or not ids.isin(index).all():
        if not are_rows:
            _doubt_position(index, ids, name)
        return values
    unnamed = not any(index.names)
    if are_rows and (unnamed or index.names != ids.names):
        if len(index) == len(ids):
            warn(
                f"{name} has the index of X in another order, and is matched by position. To match "
                f"by index, pass {name}.loc[X.index]; to silence this, {name}.to_numpy()"
            )
        return values
    if unnamed and index.tolist() == list(range(len(index))):
        warn(
            f"the index of {name} counts from 0, and is taken for the ids of the series in X. To "
            f"match by position instead, pass {name}.to_numpy()"
        )
    return values.iloc[index.get_indexer(ids)]


def _doubt_position(index: Any, ids: Any, name: str) -> None:
    """Ids that nearly match, as 7 does "7", were likely meant to."""
    own, wanted = list(map(str, index)), list(map(str, ids))
    counts_rows = not any(index.names) and index.tolist() == list(range(len(index)))
    elsewhere = set(own)
    if not counts_rows and any(
        one != other and one in elsewhere for one, other in zip(wanted, own, strict=False)
    ):
        warn(
            f"{name} is matched by position, since its index has some ids of X, but not each of "
            f"them once and of the same type. Mend the index; to silence this, {name}.to_numpy()"
        )
