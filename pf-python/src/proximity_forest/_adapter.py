"""What the adapters for aeon and sktime share. Those toolkits call these methods."""

from typing import Any, ClassVar

from numpy.typing import ArrayLike, NDArray

from ._estimator import ProximityForestClassifier
from ._regressor import ProximityForestRegressor
from ._series import Floats, SeriesLike
from ._settings import RegressionSettings, Settings


class Wrapper:
    _wrapped: ClassVar[type[Any]]

    def _series(self, X: SeriesLike) -> SeriesLike:
        return X

    def _fit(self, X: SeriesLike, y: ArrayLike) -> "Wrapper":
        settings = {name: getattr(self, name) for name in self._wrapped().get_params()}
        self.estimator_ = self._wrapped(**settings).fit(self._series(X), y)
        return self

    def _predict(self, X: SeriesLike) -> NDArray[Any]:
        predicted: NDArray[Any] = self.estimator_.predict(self._series(X))
        return predicted


class Adapter(Settings, Wrapper):
    _wrapped = ProximityForestClassifier

    def _predict_proba(self, X: SeriesLike) -> Floats:
        probabilities: Floats = self.estimator_.predict_proba(self._series(X))
        return probabilities


class RegressionAdapter(RegressionSettings, Wrapper):
    _wrapped = ProximityForestRegressor
