"""Standard input and output, for a program that the emulator started."""

from __future__ import annotations

import faulthandler
import io
import os
import signal
import sys
import time
from collections.abc import Iterator
from typing import BinaryIO, cast

from ._controller import Fleet

_HOLD_S = 0.005


def _take_output() -> BinaryIO:
    """Keeps the real standard output for commands. Prints, even those of C libraries, then go to standard error."""
    commands = os.fdopen(os.dup(1), "wb")
    os.dup2(2, 1)
    return commands


def _greet(direct: bool) -> BinaryIO:
    commands = _take_output()
    packed = b", and observations may be packed" if direct else b""
    commands.write(
        b"\nv2x: commands follow%b\n" % packed
    )  # The emulator then excuses whatever earlier imports printed.
    commands.flush()
    if sys.platform != "win32":
        faulthandler.register(signal.SIGTERM, chain=True)  # A run that gives up can then show where this hung.
    return commands


# On import, so that prints between it and serve() are harmless too. Popped, because a child must keep its own output.
_emulator = os.environ.pop("V2X_PIPE", None)
_direct = _emulator == f"pid {os.getppid()}"  # a script between the two may read the observations, so it must get JSON
_commands = _greet(_direct) if _emulator else None


def started_by_emulator() -> bool:
    return _commands is not None


def serve_pipe(fleet: Fleet) -> None:
    """Answers until the input ends."""
    commands = _commands or _take_output()
    with commands:
        for lines in _lines_as_they_come():
            flushed_s = time.monotonic()
            for line in lines:
                commands.write(fleet.answer(line) + b"\n")
                # Each write wakes the emulator, so a study's later runs answer a quick round at once. The first does
                # not, so that the emulator can name the vehicle at which a program hangs or crashes.
                if not (_direct and fleet.runs > 1) or time.monotonic() - flushed_s > _HOLD_S:
                    commands.flush()
                    flushed_s = time.monotonic()
            commands.flush()


def _lines_as_they_come() -> Iterator[list[bytes]]:
    """All the whole lines that have come, without waiting for more."""
    source = cast(io.BufferedReader, sys.stdin.buffer)
    rest = b""
    while chunk := source.read1(1 << 16):
        *lines, rest = (rest + chunk).split(b"\n")
        yield [line for line in lines if line.strip()]
    if rest.strip():
        yield [rest]
