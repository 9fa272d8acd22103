"""The classifier and the regressor as estimators of aeon."""

from functools import partialmethod
from typing import Any, ClassVar

from aeon.classification import BaseClassifier
from aeon.regression import BaseRegressor

from ._adapter import Adapter, RegressionAdapter

__all__ = ["ProximityForestClassifier", "ProximityForestRegressor"]


class ProximityForestClassifier(Adapter, BaseClassifier):  # type: ignore[misc]
    """Takes the parameters of `proximity_forest.ProximityForestClassifier`.

    Attributes
    ----------
    estimator_ : proximity_forest.ProximityForestClassifier
        The fitted model, which can also be saved and explained.
    """

    _tags: ClassVar[dict[str, Any]] = {
        "X_inner_type": ["np-list", "numpy3D"],
        "algorithm_type": "hybrid",
        "capability:missing_values": True,
        "capability:multithreading": True,
        "capability:multivariate": True,
        "capability:unequal_length": True,
    }

    # aeon's estimators take one thread unless asked.
    __init__ = partialmethod(Adapter.__init__, n_jobs=1)

    @classmethod
    def _get_test_params(cls, parameter_set: str = "default") -> list[dict[str, Any]]:
        return [
            {"n_estimators": 5, "random_state": 0},
            {"classifier": "pf+", "n_estimators": 3, "random_state": 0},
        ]


class ProximityForestRegressor(RegressionAdapter, BaseRegressor):  # type: ignore[misc]
    """Takes the parameters of `proximity_forest.ProximityForestRegressor`.

    Attributes
    ----------
    estimator_ : proximity_forest.ProximityForestRegressor
        The fitted model, which also gives intervals.
    """

    _tags: ClassVar[dict[str, Any]] = dict(ProximityForestClassifier._tags)

    __init__ = partialmethod(RegressionAdapter.__init__, n_jobs=1)

    @classmethod
    def _get_test_params(cls, parameter_set: str = "default") -> list[dict[str, Any]]:
        return [
            {"n_estimators": 5, "random_state": 0},
            {"regressor": "pf+", "n_estimators": 3, "random_state": 0},
        ]
