"""Time series classification with Proximity Forest. The algorithms run in a Java process."""

from ._distances import pairwise_distances
from ._estimator import ProximityForestClassifier, load
from ._messages import DataWarning
from ._reading import Data, read
from ._results import ChannelImportance, Explanation, Segment, Suspect, Timeline

__all__ = [
    "ChannelImportance",
    "Data",
    "DataWarning",
    "Explanation",
    "ProximityForestClassifier",
    "Segment",
    "Suspect",
    "Timeline",
    "load",
    "pairwise_distances",
    "read",
]
