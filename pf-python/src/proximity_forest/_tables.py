"""A DataFrame as CSV, so that the engine reads it by the very rules that it has for a file."""

import csv
import re
from collections.abc import Mapping
from numbers import Integral
from typing import Any

import numpy as np
from numpy.typing import NDArray

from . import _labels
from ._messages import warn

NAME = "the DataFrame"


class Table:
    def __init__(self, frame: Any) -> None:
        self.frame = _with_index(frame)
        names = self.frame.columns
        # pandas numbers the columns of a table that has no header.
        self.has_header = not all(isinstance(name, Integral) for name in names)
        self.content = self._as_csv()

    def _as_csv(self) -> bytes:
        import pandas as pd

        columns = [_plain(self.frame.iloc[:, c]) for c in range(self.frame.shape[1])]
        names = [
            "_".join(map(str, name)) if isinstance(name, tuple) else str(name)
            for name in self.frame.columns
        ]
        text: str = pd.DataFrame(dict(enumerate(columns))).to_csv(
            index=False,
            header=self.has_header and names,
            quoting=csv.QUOTE_NONNUMERIC,
            lineterminator="\n",
        )
        return text.encode(errors="replace")

    def options(self, given: Mapping[str, object]) -> dict[str, object]:
        for name, value in given.items():
            if name in ("header", "delimiter", "decimal", "encoding", "skip_lines"):
                if value is not None:
                    raise ValueError(f"{name} is for text files, and does not apply to {NAME}")
            elif name.endswith(("_column", "_columns")):
                self._doubt_numbers(name, value)
        return {**given, **self._syntax()}

    def _syntax(self) -> dict[str, object]:
        """A model remembers these for later files, so they are left open where they are plain."""
        names = self.frame.columns
        are_words = all(isinstance(name, str) and name[:1].isalpha() for name in names)
        if are_words and len(names) > 1 and not re.search(rb"[;|\t]", self.content):
            return {}
        return {"header": self.has_header, "delimiter": "comma", "decimal": "point"}

    def _doubt_numbers(self, option: str, value: object) -> None:
        names = list(self.frame.columns)
        for number in value if isinstance(value, list | tuple | range) else [value]:
            if isinstance(number, int) and 0 < number <= len(names) and number in names:
                if names[number - 1] != number:
                    warn(
                        f"{option} counts the columns from 1, so {number} is the one that pandas "
                        f"calls {names[number - 1]!r}"
                    )
                return

    def reword(self, message: str) -> str:
        """Names rows, where the engine names lines."""
        if NAME not in message:
            return message
        first = 2 if self.has_header else 1
        return re.sub(r"\bline (\d+)", lambda line: f"row {int(line[1]) - first}", message)

    def values(self, texts: list[str], place: str) -> NDArray[Any]:
        """Gives labels or groups the type of the column that the engine says they are from."""
        if column := re.match(r"column (\d+)", place):
            distinct = self.frame.iloc[:, int(column[1]) - 1].dropna().unique().tolist()
            by_text = {_labels.text(value): value for value in distinct}
            if by_text.keys() >= set(texts):
                return np.array([by_text[text] for text in texts])
        return _labels.typed(texts)


def _with_index(frame: Any) -> Any:
    """Makes columns of an index that is more than the numbers of the rows."""
    index = frame.index
    if index.nlevels == 1 and index.name is None and not _holds_times(index.dtype):
        return frame
    usual = [*["id"] * min(1, index.nlevels - 1), *(f"id{n}" for n in range(2, index.nlevels))]
    names = [name or other for name, other in zip(index.names, [*usual, "time"], strict=True)]
    new = [name for name in names if name not in frame.columns]
    return frame.rename_axis(index=names).reset_index(new) if new else frame


def _holds_times(kind: Any) -> bool:
    return kind.kind in "mM" or str(kind).startswith("period")


def _plain(column: Any) -> Any:
    column = column.reset_index(drop=True)
    if column.dtype.kind == "m":
        return column.dt.total_seconds()
    if str(column.dtype).startswith("period"):
        return column.dt.to_timestamp()
    # The shortest spelling of a 32-bit number would be read as another value.
    return column.astype(np.float64) if column.dtype.kind == "f" else column
