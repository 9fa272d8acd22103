"""Time series classification and regression with Proximity Forest, run in a Java process."""

from ._distances import pairwise_distances
from ._estimator import ProximityForestClassifier
from ._fitted import Level, View
from ._loading import load
from ._messages import DataWarning
from ._reading import read
from ._regressor import ProximityForestRegressor
from ._results import ChannelImportance, Explanation, Resemblance, Segment, Suspect, Timeline
from ._series import Data
from ._stream import Stream, Window

__all__ = [
    "ChannelImportance",
    "Data",
    "DataWarning",
    "Explanation",
    "Level",
    "ProximityForestClassifier",
    "ProximityForestRegressor",
    "Resemblance",
    "Segment",
    "Stream",
    "Suspect",
    "Timeline",
    "View",
    "Window",
    "load",
    "pairwise_distances",
    "read",
]
