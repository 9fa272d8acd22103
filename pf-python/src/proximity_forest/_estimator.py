"""The scikit-learn estimator."""

import operator
import os
import uuid
from pathlib import Path
from typing import Any, ClassVar

import numpy as np
from numpy.typing import ArrayLike, NDArray
from sklearn.base import BaseEstimator, ClassifierMixin
from sklearn.utils import assert_all_finite, column_or_1d
from sklearn.utils.multiclass import check_classification_targets
from sklearn.utils.validation import check_is_fitted, validate_data

from . import _labels, _settings
from ._engine import ENGINE, Model
from ._results import ChannelImportance, Explanation, Segment, Suspect, Timeline
from ._series import Collection, Floats, SeriesLike, collect


class ProximityForestClassifier(_settings.Settings, ClassifierMixin, BaseEstimator):  # type: ignore[misc]
    """Classifies time series with a Proximity Forest, or any other classifier of ``pf``.

    ``X`` is an array of series × steps or series × channels × steps, a list of series of any
    lengths, or a DataFrame. NaN is a missing value, and at the end of a series it is padding.

    Parameters
    ----------
    classifier : str, default="pf-hybrid2"
        The preset: also "pf+", "pf", "pf2", "nn-dtw+" and others.
    n_estimators : int, default=100
        Trees in the forest.
    n_candidates, measures, gammas, sample_fraction, grid, normalize, lengths, missing
        As the options of ``pf train``. None leaves each to the preset.
    class_weight : dict, "balanced" or None, default=None
        What the probability of each class is multiplied by.
    random_state : int, RandomState or None, default=None
        A number is the command's ``--seed``, and gives the same model on every machine.
    n_jobs : int or None, default=-1
        Threads, with -1 for all cores. It never changes a result.
    verbose : int, default=0
        Above 0, a progress bar is shown.

    Attributes
    ----------
    classes_ : ndarray
        The labels, in NumPy's order.
    n_features_in_ : int
        The number of steps, if all training series have the same.
    """

    __metadata_request__fit: ClassVar[dict[str, bool]] = {"groups": True}

    classes_: NDArray[Any]

    def fit(
        self, X: SeriesLike, y: ArrayLike, groups: ArrayLike | None = None
    ) -> "ProximityForestClassifier":
        """Trains a model. ``groups`` says who or what each series is from, such as a person."""
        series = collect(X)
        classes, data = _training_data(series, y, groups)
        key = uuid.uuid4().hex
        answer = self._call("fit", None, "Training", key=key, **data, **_settings.for_engine(self))
        self._note_width(X, series)
        self._adopt(Model(key, answer["model"]), classes, _labels.texts(classes), answer["classes"])
        return self

    def _note_width(self, X: SeriesLike, series: Collection) -> None:
        for name in ("n_features_in_", "feature_names_in_"):
            if hasattr(self, name):
                delattr(self, name)
        if series.is_table:
            validate_data(self, X, skip_check_array=True)
        elif len({block.shape[2] for block in series.blocks}) == 1:
            self.n_features_in_ = series.blocks[0].shape[2]

    def _adopt(
        self, model: Model, classes: NDArray[Any], texts: list[str], engine_order: list[str]
    ) -> None:
        self._model = model
        self.classes_ = classes
        self._positions = {text: position for position, text in enumerate(texts)}
        self._columns = np.argsort([self._positions[text] for text in engine_order])

    def _call(self, name: str, model: Model | None, task: str, **arguments: object) -> Any:
        bar = task if self.verbose else None
        return ENGINE.call(name, model, bar, threads=_settings.threads(self.n_jobs), **arguments)

    def _queries(self, X: SeriesLike) -> Collection:
        check_is_fitted(self)
        series = collect(X)
        if series.is_table:
            validate_data(self, X, reset=False, skip_check_array=True)
        return series

    def _ask(self, name: str, X: SeriesLike, **arguments: object) -> Any:
        series = self._queries(X)
        return self._call(name, self._model, "Predicting", **series.arguments(), **arguments)

    def predict(self, X: SeriesLike) -> NDArray[Any]:
        """Returns the most probable label of each series."""
        return self._typed(self._ask("labels", X))

    def _typed(self, labels: list[str]) -> NDArray[Any]:
        return self.classes_[[self._positions[label] for label in labels]]

    def predict_proba(self, X: SeriesLike) -> Floats:
        """Returns a row of probabilities for each series, in the order of ``classes_``."""
        probabilities: Floats = self._ask("probabilities", X)[:, self._columns]
        return probabilities

    def familiarity(self, X: SeriesLike) -> Floats:
        """Returns for each series the share of held-out training series that looked stranger.

        About 5% of ordinary new series get less than 0.05. It needs ``pf-hybrid2``.
        """
        shares: Floats = self._ask("familiarity", X)[0]
        return shares

    def timeline(self, X: SeriesLike, ids: ArrayLike | None = None, smooth: int = 1) -> Timeline:
        """Labels windows in time order, each by the mean probabilities of ``smooth`` neighbours.

        ``ids`` gives each window's recording, if there are several.
        """
        series = self._queries(X)
        recordings = [""] * len(series) if ids is None else _labels.texts(column_or_1d(ids))
        arguments = {"ids": recordings, "smooth": operator.index(smooth), **series.arguments()}
        answer = self._call("timeline", self._model, "Predicting", **arguments)
        return Timeline(
            labels=self._typed(answer["labels"]),
            probabilities=answer["probabilities"][:, self._columns],
            segments=[Segment(self._typed(one[:1])[0], *one[1:]) for one in answer["segments"]],
        )

    def channel_importance(
        self, X: SeriesLike, y: ArrayLike, random_state: int | None = 0
    ) -> list[ChannelImportance]:
        """Measures on test data how much each channel matters.

        Channels that repeat one another hide each other.
        """
        _, data = _training_data(self._queries(X), y, None)
        seed = _settings.seed(random_state)
        channels = self._call("importance", self._model, "Shuffling", seed=seed, **data)
        return [ChannelImportance(*one) for one in channels]

    def explain(self, X: SeriesLike, index: int = 0) -> Explanation:
        """Says why a forest gives the series at an index of ``X`` its label."""
        series = self._queries(X)
        index = range(len(series))[index]
        answer = self._call("explain", self._model, "Explaining", index=index, **series.arguments())
        return Explanation(
            label=self._typed([answer["label"]])[0],
            probabilities=answer["probabilities"][0, self._columns],
            importance=answer["importance"],
            nearest=answer["nearest"],
            html=answer["html"],
        )

    def suspects(
        self, X: SeriesLike, y: ArrayLike, groups: ArrayLike | None = None
    ) -> list[Suspect]:
        """Ranks training series from the most to the least likely to be mislabelled.

        It trains a forest of its own, with a ``sample_fraction`` of 0.5 unless that is set.
        """
        classes, data = _training_data(collect(X), y, groups)
        by_text = dict(zip(_labels.texts(classes), classes, strict=True))
        ranked = self._call("suspects", None, "Judging", **data, **_settings.for_engine(self))
        return [
            Suspect(row, by_text[label], score, by_text[like], None if closest < 0 else closest)
            for row, label, score, like, closest in ranked
        ]

    def save(self, path: str | os.PathLike[str]) -> None:
        """Writes the model file that the command reads. An old file is replaced whole."""
        check_is_fitted(self)
        ENGINE.call("save", self._model, path=str(Path(path).absolute()))

    def __sklearn_is_fitted__(self) -> bool:
        return hasattr(self, "_model")

    def __sklearn_tags__(self) -> Any:
        tags = super().__sklearn_tags__()
        tags.input_tags.allow_nan = True
        tags.input_tags.three_d_array = True
        return tags


def load(path: str | os.PathLike[str]) -> ProximityForestClassifier:
    """Reads a model file. Its labels become numbers if all are such, and otherwise strings."""
    model = Model(uuid.uuid4().hex, Path(path).read_bytes())
    try:
        stored = ENGINE.call("load", key=model.key, model_file=model.data)
    except ValueError as refusal:
        raise ValueError(f"{path}: {refusal}") from None
    estimator = ProximityForestClassifier(**_settings.of_specification(stored["specification"]))
    classes = _labels.typed(stored["classes"])
    order = np.argsort(classes)
    texts = [stored["classes"][position] for position in order]
    estimator._adopt(model, classes[order], texts, stored["classes"])
    if stored["shortest"] == stored["longest"]:
        estimator.n_features_in_ = stored["longest"]
    return estimator


def _training_data(
    series: Collection, y: ArrayLike, groups: ArrayLike | None
) -> tuple[NDArray[Any], dict[str, object]]:
    """Returns the classes, and the arguments that carry labelled series to the engine."""
    if y is None:
        raise ValueError("training requires y to be passed, but the target y is None")
    labels = column_or_1d(y, warn=True)
    assert_all_finite(labels, input_name="y")
    check_classification_targets(labels)
    classes, positions = np.unique(labels, return_inverse=True)
    texts = _labels.texts(classes)
    return classes, {
        **series.arguments(),
        "y": [texts[position] for position in positions],
        "groups": None if groups is None else _labels.texts(column_or_1d(groups)),
    }
