"""One running engine, and the exchange of a request for its answer."""

import contextlib
import errno
import os
import subprocess
import tempfile
import threading
from collections.abc import Callable, Mapping
from io import BufferedReader, FileIO
from typing import Any, cast

from . import _java, _messages, _wire

# How long the engine gets to heed a cancellation, before it is killed.
CANCEL_SECONDS = 0.7


class Process:
    """One engine. Only one thread may use it at a time."""

    def __init__(self) -> None:
        # Java's own options can make it print, so answers have a pipe of their own where they can.
        is_apart = os.name == "posix"
        with contextlib.ExitStack() as on_failure:
            self.errors = on_failure.enter_context(tempfile.TemporaryFile())
            ours, theirs = os.pipe()
            self.answers: BufferedReader = BufferedReader(FileIO(ours), 1 << 16)
            on_failure.enter_context(self.answers)
            with FileIO(theirs, "w"):
                self.child = subprocess.Popen(
                    _java.engine_command(),
                    stdin=subprocess.PIPE,
                    stdout=self.errors if is_apart else theirs,
                    stderr=self.errors,
                    pass_fds=[theirs] if is_apart else [],
                    bufsize=0,
                    env=_java.engine_environment(f"/dev/fd/{theirs}" if is_apart else None),
                    # Ctrl-C is for Python to handle.
                    start_new_session=True,
                    creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
                )
            on_failure.pop_all()
        self.requests = cast(FileIO, self.child.stdin)
        # Whether no message is half sent or half read, so that the pipes are still of use.
        self.in_step = True
        self.peeked: threading.Event | None = None

    def exchange(self, request: Mapping[str, object], listener: Callable[[str, Any], None]) -> Any:
        try:
            self._send(request)
            kind, content = self._await_answer(listener)
        except EOFError:
            raise self._death() from None
        except BaseException:
            self._cancel()
            raise
        if kind == "fatal":
            self.stop()
        if kind != "result":
            raise _messages.exception(*content)
        return content

    def _send(self, request: Mapping[str, object]) -> None:
        self.in_step = False
        # An engine that stops reading may still have said why.
        try:
            for piece in _wire.encode(request):
                rest = memoryview(piece)
                while rest:
                    rest = rest[self.requests.write(rest) :]
        except OSError as error:
            # The second is how Windows tells of a broken pipe.
            if error.errno not in (errno.EPIPE, errno.EINVAL):
                raise

    def _await_answer(self, listener: Callable[[str, Any], None]) -> tuple[str, Any]:
        while True:
            self.in_step = True
            self._await_bytes()
            self.in_step = False
            kind, content = _wire.decode(self.answers)
            if kind not in ("note", "progress"):
                return kind, content
            self.in_step = True
            listener(kind, content)

    def _await_bytes(self) -> None:
        if os.name != "nt":
            self.answers.peek(1)
            return
        # On Windows, Ctrl-C ends neither a read nor an endless wait.
        if self.peeked is None:
            self.peeked = threading.Event()
            threading.Thread(target=self._peek, args=[self.peeked], daemon=True).start()
        while not self.peeked.wait(0.1):
            pass
        self.peeked = None

    def _peek(self, done: threading.Event) -> None:
        with contextlib.suppress(OSError, ValueError):
            self.answers.peek(1)
        done.set()

    def _cancel(self) -> None:
        """Keeps the engine, whose code is compiled by now, if it stops its work in time."""
        deadline = threading.Timer(CANCEL_SECONDS, self.kill)
        stopped = False
        try:
            if self.in_step:
                deadline.start()
                self._send({"call": "cancel"})
                with contextlib.suppress(EOFError):
                    stopped = self._await_answer(lambda kind, content: None)[0] != "fatal"
        finally:
            deadline.cancel()
            if not stopped:
                self.stop()

    def _death(self) -> RuntimeError:
        with contextlib.suppress(subprocess.TimeoutExpired):
            self.child.wait(1)
        self.errors.seek(0)
        said = self.errors.read()[-2000:].decode(errors="replace").strip()
        self.stop()
        return RuntimeError(
            f"the Java engine ended with status {self.child.returncode}, and the next call starts "
            f"a new one. {said or 'If the system killed it, it may have lacked memory.'}"
        )

    def kill(self) -> None:
        self.child.kill()
        if os.name == "nt":
            # That was only the launcher. Java ends when its requests do.
            self.requests.close()

    def stop(self) -> None:
        self.kill()
        self.child.wait()
        self.release()

    def release(self) -> None:
        for file in (self.requests, self.answers.raw, self.errors):
            file.close()
