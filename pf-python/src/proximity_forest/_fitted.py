"""What an estimator shows of its model."""

from dataclasses import dataclass
from typing import Any

from sklearn.utils.validation import check_is_fitted

from ._engine import ENGINE, Model
from ._messages import in_python_terms, warn


@dataclass(frozen=True)
class View:
    """A small model inside a hybrid forest, whose scores serve as a distance."""

    measure: str
    accuracy: float
    """On training series that it was fitted without."""
    splits: int
    held_out: str
    """What was left out together: "series", "stretches", "recordings" or "groups"."""


@dataclass(frozen=True)
class Level:
    """How well the mean of each channel alone tells the class, and whether it was removed."""

    seen_accuracy: float
    unseen_accuracy: float
    chance_accuracy: float
    removed: bool


class Stored:
    _model: Model
    # A pickle of the first release has none.
    _stored_facts: dict[str, Any] | None = None

    def _facts(self) -> dict[str, Any]:
        check_is_fitted(self)
        self._stored_facts = self._stored_facts or ENGINE.call("describe", self._model)
        return self._stored_facts

    @property
    def channel_names_(self) -> list[str]:
        """The names by which channels are matched, or none if they go by position."""
        return list(self._facts()["channelNames"])

    @property
    def window_(self) -> tuple[int, int] | None:
        """The size and step of the training windows, if they were cut from recordings."""
        window = self._facts()["window"]
        return (window[0], window[1]) if window else None


class Fitted(Stored):
    """What only a classifier has found out."""

    _out_of_bag: dict[str, Any] | None = None

    @property
    def views_(self) -> list[View]:
        """A hybrid forest's views, with their held-out accuracies."""
        return [View(*one) for one in self._facts().get("views", ())]

    @property
    def level_(self) -> Level | None:
        """What ``pf-hybrid2`` found out about level, if it had three groups or recordings."""
        level = self._facts().get("level")
        return Level(level[0], level[1], level[2], bool(level[3])) if level else None

    @property
    def oob_score_(self) -> float:
        """The out-of-bag accuracy, after ``fit`` with a ``sample_fraction`` below 1."""
        check_is_fitted(self)
        estimate = self._out_of_bag or {"warning": "it takes a fit with a sample_fraction below 1"}
        if "accuracy" not in estimate:
            raise AttributeError(f"there is no oob_score_: {in_python_terms(estimate['warning'])}")
        if "warning" in estimate:
            warn(estimate["warning"])
        return float(estimate["accuracy"])
