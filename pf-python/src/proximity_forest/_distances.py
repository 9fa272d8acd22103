"""Elastic distances between series."""

from collections.abc import Mapping
from numbers import Integral

from . import _arguments, _settings
from ._engine import ENGINE
from ._series import Floats, SeriesLike, collect


def pairwise_distances(
    X: SeriesLike,
    Y: SeriesLike | None = None,
    measure: str = "dtw",
    *,
    n_jobs: int | None = -1,
    **parameters: float | None,
) -> Floats:
    """Returns the distance from each series of ``X`` to each of ``Y``, or of ``X`` itself.

    The measures and their parameters are those of ``pf distance``, as in ``measure="dtw",
    window=10, gamma=1``. The distances of several channels are added up.
    """
    _check(parameters)
    series = collect(X)
    _arguments.doubt_axes(series)
    matrix: Floats = ENGINE.call(
        "distances",
        measure=measure,
        flags=[
            f"--{name.rstrip('_')}={value}"
            for name, value in parameters.items()
            if value is not None
        ],
        threads=_settings.threads(n_jobs),
        X=_arguments.of_series(series),
        Y=None if Y is None else _arguments.of_series(collect(Y)),
    )
    return matrix


def _check(parameters: Mapping[str, object]) -> None:
    """Catches the habits of other libraries."""
    for name in parameters.keys() & {"metric", "method", "distance"}:
        raise ValueError(f"there is no parameter {name}; pass measure={parameters[name]!r}")
    window = parameters.get("window")
    if not isinstance(window, Integral | None):
        raise ValueError(
            f"window counts time steps, and so must be a whole number, but is {window!r}. For a "
            f"share of the length, pass window=int({window!r} * length)"
        )
