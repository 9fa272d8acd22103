"""The classifier and the regressor as estimators of sktime."""

import re
from typing import Any, ClassVar

from sktime.classification.base import BaseClassifier
from sktime.regression.base import BaseRegressor

from ._adapter import Adapter, RegressionAdapter
from ._series import SeriesLike

__all__ = ["ProximityForestClassifier", "ProximityForestRegressor"]

# What sktime calls channels that have no names. It differs from one form of data to another.
MADE_UP_NAME = re.compile(r"(var_?|dim_?)?\d+")


class _WithoutMadeUpNames:
    def _series(self, X: SeriesLike) -> SeriesLike:
        if isinstance(X, list) and all(MADE_UP_NAME.fullmatch(str(name)) for name in X[0]):
            return [frame.set_axis(range(frame.shape[1]), axis=1) for frame in X]
        return X


class ProximityForestClassifier(_WithoutMadeUpNames, Adapter, BaseClassifier):  # type: ignore[misc]
    """Takes the parameters of `proximity_forest.ProximityForestClassifier`.

    Attributes
    ----------
    estimator_ : proximity_forest.ProximityForestClassifier
        The fitted model, which can also be saved and explained.

    Examples
    --------
    >>> import numpy as np
    >>> from proximity_forest.sktime import ProximityForestClassifier
    >>> X = np.sin(np.arange(4 * 30).reshape(4, 1, 30) * [[[1]], [[1]], [[2]], [[2]]])
    >>> model = ProximityForestClassifier(n_estimators=5).fit(X, np.array([0, 0, 1, 1]))
    >>> model.predict_proba(X).shape
    (4, 2)
    """

    _tags: ClassVar[dict[str, Any]] = {
        "X_inner_mtype": ["df-list", "numpy3D", "numpyflat"],
        "capability:missing_values": True,
        "capability:multithreading": True,
        "capability:multivariate": True,
        "capability:predict_proba": True,
        "capability:random_state": True,
        "capability:unequal_length": True,
        "property:randomness": "derandomized",
    }

    @classmethod
    def get_test_params(cls, parameter_set: str = "default") -> list[dict[str, Any]]:
        """Returns small settings for sktime's own checks."""
        return [
            {"n_estimators": 5, "random_state": 0},
            {"classifier": "pf+", "n_estimators": 3, "random_state": 0},
        ]


class ProximityForestRegressor(_WithoutMadeUpNames, RegressionAdapter, BaseRegressor):  # type: ignore[misc]
    """Takes the parameters of `proximity_forest.ProximityForestRegressor`.

    Attributes
    ----------
    estimator_ : proximity_forest.ProximityForestRegressor
        The fitted model, which also gives intervals.

    Examples
    --------
    >>> import numpy as np
    >>> from proximity_forest.sktime import ProximityForestRegressor
    >>> y = np.array([1.0, 1.5, 2.0, 2.5])
    >>> X = np.sin(np.arange(30) * y.reshape(4, 1, 1))
    >>> ProximityForestRegressor(n_estimators=5).fit(X, y).predict(X).shape
    (4,)
    """

    _tags: ClassVar[dict[str, Any]] = {
        tag: value
        for tag, value in ProximityForestClassifier._tags.items()
        if tag != "capability:predict_proba"
    }

    @classmethod
    def get_test_params(cls, parameter_set: str = "default") -> list[dict[str, Any]]:
        """Returns small settings for sktime's own checks."""
        return [
            {"n_estimators": 5, "random_state": 0},
            {"regressor": "pf+", "n_estimators": 3, "random_state": 0},
        ]
