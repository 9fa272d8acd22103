"""What the adapters for aeon and sktime share. Those toolkits call these methods."""

from typing import Any

from numpy.typing import ArrayLike, NDArray

from ._estimator import ProximityForestClassifier
from ._series import Floats, SeriesLike
from ._settings import Settings


class Adapter(Settings):
    def _series(self, X: SeriesLike) -> SeriesLike:
        return X

    def _fit(self, X: SeriesLike, y: ArrayLike) -> "Adapter":
        names = ProximityForestClassifier().get_params()
        settings = {name: getattr(self, name) for name in names}
        self.estimator_ = ProximityForestClassifier(**settings).fit(self._series(X), y)
        return self

    def _predict(self, X: SeriesLike) -> NDArray[Any]:
        return self.estimator_.predict(self._series(X))

    def _predict_proba(self, X: SeriesLike) -> Floats:
        return self.estimator_.predict_proba(self._series(X))
