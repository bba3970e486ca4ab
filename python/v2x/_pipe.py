"""Standard input and output, for a program that the emulator started."""

from __future__ import annotations

import os
import sys
from typing import BinaryIO

from ._controller import Fleet


def _take_output() -> BinaryIO:
    """Keeps the real standard output for commands. Prints, even those of C libraries, then go to standard error."""
    commands = os.fdopen(os.dup(1), "wb")
    os.dup2(2, 1)
    return commands


# On import, so that prints between it and serve() are harmless too. Popped, because a child must keep its own output.
_commands = _take_output() if os.environ.pop("V2X_PIPE", None) else None


def started_by_emulator() -> bool:
    return _commands is not None


def serve_pipe(fleet: Fleet) -> None:
    """Answers until the input ends."""
    commands = _commands or _take_output()
    unfinished = b""
    with commands:
        # A round's observations come together, so their commands leave together.
        while chunk := os.read(sys.stdin.fileno(), 1 << 16):
            *lines, unfinished = (unfinished + chunk).split(b"\n")
            for line in lines:
                if line.strip():
                    commands.write(fleet.answer(line) + b"\n")
            commands.flush()
