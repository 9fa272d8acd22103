"""The scikit-learn regressor."""

import uuid
from typing import ClassVar

import numpy as np
from numpy.typing import ArrayLike
from sklearn.base import RegressorMixin
from sklearn.metrics import r2_score

from . import _arguments, _labels, _settings
from ._base import Estimator
from ._engine import Model
from ._results import ChannelImportance, Resemblance
from ._series import Floats, SeriesLike, collect


class ProximityForestRegressor(
    _settings.RegressionSettings,
    RegressorMixin,  # type: ignore[misc]
    Estimator,
):
    """Predicts a number for each time series with a Proximity Forest.

    ``X`` and ``groups`` are as for `ProximityForestClassifier`. ``read(path, regression=True)``
    reads series with their targets.

    Parameters
    ----------
    regressor : str, default="pf-hybrid2"
        The preset: also "pf+", "pf", "pf+adtw" and "pf2".
    n_estimators : int, default=100
        Trees in the forest.
    n_candidates, measures, gammas, sample_fraction, normalize, lengths, missing
        As the options of ``pf train``. None leaves each to the preset.
    spectrogram, view_sample, random_state, n_jobs, verbose
        As for the classifier.

    Attributes
    ----------
    n_features_in_ : int
        The number of steps, if all training series have the same.
    channel_names_, window_, held_out_rmse_
        What the model knows and has found. Each has a description of its own.
    """

    __metadata_request__fit: ClassVar[dict[str, bool]] = {"groups": True}
    __metadata_request__predict: ClassVar[dict[str, bool]] = {"groups": True}
    __metadata_request__score: ClassVar[dict[str, bool]] = {"groups": True}

    def fit(
        self, X: SeriesLike, y: ArrayLike | None = None, groups: ArrayLike | None = None
    ) -> "ProximityForestRegressor":
        """Trains a model. Whole groups are held out to weigh its views and size its intervals."""
        series = collect(X)
        others = _arguments.other_groups(X, series, groups)
        key = uuid.uuid4().hex
        answer = self._call(
            "fitRegression",
            None,
            "Training",
            key=key,
            classifier=str(self.regressor),
            settings=_settings.spelled(self, {}),
            **_arguments.of_regression(X, series, y, others),
        )
        self._note_training(X, series, others)
        self._keep(Model(key, answer["model"]), answer["facts"])
        return self

    @property
    def held_out_rmse_(self) -> float:
        """The root mean squared error on training series of the parts that did not see them."""
        return float(self._facts()["heldOutRmse"])

    def predict(self, X: SeriesLike, *, groups: ArrayLike | None = None) -> Floats:
        """Returns the number of each series."""
        values: Floats = self._ask("estimates", X, groups)[0]
        return values

    def predict_interval(
        self, X: SeriesLike, interval: float = 0.9, *, groups: ArrayLike | None = None
    ) -> Floats:
        """Returns a row for each series, with the lower and the upper end of its interval.

        The intervals hold about this share of the targets, on average over series that are drawn
        as the training series were. They promise nothing after a drift.
        """
        ends: Floats = self._ask("estimates", X, groups, interval=float(interval))
        return ends.T.copy()

    def score(
        self,
        X: SeriesLike,
        y: ArrayLike | None = None,
        sample_weight: ArrayLike | None = None,
        *,
        groups: ArrayLike | None = None,
    ) -> float:
        """Returns R², the share of the targets' variance that the predictions explain."""
        series = self._queries(X)
        targets = _arguments.targets_of(X, series, y)
        others = _arguments.other_groups(X, series, groups)
        predicted = self._ask_about("estimates", series, others)[0]
        # Scaling by a power of 2 is exact, and keeps the squares in range.
        exponent = -np.frexp(np.abs(targets).max())[1]
        scaled = (np.ldexp(numbers, exponent) for numbers in (targets, predicted))
        return float(r2_score(*scaled, sample_weight=sample_weight))

    def channel_importance(
        self,
        X: SeriesLike,
        y: ArrayLike | None = None,
        random_state: int | None = 0,
        *,
        groups: ArrayLike | None = None,
    ) -> list[ChannelImportance]:
        """Measures on test data how far the root mean squared error rises without each channel."""
        series = self._queries(X)
        channels = self._ask_about(
            "regressionImportance",
            series,
            _arguments.other_groups(X, series, groups),
            y=_labels.exact(_arguments.targets_of(X, series, y)),
            seed=_settings.seed(random_state),
        )
        return [ChannelImportance(*one) for one in channels]

    def explain(
        self, X: SeriesLike, index: int = 0, *, groups: ArrayLike | None = None
    ) -> Resemblance:
        """Finds the training series that look most like the series at an index of ``X``."""
        series = self._queries(X)
        others = _arguments.other_groups(X, series, groups)
        position = range(len(series))[index]
        return Resemblance(**self._ask_about("resemblance", series, others, index=position))
