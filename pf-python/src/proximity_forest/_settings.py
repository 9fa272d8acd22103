"""The parameters that the estimator and its adapters share, and their form for the engine."""

from collections.abc import Callable, Mapping, Sequence
from numbers import Integral
from typing import Any

import numpy as np
from joblib import effective_n_jobs
from sklearn.utils import check_random_state

from . import _labels

USUAL_TREES = 100


class Settings:
    # For estimators that were pickled before these parameters existed.
    spectrogram: int | None = None
    view_sample: int | str | None = None
    shard_size: int | None = None

    def __init__(
        self,
        classifier: str = "pf-hybrid2",
        *,
        n_estimators: int = USUAL_TREES,
        n_candidates: int | None = None,
        measures: Sequence[str] | str | None = None,
        gammas: Sequence[float] | str | None = None,
        sample_fraction: float | None = None,
        grid: int | None = None,
        normalize: str | None = None,
        lengths: str | None = None,
        missing: str | None = None,
        spectrogram: int | None = None,
        view_sample: int | str | None = None,
        shard_size: int | None = None,
        class_weight: Mapping[Any, float] | str | None = None,
        random_state: int | np.random.RandomState | None = None,
        n_jobs: int | None = -1,
        verbose: int = 0,
    ) -> None:
        self.classifier = classifier
        self.n_estimators = n_estimators
        self.n_candidates = n_candidates
        self.measures = measures
        self.gammas = gammas
        self.sample_fraction = sample_fraction
        self.grid = grid
        self.normalize = normalize
        self.lengths = lengths
        self.missing = missing
        self.spectrogram = spectrogram
        self.view_sample = view_sample
        self.shard_size = shard_size
        self.class_weight = class_weight
        self.random_state = random_state
        self.n_jobs = n_jobs
        self.verbose = verbose
        super().__init__()


class RegressionSettings:
    def __init__(
        self,
        regressor: str = "pf-hybrid2",
        *,
        n_estimators: int = USUAL_TREES,
        n_candidates: int | None = None,
        measures: Sequence[str] | str | None = None,
        gammas: Sequence[float] | str | None = None,
        sample_fraction: float | None = None,
        normalize: str | None = None,
        lengths: str | None = None,
        missing: str | None = None,
        spectrogram: int | None = None,
        view_sample: int | str | None = None,
        random_state: int | np.random.RandomState | None = None,
        n_jobs: int | None = -1,
        verbose: int = 0,
    ) -> None:
        self.regressor = regressor
        self.n_estimators = n_estimators
        self.n_candidates = n_candidates
        self.measures = measures
        self.gammas = gammas
        self.sample_fraction = sample_fraction
        self.normalize = normalize
        self.lengths = lengths
        self.missing = missing
        self.spectrogram = spectrogram
        self.view_sample = view_sample
        self.random_state = random_state
        self.n_jobs = n_jobs
        self.verbose = verbose
        super().__init__()


def threads(n_jobs: int | None) -> int:
    if n_jobs == 0 or not isinstance(n_jobs, Integral | None):
        raise ValueError(f"n_jobs must be None or a whole number other than 0, not {n_jobs!r}")
    return int(n_jobs if n_jobs and n_jobs > 0 else effective_n_jobs(n_jobs))


def for_engine(settings: Settings) -> dict[str, object]:
    weights = settings.class_weight
    if not (weights is None or isinstance(weights, Mapping) or weights == "balanced"):
        raise ValueError(f"class_weight must be None, 'balanced' or a dict, not {weights!r}")
    own = {
        "grid": settings.grid,
        "shard-size": settings.shard_size,
        "class-weights": weights if isinstance(weights, str) else None,
    }
    by_label = weights.items() if isinstance(weights, Mapping) else ()
    return {
        "classifier": str(settings.classifier),
        "settings": spelled(settings, own),
        "weights": {_labels.text(label): float(weight) for label, weight in by_label},
    }


def spelled(settings: Settings | RegressionSettings, own: Mapping[str, object]) -> dict[str, str]:
    """Returns those that are set, of the settings that both tasks have and of some others."""
    values = {
        "trees": None if settings.n_estimators == USUAL_TREES else settings.n_estimators,
        "candidates": settings.n_candidates,
        "measures": settings.measures,
        "gammas": settings.gammas,
        "sample-fraction": settings.sample_fraction,
        "normalize": settings.normalize,
        "lengths": settings.lengths,
        "missing": settings.missing,
        "spectrogram": settings.spectrogram,
        "view-sample": settings.view_sample,
        **own,
        "seed": seed(settings.random_state),
    }
    return {key: listed(value) for key, value in values.items() if value is not None}


def listed(value: object) -> str:
    """Spells a value, or several, as an option of the command takes it."""
    if isinstance(value, list | tuple | range | np.ndarray):
        return ",".join(map(str, value))
    return str(value)


def seed(random_state: int | np.random.RandomState | None) -> int:
    if isinstance(random_state, int | np.integer):
        return int(random_state)
    return int(check_random_state(random_state).randint(np.iinfo(np.int32).max))


def of_specification(specification: str) -> dict[str, Any]:
    """Returns the parameters that would train a stored model again, but for listed weights."""
    name, *pairs = specification.split(":")
    stored = dict(pair.split("=", 1) for pair in pairs)
    parameters: dict[str, Any] = {"classifier": name}
    kinds: dict[str, tuple[str, Callable[[str], object]]] = {
        "trees": ("n_estimators", int),
        "candidates": ("n_candidates", int),
        "sample-fraction": ("sample_fraction", float),
        "grid": ("grid", int),
        "seed": ("random_state", int),
        "spectrogram": ("spectrogram", int),
        "view-sample": ("view_sample", lambda text: text if text == "all" else int(text)),
        "shard-size": ("shard_size", int),
        **{key: (key, str) for key in ("measures", "gammas", "normalize", "lengths", "missing")},
    }
    for key, value in stored.items():
        if key in kinds:
            parameters[kinds[key][0]] = kinds[key][1](value)
        elif value == "balanced":
            parameters["class_weight"] = value
        elif key != "class-weights":
            parameters["classifier"] += f":{key}={value}"
    return parameters
