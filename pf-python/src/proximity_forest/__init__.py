"""Time series classification with Proximity Forest. The algorithms run in a Java process."""

from ._distances import pairwise_distances
from ._estimator import ProximityForestClassifier, load
from ._fitted import Level, View
from ._messages import DataWarning
from ._reading import read
from ._results import ChannelImportance, Explanation, Segment, Suspect, Timeline
from ._series import Data
from ._stream import Stream, Window

__all__ = [
    "ChannelImportance",
    "Data",
    "DataWarning",
    "Explanation",
    "Level",
    "ProximityForestClassifier",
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
