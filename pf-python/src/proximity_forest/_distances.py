"""Elastic distances between series."""

from . import _settings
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
    matrix: Floats = ENGINE.call(
        "distances",
        measure=measure,
        flags=[
            f"--{name.rstrip('_')}={value}"
            for name, value in parameters.items()
            if value is not None
        ],
        threads=_settings.threads(n_jobs),
        **collect(X).arguments(),
        **({} if Y is None else collect(Y).arguments("Y")),
    )
    return matrix
