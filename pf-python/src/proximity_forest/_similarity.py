"""What an estimator says of how alike series are."""

import operator
from abc import ABC, abstractmethod
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray
from scipy.sparse import csr_matrix

from ._series import SeriesLike


class Similarity(ABC):
    @abstractmethod
    def _ask(
        self, name: str, X: SeriesLike, groups: ArrayLike | None, **arguments: object
    ) -> Any: ...

    @abstractmethod
    def _as_argument(self, X: SeriesLike, groups: ArrayLike | None) -> dict[str, object]: ...

    def apply(self, X: SeriesLike, *, groups: ArrayLike | None = None) -> NDArray[np.intp]:
        """Returns the number of the leaf that each series reaches in each tree of a forest."""
        return np.asarray(self._ask("leaves", X, groups), dtype=np.intp)

    def proximities(
        self,
        X: SeriesLike,
        Y: SeriesLike | None = None,
        *,
        k: int | None = None,
        groups: ArrayLike | None = None,
        Y_groups: ArrayLike | None = None,
    ) -> Any:
        """Returns how alike a forest finds each series of ``X`` and each of ``Y``, or else ``X``.

        Each tree divides one unit among the series of ``Y`` in the leaf that a series of ``X``
        reaches, and a proximity is the mean over the trees. The result is an array or, with
        ``k``, a sparse matrix of the k highest of each row, which on large data may miss some.
        Without ``Y``, those k leave out the series itself.
        """
        if k is not None and operator.index(k) < 1:
            raise ValueError(f"k must be at least 1, but is {k}")
        if Y is None and Y_groups is not None:
            raise ValueError("Y_groups needs Y; the groups of X go in groups")
        answer = self._ask(
            "proximities",
            X,
            groups,
            Y=None if Y is None else self._as_argument(Y, Y_groups),
            k=None if k is None else min(operator.index(k), 2**31 - 1),
        )
        if k is None:
            return answer
        entries, *shape = answer
        rows, columns, values = entries.reshape(-1, 3).T
        return csr_matrix((values, (rows.astype(np.int32), columns.astype(np.int32))), tuple(shape))


class Embedding(Similarity):
    def embed(self, X: SeriesLike, *, groups: ArrayLike | None = None) -> NDArray[np.float32]:
        """Returns a vector for each series, in which a small Euclidean distance means alike.

        Its first 512 numbers sum up the series' features. Then comes a score for each of
        ``classes_``, which gives away a training series' label. It needs a hybrid forest.
        """
        return np.asarray(self._ask("embedding", X, groups), dtype=np.float32)
