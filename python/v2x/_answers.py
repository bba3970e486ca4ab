"""Answers the JVM's questions: by the user's classes, or from a recording of what they answered."""

from __future__ import annotations

import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field

from ._call import Question
from ._controller import Controller, Fleet
from ._errors import RunError

_RUN_NAME = re.compile(rb'"run":"[^"]*"')


def changed() -> RunError:
    return RunError(
        "the run cannot be repeated to write its files: its scenario, a file that it names, a plugin or a program has"
        " changed or moved. Run it again, with out= to write them at once."
    )


@dataclass
class Recording:
    """What one program answered in one run, and the last thing that it was asked."""

    answers: list[bytes] = field(default_factory=list)
    last_asked: list[bytes] = field(default_factory=list)

    def add(self, question: Question, answer: bytes) -> None:
        self.answers.append(answer)
        self.last_asked = question.observations


class ClassAnswers:
    """Calls the classes, which are keyed by the commands that stand for them."""

    def __init__(self, classes: Mapping[str, Callable[[], Controller]], record: bool) -> None:
        self._classes = classes
        self._fleets: dict[bytes, Fleet] = {}
        self.recordings = {command: Recording() for command in classes if record}

    def answer(self, question: Question) -> bytes:
        fleet = self._fleets.get(question.connection)
        if fleet is None:
            fleet = self._fleets[question.connection] = Fleet(self._classes[question.command])
        answer = b"\t".join([fleet.answer(line) for line in question.observations])
        if self.recordings:
            self.recordings[question.command].add(question, answer)
        return answer

    def close(self, connection: bytes) -> None:
        self._fleets.pop(connection, None)


class RecordedAnswers:
    """Repeats a run without calling any code of the user's."""

    def __init__(self, recordings: Mapping[str, Recording]) -> None:
        self._recordings = recordings
        self._given = dict.fromkeys(recordings, 0)

    def answer(self, question: Question) -> bytes:
        recording, index = self._recordings[question.command], self._given[question.command]
        left = len(recording.answers) - index
        if left == 0 or (left == 1 and _nameless(question.observations) != _nameless(recording.last_asked)):
            raise changed()
        self._given[question.command] += 1
        return recording.answers[index]

    def close(self, connection: bytes) -> None:
        pass


def _nameless(observations: list[bytes]) -> list[bytes]:
    return [_RUN_NAME.sub(b"", line, count=1) for line in observations]
