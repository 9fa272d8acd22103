"""Labels the windows of a recording while its steps arrive."""

import re
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any

import numpy as np

from . import _frames
from ._engine import ENGINE
from ._series import Collection, Floats, SeriesLike, collect

if TYPE_CHECKING:
    from ._estimator import ProximityForestClassifier

# How the engine names a series at the start of a message.
SERIES = re.compile(r"^(?:X: )?series (\d+)(?: \(counting from 0\))?")


@dataclass(frozen=True, eq=False)
class Window:
    """The answer for the steps of a stream from ``start`` up to, but not including, ``end``."""

    start: int
    end: int
    label: Any
    probabilities: Floats = field(repr=False)
    """One for each of the model's ``classes_``, after smoothing."""
    familiarity: float | None
    """None unless it was asked for."""


class Stream:
    """One recording after another, a block of steps at a time. A model's ``stream`` makes it."""

    _model: "ProximityForestClassifier"
    _size: int
    _step: int
    _smooth: int
    _familiarity: bool
    # The latest steps, by channel, and how many have come in all.
    _steps: Floats
    _count: int
    _next_start: int
    # The latest windows before smoothing. So many of them were answered, and serve as neighbours.
    _recent: list[Window]
    _answered: int

    @classmethod
    def _of(
        cls, model: "ProximityForestClassifier", size: int, step: int, smooth: int, familiar: bool
    ) -> "Stream":
        stream = cls()
        stream._model, stream._size, stream._step = model, size, step
        stream._smooth, stream._familiarity = smooth, familiar
        stream._restart()
        return stream

    def _restart(self) -> None:
        self._steps = np.empty((self._model._facts()["channels"], 0))
        self._count = self._next_start = self._answered = 0
        self._recent = []

    def push(self, block: SeriesLike) -> list[Window]:
        """Takes the next steps, and returns the windows that can now be answered.

        A block is a DataFrame with a step in each row, one such row, a dict of channels, or an
        array of channels × steps. One that is refused changes nothing.
        """
        added = self._channels(block)
        steps = np.concatenate([self._steps, added], axis=1)
        count = self._count + added.shape[1]
        first = count - steps.shape[1]
        starts = range(self._next_start, count - self._size + 1, self._step)
        cut = {start: steps[:, start - first :][:, : self._size] for start in starts}
        new = self._ask({start: one for start, one in cut.items() if not np.isnan(one).all()})
        answers = self._answer([*self._recent, *new], held_back=(self._smooth - 1) // 2)
        self._next_start += len(starts) * self._step
        self._steps, self._count = steps[:, self._next_start - first :].copy(), count
        return answers

    def end(self) -> list[Window]:
        """Ends the recording, and returns the windows that were waiting for later ones.

        The next block starts a new recording, at step 0.
        """
        answers = self._answer(self._recent, held_back=0)
        self._restart()
        return answers

    def _channels(self, block: SeriesLike) -> Floats:
        channels, names = len(self._steps), self._model.channel_names_
        keys = list(block.keys()) if hasattr(block, "keys") else []
        if names and keys and all(isinstance(one, str) for one in keys):
            columns = {**{one.lower(): one for one in keys}, **{one: one for one in keys}}
            found = [columns.get(name, columns.get(name.lower())) for name in names]
            if None in found:
                raise ValueError(f"the block lacks the channel {names[found.index(None)]!r}")
            if _frames.is_frame(block):
                block = block[found]
            else:
                block = np.array([np.atleast_1d(block[one]) for one in found])
        values = collect([block]).blocks[0][0] if np.size(block) else self._steps[:, :0]
        if len(values) != channels:
            raise ValueError(
                f"the block has {len(values)} channel(s), but the model takes {channels}. Give an "
                "array of channels × steps, or a DataFrame with only the channels for columns"
            )
        if np.isinf(values).any():
            raise ValueError("the block holds infinity; use NaN for a missing value")
        return values

    def _ask(self, by_start: dict[int, Floats]) -> list[Window]:
        if not by_start:
            return []
        series = Collection([np.stack(list(by_start.values()))])
        asked = 1 if self._familiarity else None
        starts = list(by_start)

        def by_place(message: str) -> str:
            return SERIES.sub(lambda row: f"the window from step {starts[int(row[1])]}", message)

        rows, (shares,) = self._model._ask_about(
            "windows", series, None, familiarity=asked, reword=by_place
        )
        return [
            Window(start, start + self._size, None, rows[i], float(shares[i]) if asked else None)
            for i, start in enumerate(starts)
        ]

    def _answer(self, recent: list[Window], held_back: int) -> list[Window]:
        due = range(self._answered, len(recent) - held_back)
        answers = []
        if due:
            rows = np.array([[one.probabilities] for one in recent])
            smoothed = ENGINE.call(
                "smooth",
                classes=list(self._model._positions),
                probabilities=Collection([rows]),
                ids=[""] * len(recent),
                smooth=self._smooth,
            )
            labels = self._model._typed(smoothed["labels"])
            answers = [
                Window(one.start, one.end, labels[i], smoothed["probabilities"][i], one.familiarity)
                for i, one in zip(due, recent[due.start :], strict=False)
            ]
        spent = max(0, self._answered + len(answers) - self._smooth // 2)
        self._recent, self._answered = recent[spent:], self._answered + len(answers) - spent
        return answers
