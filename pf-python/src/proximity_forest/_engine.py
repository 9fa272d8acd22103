"""The Java child of this process. It starts on first use, and again after a fork or its death."""

import atexit
import os
import threading
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from ._listener import Listener
from ._process import Process


@dataclass(frozen=True)
class Model:
    """The bytes of a model file, and the key by which the engine may still have it loaded."""

    key: str
    data: bytes


class Engine:
    def __init__(self) -> None:
        self.lock = threading.Lock()
        self.process: Process | None = None
        # A parent's engines, which a forked child must not even clean up.
        self.inherited: list[Process] = []

    def call(
        self,
        name: str,
        model: Model | None = None,
        bar: str | None = None,
        reword: Callable[[str], str] | None = None,
        /,
        **arguments: object,
    ) -> Any:
        """Runs one operation, with a progress bar if that has a title.

        ``reword`` fits what the engine says to what the caller was given.
        """
        with Listener(bar, reword or str) as listener, self.lock:
            process = self._running(listener.hear)
            request = {"call": name, "progress": bar, **arguments}
            if model and not process.exchange({"call": "select", "key": model.key}, listener.hear):
                loading = {"call": "load", "key": model.key, "model_file": model.data}
                process.exchange(loading, listener.hear)
            return process.exchange(request, listener.hear)

    def write(self, path: str | os.PathLike[str], content: bytes) -> None:
        """Replaces a file whole or not at all, as the command does."""
        file = Path(path).absolute()
        if file.parts[:2] in (("/", "dev"), ("/", "proc")) and not file.is_relative_to("/dev/shm"):
            # The engine has streams of its own.
            file.write_bytes(content)
        else:
            self.call("write", path=str(file), content=content)

    def _running(self, listen: Callable[[str, Any], None]) -> Process:
        if self.process is None or self.process.child.poll() is not None:
            self.stop()
            self.process = Process()
            path = self.process.exchange({"call": "hello"}, listen)
            if path.startswith("scalar") and "PF_VECTOR" not in path:
                listen("note", f"this Java is several times slower than it could be: {path}")
        return self.process

    def stop(self) -> None:
        if self.process:
            self.process.stop()
        self.process = None

    def forget_after_fork(self) -> None:
        if self.process:
            self.process.release()
            self.inherited.append(self.process)
        self.lock, self.process = threading.Lock(), None


ENGINE = Engine()
atexit.register(ENGINE.stop)
if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=ENGINE.forget_after_fork)
