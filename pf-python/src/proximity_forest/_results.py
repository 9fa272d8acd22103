"""What a model says about its own answers."""

import html
from dataclasses import dataclass, field
from os import PathLike
from typing import Any

from numpy.typing import NDArray

from ._engine import ENGINE
from ._series import Floats


class Page:
    html: str

    def save(self, path: str | PathLike[str]) -> None:
        """Writes the page. An old file is replaced whole or not at all."""
        ENGINE.write(path, self.html.encode())

    def _repr_html_(self) -> str:
        # In a frame, the page's style stays out of the notebook's.
        style = "width:100%;height:40em;border:0"
        return f'<iframe sandbox srcdoc="{html.escape(self.html)}" style="{style}"></iframe>'


@dataclass(frozen=True, eq=False)
class Explanation(Page):
    """Why a series got its label. A notebook shows it as a page."""

    label: Any
    probabilities: Floats
    """One for each of the model's ``classes_``."""
    importance: Floats = field(repr=False)
    """Channels × steps, from 0 to 1: how much each step matters to the label."""
    nearest: list[int]
    """The rows of the nearest training series of that class, and of the runner-up."""
    html: str = field(repr=False)


@dataclass(frozen=True, eq=False)
class Resemblance(Page):
    """A series' number, and the training series most like it. A notebook shows it as a page."""

    predicted: float
    nearest: list[int]
    """Their rows, the nearest first."""
    targets: list[float]
    html: str = field(repr=False)


@dataclass(frozen=True)
class Suspect:
    """A training series that may be mislabelled."""

    row: int
    label: Any
    score: float
    """From 0 to 1: how little it is like the others of its class."""
    resembles: Any
    closest_row: int | None


@dataclass(frozen=True)
class Segment:
    """Some windows in a row that have one label, from the row ``first`` of ``X`` to ``last``."""

    label: Any
    first: int
    last: int
    probability: float
    """Their mean probability of the label."""


@dataclass(frozen=True, eq=False)
class Timeline:
    """The predictions for the windows of some recordings."""

    labels: NDArray[Any]
    probabilities: Floats = field(repr=False)
    segments: list[Segment] = field(repr=False)


@dataclass(frozen=True)
class ChannelImportance:
    """The accuracy that is lost, or the error gained, when a channel is shuffled."""

    channel: int
    name: str
    loss: float
    spread: float
    """The standard deviation of the loss from one shuffle to another."""
