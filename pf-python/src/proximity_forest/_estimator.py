"""The scikit-learn classifier."""

import copy
import operator
import uuid
from typing import Any, ClassVar

import numpy as np
from numpy.typing import ArrayLike, NDArray
from sklearn.base import ClassifierMixin
from sklearn.utils import check_consistent_length

from . import _arguments, _labels, _settings
from ._base import Estimator
from ._engine import Model
from ._fitted import Fitted
from ._messages import warn
from ._results import ChannelImportance, Explanation, Segment, Suspect, Timeline
from ._series import Collection, Floats, SeriesLike, collect
from ._similarity import Embedding
from ._stream import Stream


class ProximityForestClassifier(
    _settings.Settings,
    Fitted,
    Embedding,
    ClassifierMixin,  # type: ignore[misc]
    Estimator,
):
    """Classifies time series with a Proximity Forest, or any other classifier of ``pf``.

    ``X`` is an array of series × steps or series × channels × steps, a list of series of any
    lengths, a DataFrame, or what ``read`` returns. NaN is a missing value, and at the end of a
    series it is padding. ``groups`` says who or what each series is from, such as a person; with
    ``normalize="recording"`` each group is one recording. What ``read`` returns needs neither
    ``y`` nor ``groups``.

    Parameters
    ----------
    classifier : str, default="pf-hybrid2"
        The preset: also "pf+", "pf", "pf2", "nn-dtw+" and others.
    n_estimators : int, default=100
        Trees in the forest.
    n_candidates, measures, gammas, sample_fraction, grid, normalize, lengths, missing
        As the options of ``pf train``. None leaves each to the preset.
    spectrogram, view_sample, shard_size
        As the options of ``pf train``: for sound, and for large data.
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
    channel_names_, window_, views_, level_, oob_score_
        What the model knows and has found. Each has a description of its own.
    """

    __metadata_request__fit: ClassVar[dict[str, bool]] = {"groups": True}
    __metadata_request__predict: ClassVar[dict[str, bool]] = {"groups": True}
    __metadata_request__predict_proba: ClassVar[dict[str, bool]] = {"groups": True}
    __metadata_request__score: ClassVar[dict[str, bool]] = {"groups": True}

    classes_: NDArray[Any]

    def fit(
        self, X: SeriesLike, y: ArrayLike | None = None, groups: ArrayLike | None = None
    ) -> "ProximityForestClassifier":
        """Trains a model."""
        series = collect(X)
        others = _arguments.other_groups(X, series, groups)
        classes, data = _arguments.of_training(X, series, y, others)
        key = uuid.uuid4().hex
        answer = self._call("fit", None, "Training", key=key, **data, **_settings.for_engine(self))
        self._note_training(X, series, others)
        self._adopt(Model(key, answer["model"]), answer["facts"], classes, _labels.texts(classes))
        self._out_of_bag = answer["outOfBag"]
        return self

    def _adopt(
        self, model: Model, facts: dict[str, Any], classes: NDArray[Any], texts: list[str]
    ) -> None:
        self._keep(model, facts)
        self.classes_ = classes
        self._positions = {text: position for position, text in enumerate(texts)}

    def _ask_about(
        self, name: str, series: Collection, groups: list[str] | None, **arguments: object
    ) -> Any:
        classes = list(self._positions)
        order = None if classes == self._facts()["classes"] else classes
        return super()._ask_about(name, series, groups, classes=order, **arguments)

    def predict(self, X: SeriesLike, *, groups: ArrayLike | None = None) -> NDArray[Any]:
        """Returns the most probable label of each series; of several, the first in ``classes_``."""
        return self._typed(self._ask("labels", X, groups))

    def _typed(self, labels: list[str]) -> NDArray[Any]:
        return self.classes_[[self._positions[label] for label in labels]]

    def predict_proba(self, X: SeriesLike, *, groups: ArrayLike | None = None) -> Floats:
        """Returns a row of probabilities for each series, in the order of ``classes_``."""
        probabilities: Floats = self._ask("probabilities", X, groups)
        return probabilities

    def score(
        self,
        X: SeriesLike,
        y: ArrayLike | None = None,
        sample_weight: ArrayLike | None = None,
        *,
        groups: ArrayLike | None = None,
    ) -> float:
        """Returns the accuracy. A label that the model does not know counts as an error."""
        series = self._queries(X)
        labels = _arguments.labels_of(X, series, y)
        others = _arguments.other_groups(X, series, groups)
        predicted = self._typed(self._ask_about("labels", series, others))
        check_consistent_length(predicted, labels, sample_weight)
        _labels.check_comparable(labels, self.classes_)
        self._doubt_labels(_labels.spelled_as(labels, self.classes_, self._positions))
        right = predicted.astype(object) == labels.astype(object)
        weights = None if sample_weight is None else np.asarray(sample_weight, dtype=float)
        return float(np.average(right, weights=weights))

    def _doubt_labels(self, labels: list[str]) -> None:
        if unknown := sorted(set(labels) - self._positions.keys()):
            warn(f"the model does not know the labels {unknown[:6]}, whose series count as errors")

    def familiarity(self, X: SeriesLike, *, groups: ArrayLike | None = None) -> Floats:
        """Returns for each series the share of held-out training series that looked stranger.

        About 5% of ordinary new series get less than 0.05. It needs ``pf-hybrid2``.
        """
        shares: Floats = self._ask("familiarity", X, groups)[0]
        return shares

    def timeline(self, X: SeriesLike, ids: ArrayLike | None = None, smooth: int = 1) -> Timeline:
        """Labels windows in time order, each by the mean probabilities of ``smooth`` neighbours.

        ``ids`` gives each window's recording, if there are several and ``read`` has not.
        """
        series = self._queries(X)
        others = None if ids is None else _arguments.texts_of(ids, series, "ids")
        if series.origins and others == [origin.id for origin in series.origins]:
            others = None
        recordings = others or _arguments.recording_ids(series)
        _arguments.doubt_order(series, recordings)
        answer = self._ask_about(
            "timeline",
            series,
            others or _arguments.other_groups(X, series, None),
            ids=recordings,
            smooth=operator.index(smooth),
        )
        return Timeline(
            labels=self._typed(answer["labels"]),
            probabilities=answer["probabilities"],
            segments=[Segment(self._typed(one[:1])[0], *one[1:]) for one in answer["segments"]],
        )

    def stream(
        self,
        smooth: int = 1,
        *,
        familiarity: bool = False,
        window_size: int | None = None,
        window_step: int | None = None,
    ) -> Stream:
        """Returns a stream that takes steps as they arrive, and labels their windows.

        The windows are those of the training data, unless the options say otherwise.
        """
        size, step = self.window_ or (None, None)
        if window_size not in (None, size):
            size = step = window_size
        if size is None or step is None:
            raise ValueError("the model was not trained on windows from read(); give window_size")
        step = step if window_step is None else window_step
        for name, value in (("smooth", smooth), ("window_size", size), ("window_step", step)):
            if operator.index(value) < 1:
                raise ValueError(f"{name} must be at least 1, but is {value}")
        if self._needs_recordings():
            raise ValueError(
                "the model normalises by a whole recording, which a stream does not have yet; "
                "use model.calibrated(X).stream(), with an earlier recording for X"
            )
        if self._had_changes:
            warn(
                "the values or channels of X were changed between read() and fit(), which the "
                "model does not know of. Change each block in the same way"
            )
        return Stream._of(copy.copy(self), int(size), int(step), int(smooth), familiarity)

    def channel_importance(
        self,
        X: SeriesLike,
        y: ArrayLike | None = None,
        random_state: int | None = 0,
        *,
        groups: ArrayLike | None = None,
    ) -> list[ChannelImportance]:
        """Measures on test data how much each channel matters.

        Channels that repeat one another hide each other.
        """
        series = self._queries(X)
        labels = _labels.spelled_as(
            _arguments.labels_of(X, series, y), self.classes_, self._positions
        )
        others = _arguments.other_groups(X, series, groups)
        seed = _settings.seed(random_state)
        channels = self._ask_about("importance", series, others, y=labels, seed=seed)
        self._doubt_labels(labels)
        return [ChannelImportance(*one) for one in channels]

    def explain(
        self, X: SeriesLike, index: int = 0, *, groups: ArrayLike | None = None
    ) -> Explanation:
        """Says why a forest gives the series at an index of ``X`` its label."""
        series = self._queries(X)
        others = _arguments.other_groups(X, series, groups)
        answer = self._ask_about("explain", series, others, index=range(len(series))[index])
        return Explanation(
            label=self._typed([answer["label"]])[0],
            probabilities=answer["probabilities"][0],
            importance=answer["importance"],
            nearest=answer["nearest"],
            html=answer["html"],
        )

    def suspects(
        self, X: SeriesLike, y: ArrayLike | None = None, groups: ArrayLike | None = None
    ) -> list[Suspect]:
        """Ranks training series from the most to the least likely to be mislabelled.

        It trains a forest of its own, with a ``sample_fraction`` of 0.5 unless that is set.
        """
        series = collect(X)
        others = _arguments.other_groups(X, series, groups)
        classes, data = _arguments.of_training(X, series, y, others)
        by_text = dict(zip(_labels.texts(classes), classes, strict=True))
        ranked = self._call("suspects", None, "Judging", **data, **_settings.for_engine(self))
        return [
            Suspect(row, by_text[label], score, by_text[like], None if closest < 0 else closest)
            for row, label, score, like, closest in ranked
        ]
