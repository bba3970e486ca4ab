"""Standard input and output, for a program that the emulator started."""

from __future__ import annotations

import faulthandler
import os
import signal
import sys
from typing import BinaryIO

from ._controller import Fleet


def _take_output() -> BinaryIO:
    """Keeps the real standard output for commands. Prints, even those of C libraries, then go to standard error."""
    commands = os.fdopen(os.dup(1), "wb")
    os.dup2(2, 1)
    return commands


def _greet(emulator: str) -> BinaryIO:
    commands = _take_output()
    # A script that stands between the two may read the observations, and so must get JSON.
    packed = b", and observations may be packed" if emulator == f"pid {os.getppid()}" else b""
    commands.write(
        b"\nv2x: commands follow%b\n" % packed
    )  # The emulator then excuses whatever earlier imports printed.
    commands.flush()
    if sys.platform != "win32":
        faulthandler.register(signal.SIGTERM, chain=True)  # A run that gives up can then show where this hung.
    return commands


# On import, so that prints between it and serve() are harmless too. Popped, because a child must keep its own output.
_commands = _greet(_emulator) if (_emulator := os.environ.pop("V2X_PIPE", None)) else None


def started_by_emulator() -> bool:
    return _commands is not None


def serve_pipe(fleet: Fleet) -> None:
    """Answers until the input ends."""
    commands = _commands or _take_output()
    with commands:
        for line in sys.stdin.buffer:
            if line.strip():
                commands.write(fleet.answer(line) + b"\n")
                commands.flush()
