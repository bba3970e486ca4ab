"""One run that the caller advances, observation by observation."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from ._answers import ClassAnswers, Recording
from ._call import Call, Question
from ._controller import command_of
from ._errors import InputError
from ._messages import Command, Observation
from ._repeat import Repeat
from ._results import Result
from ._setup import IN_PYTHON, Setup
from ._unpacker import Unpacker

# The command that stands for the agents. No class can have this name.
AGENTS = f"{IN_PYTHON}v2x-env"


class Episode:
    """`now` has the last observation of each vehicle so far, `agents` those that still act."""

    def __init__(self, setup: Setup, flags: list[str], quiet: bool) -> None:
        self._setup = setup
        self._flags = flags
        answers = ClassAnswers(setup.classes, record=True)
        self._recordings = {**answers.recordings, AGENTS: Recording()}
        self._call = Call(setup.arguments("run", "--episode", *flags), answers, quiet)
        self._question: Question | None = None
        self._unpacker = Unpacker()
        self._asked: list[str] = []
        self.now: dict[str, Observation] = {}
        self.agents: list[str] = []
        self.collisions: list[dict[str, Any]] = []
        self.time_s = 0.0
        self.steps = 0
        self._advance()
        if not self.agents:
            raise InputError("no vehicle of the Env is on the road before the scenario ends. Check its events.")

    @property
    def running(self) -> bool:
        return bool(self.agents) and self._call.open

    def step(self, actions: Mapping[str, float | Command]) -> None:
        """A vehicle whose period is not up holds its last action."""
        assert self._question is not None
        answer = b"\t".join([command_of(self.now[name], actions.get(name, 0.0)) for name in self._asked])
        try:
            self._recordings[AGENTS].add(self._question, answer)
            self._call.reply(self._question, answer)
            self._advance()
        except BaseException:
            self.close()
            raise
        self.steps += 1

    def _advance(self) -> None:
        self._question = self._call.proceed(until_asked=AGENTS)
        fresh = [self._unpacker.read(line) for line in self._question.observations] if self._question else []
        duration_s = self._call.replies["duration"]
        self._asked = [now.vehicle for now in fresh]
        entered = [name for name in self._asked if name not in self.now]
        began_s = self.time_s if self.now else fresh[0].time_s if fresh else 0.0
        self.now.update(zip(self._asked, fresh))
        time_s = fresh[0].time_s if fresh else max(map(self._due_s, self.agents), default=0.0)
        self.time_s = min(time_s, duration_s)
        self.collisions = [each for each in self._call.collisions if began_s <= each["time_s"] <= self.time_s]
        if time_s >= duration_s or (self.collisions and self._recordings[AGENTS].answers):
            self.agents = []
        else:
            # One that was due and is not asked has left the road.
            self.agents = [name for name in self.agents if name in self._asked or self._due_s(name) > time_s] + entered
        if not self.agents:
            self.close()

    def _due_s(self, name: str) -> float:
        return round(self.now[name].time_s + self.now[name].period_s, 9)

    def result(self) -> Result:
        """The episode so far, as a run of that duration."""
        recordings = {name: Recording(list(each.answers), each.last_asked) for name, each in self._recordings.items()}
        repeat = Repeat(self._setup, self._flags, self._call, recordings).until(self.time_s)
        return Result(repeat.run(), None, repeat)

    def close(self) -> None:
        self._call.cancel(wait=False)
