"""Shows what the engine reports while it works."""

from collections.abc import Callable
from typing import Any

from tqdm.auto import tqdm

from . import _messages


class Listener:
    """Holds notes back until the call is over, since a warning may be set to raise."""

    def __init__(self, title: str | None, reword: Callable[[str], str]) -> None:
        self.reword = reword
        self.notes: list[str] = []
        style = "{l_bar}{bar}| {elapsed}<{remaining}"
        self.bar = tqdm(desc=title, total=1, bar_format=style) if title else None

    def __enter__(self) -> "Listener":
        return self

    def hear(self, kind: str, content: Any) -> None:
        if kind == "note":
            self.notes.append(content)
        elif self.bar is not None:
            self.bar.update(max(0, content - self.bar.n))

    def __exit__(self, kind: object, failure: BaseException | None, trace: object) -> None:
        if self.bar is not None:
            self.bar.close()
        if isinstance(failure, ValueError):
            failure.args = (self.reword(str(failure)),)
        for note in self.notes:
            _messages.warn(self.reword(note))
