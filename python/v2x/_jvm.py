"""The warm JVM, and its pipes. PythonServer.java has the protocol."""

from __future__ import annotations

import contextlib
import io
import itertools
import json
import os
import subprocess
import threading
import weakref
from collections import deque
from collections.abc import Sequence
from typing import Any, cast

from ._errors import RunError
from ._java import java_command, java_environment

_EXIT_S = 10


class Jvm:
    """Serves many calls at once. It ends when its input closes, so it cannot outlive a killed interpreter.

    No thread of ours reads its output: whichever call is waiting does, and hands the others their lines.
    """

    def __init__(self) -> None:
        self._process = subprocess.Popen(
            java_command("v2x.cli.PythonServer"),
            env=java_environment(),
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            bufsize=0,
            # Ctrl-C is for the interpreter alone, which then cancels the one call that it was in.
            start_new_session=True,
            creationflags=getattr(subprocess, "CREATE_NEW_PROCESS_GROUP", 0),
        )
        self._input = cast(io.FileIO, self._process.stdin)
        self._output = io.BufferedReader(cast(io.FileIO, self._process.stdout), 1 << 16)
        self._writing = threading.Lock()
        self._lock = threading.RLock()
        self._line_read = threading.Condition(self._lock)
        self._reader: bytes | None = None
        self._numbers = itertools.count(1)
        self._inboxes: dict[bytes, deque[list[bytes]]] = {}
        self._abandoned: deque[bytes] = deque()
        self._last_words: deque[bytes] = deque(maxlen=10)
        self.inherited = False
        weakref.finalize(self, _end, self._process)
        _started.add(self)

    @property
    def alive(self) -> bool:
        return self._process.poll() is None

    def start(self, arguments: Sequence[str]) -> bytes:
        """Starts a command, and returns the call's number."""
        while self._abandoned:
            with contextlib.suppress(IndexError):  # another thread took the last
                self.cancel(self._abandoned.pop(), wait=False)
        number = b"%d" % next(self._numbers)
        self._inboxes[number] = deque()
        self.send(number, b"start", json.dumps(arguments).encode())
        return number

    def send(self, *fields: bytes) -> None:
        # The first newline ends a line that Ctrl-C may have cut short.
        rest = b"\n%b\n" % b"\t".join(fields)
        with self._writing, contextlib.suppress(BrokenPipeError):  # reading then says how it ended
            while rest:
                rest = rest[self._input.write(rest) :]

    def receive(self, number: bytes) -> list[bytes]:
        """The call's next verb and fields."""
        inbox = self._inboxes[number]
        while not inbox:
            try:
                with self._lock:
                    while not inbox and self._reader not in (None, number):
                        self._line_read.wait()
                    if inbox:
                        break
                    self._reader = number
                self._read_line()
            finally:
                with self._lock:
                    if self._reader == number:
                        self._reader = None
                        self._line_read.notify_all()
        return inbox.popleft()

    def _read_line(self) -> None:
        line = self._output.readline()
        if not line.endswith(b"\n"):
            said = b"".join(self._last_words).decode(errors="replace")
            ending = f"the emulator's JVM ended with status {self._process.wait()}. The next call starts a new one."
            raise RunError(f"{ending}\n{said}".strip())
        number, *fields = line[:-1].split(b"\t")
        inbox = self._inboxes.get(number)
        if inbox is not None and fields:
            inbox.append(fields)
        elif not number.isdigit():
            self._last_words.append(line)  # a JVM that cannot start says why on its standard output

    def forget(self, number: bytes) -> None:
        self._inboxes.pop(number, None)

    def cancel(self, number: bytes, wait: bool) -> None:
        """With `wait`, the command has closed its files by the time that this returns."""
        if self.inherited:
            return
        try:
            self.send(number, b"cancel", b"")
            with contextlib.suppress(RunError):
                while wait and self.receive(number)[0] != b"cancelled":
                    pass
        finally:
            self.forget(number)

    def abandon(self, number: bytes) -> None:
        """Cancels later. The garbage collector calls this, perhaps in the middle of a write."""
        self._abandoned.append(number)

    def leave_to_parent(self) -> None:
        """A forked child must not hold the pipes open, or wait for a process that is not its own."""
        self.inherited = True
        self._process.returncode = 0
        _end(self._process)


def _end(process: subprocess.Popen[bytes]) -> None:
    for pipe in (process.stdin, process.stdout):
        cast(io.FileIO, pipe).close()
    try:
        process.wait(_EXIT_S)
    except subprocess.TimeoutExpired:
        process.kill()
        process.wait()


_started: weakref.WeakSet[Jvm] = weakref.WeakSet()
_starting = threading.Lock()
_in_use: tuple[Any, Jvm] | None = None


def current() -> Jvm:
    """Java cannot change its working directory, so a new one takes a new JVM. The last ends with its last call."""
    global _in_use
    folder = (os.getcwd(), os.stat(".").st_ino)
    with _starting:
        if _in_use is None or _in_use[0] != folder or not _in_use[1].alive:
            _in_use = (folder, Jvm())
        return _in_use[1]


def _after_fork() -> None:
    global _starting
    _starting = threading.Lock()
    for jvm in list(_started):
        jvm.leave_to_parent()


if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_after_fork)
