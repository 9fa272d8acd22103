"""What the classifier and the regressor share: a model's bytes, and the way to ask it."""

import copy
import os
from dataclasses import replace
from typing import Any, TypeVar

from numpy.typing import ArrayLike
from sklearn.base import BaseEstimator
from sklearn.utils.validation import check_is_fitted

from . import _arguments, _settings, _widths
from ._engine import ENGINE, Model
from ._fitted import Stored
from ._messages import warn, without_reading_advice
from ._series import Collection, SeriesLike, collect
from ._similarity import Similarity

Same = TypeVar("Same", bound="Estimator")


class Estimator(Stored, Similarity, BaseEstimator):  # type: ignore[misc]
    n_jobs: int | None
    verbose: int
    _calibration: dict[str, object] | None = None
    # What told the recordings apart in training: "nothing", "groups", or else "reading".
    _recordings_by = "reading"
    # Whether the training series came from `read`, and were then changed.
    _had_changes = False

    def _note_training(self, X: SeriesLike, series: Collection, groups: list[str] | None) -> None:
        _widths.note(self, X, series)
        self._recordings_by = "groups" if groups else "reading" if series.origins else "nothing"
        self._had_changes = bool(series.origins) and not series.has_own_values

    def _keep(self, model: Model, facts: dict[str, Any]) -> None:
        self._model = model
        self._stored_facts = facts
        self._calibration = None

    def _call(self, name: str, model: Model | None, task: str, **arguments: Any) -> Any:
        reword = arguments.pop("reword", without_reading_advice)
        bar = task if self.verbose else None
        threads = _settings.threads(self.n_jobs)
        return ENGINE.call(name, model, bar, reword, threads=threads, **arguments)

    def _queries(self, X: SeriesLike) -> Collection:
        facts = self._facts()
        series = collect(X)
        _widths.check(self, X, series, facts["channels"])
        if series.blocks[0].shape[1] != facts["channels"] == series.blocks[0].shape[2]:
            _arguments.doubt_axes(series)
        return series

    def _ask(self, name: str, X: SeriesLike, groups: ArrayLike | None, **arguments: object) -> Any:
        series = self._queries(X)
        others = _arguments.other_groups(X, series, groups)
        return self._ask_about(name, series, others, **arguments)

    def _as_argument(self, X: SeriesLike, groups: ArrayLike | None) -> dict[str, object]:
        series = self._queries(X)
        return self._with_recordings(series, _arguments.other_groups(X, series, groups))

    def _with_recordings(self, series: Collection, groups: list[str] | None) -> dict[str, object]:
        if groups is None and self._needs_recordings():
            self._doubt_recordings(series)
        return _arguments.of_series(series, groups)

    def _ask_about(
        self, name: str, series: Collection, groups: list[str] | None, **arguments: object
    ) -> Any:
        return self._call(
            name,
            self._model,
            "Predicting",
            X=self._with_recordings(series, groups),
            calibration=self._calibration,
            **arguments,
        )

    def _needs_recordings(self) -> bool:
        return self._facts()["normalization"] == "recording" and self._calibration is None

    def _doubt_recordings(self, series: Collection) -> None:
        if not series.origins and self._recordings_by != "nothing":
            taken = "all of X is taken for one"
        elif series.origins and self._recordings_by == "groups" and not series.origins[0].group:
            taken = "X goes by its files, where training went by groups"
        else:
            return
        warn(
            f"the model normalises each recording by itself, and {taken}. Say which series go "
            "together with groups=; to do so in a cross-validation, have read() find the groups, "
            "or enable scikit-learn's metadata routing"
        )

    def calibrated(self: Same, X: SeriesLike) -> Same:
        """Returns a copy that normalises every series by one earlier recording, ``X``.

        With ``normalize="recording"``, that lets it answer for one window at a time. ``X`` must
        hold the usual mix of labels, and needs no labels. A pickle keeps it; ``save`` does not.
        """
        if self._facts()["normalization"] != "recording":
            raise ValueError("only a model with normalize='recording' can be calibrated")
        series = self._queries(X)
        if len({origin.group for origin in series.origins or ()}) > 1:
            raise ValueError("X holds several groups; calibrate by the recordings of one")
        kept = replace(series, blocks=[block.copy() for block in series.blocks], index=None)
        model = copy.copy(self)
        model._calibration = _arguments.of_series(kept)
        return model

    def save(self, path: str | os.PathLike[str]) -> None:
        """Writes the model file that the command reads. An old file is replaced whole."""
        check_is_fitted(self)
        if self._calibration is not None:
            warn(
                "a model file holds no calibration. Call calibrated() again after load(), or "
                "pickle the model instead"
            )
        ENGINE.write(path, self._model.data)

    def __sklearn_is_fitted__(self) -> bool:
        return hasattr(self, "_model")

    def __sklearn_tags__(self) -> Any:
        tags = super().__sklearn_tags__()
        tags.input_tags.allow_nan = True
        tags.input_tags.three_d_array = True
        return tags
