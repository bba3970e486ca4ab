"""One command in the warm JVM."""

from __future__ import annotations

import json
import sys
from collections.abc import Sequence
from typing import Any, NamedTuple, Protocol

from . import _jvm
from ._errors import InputError, RunError, warn

_BAD_INPUT = 2


class Question(NamedTuple):
    """The observations of one program's nodes in one run, which are answered together."""

    connection: bytes
    command: str
    observations: list[bytes]


class Answerer(Protocol):
    def answer(self, question: Question) -> bytes:
        """A command for each observation, with tabs between them."""

    def close(self, connection: bytes) -> None:
        """The connection's run is over."""


class Call:
    """A command that is under way. `replies` has the last value of each verb, and `collisions` those so far."""

    _open = False

    def __init__(self, arguments: Sequence[str], answerer: Answerer, quiet: bool = False) -> None:
        self._answerer = answerer
        self._quiet = quiet
        self.replies: dict[str, Any] = {}
        self.collisions: list[dict[str, Any]] = []
        self._jvm = _jvm.current()
        self._number = self._jvm.start(arguments)
        self._open = True

    @property
    def open(self) -> bool:
        return self._open and not self._jvm.inherited

    def proceed(self, until_asked: str | None = None) -> Question | None:
        """Serves the command to its end, or to a question for that program. Any exception cancels it."""
        try:
            while self._open:
                verb, *fields = self._jvm.receive(self._number)
                if verb == b"ask":
                    question = Question(fields[0], fields[1].decode(), fields[2:])
                    if question.command == until_asked:
                        return question
                    self.reply(question, self._answerer.answer(question))
                elif verb == b"close":
                    self._answerer.close(fields[0])
                else:
                    self._take(verb.decode(), json.loads(fields[0]))
            return None
        except BaseException:
            self.cancel(wait=True)
            raise

    def reply(self, question: Question, commands: bytes) -> None:
        self._jvm.send(self._number, b"answer", question.connection, commands)

    def _take(self, verb: str, value: Any) -> None:
        if verb == "done":
            self._end(*value)
        elif verb == "collisions":
            self.collisions += value
        elif verb == "progress":
            print(f"v2x: {value}", file=sys.stderr)
        elif verb != "warning":
            self.replies[verb] = value
        elif not self._quiet:
            warn(value)

    def _end(self, status: int, printed: str, errors: str) -> None:
        self.replies["printed"] = printed
        self._open = False
        self._jvm.forget(self._number)
        if status != 0:
            raise (InputError if status == _BAD_INPUT else RunError)(errors.strip().removeprefix("v2x: "))
        print(errors, end="", file=sys.stderr)

    def cancel(self, wait: bool) -> None:
        if self._open:
            self._open = False
            self._jvm.cancel(self._number, wait)

    def __del__(self) -> None:
        if self._open:
            self._jvm.abandon(self._number)
