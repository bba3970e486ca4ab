"""The class that users write, and the keeping of one instance for each vehicle and run."""

from __future__ import annotations

import json
import math
from abc import ABC, abstractmethod
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from ._messages import Command, Observation, fields_of
from ._unpacker import Unpacker

# A vehicle on the road is asked in every period, so one that has not been for this long has left.
_FORGET_AFTER_S = 600.0
_WITH_SPACING = tuple(map(type, Command(0.0, desired_spacing_m=0.0)))


class Controller(ABC):
    """Controls one vehicle or roadside unit for one run. Keep state in attributes, not in globals."""

    def start(self, now: Observation) -> None:  # noqa: B027 (optional on purpose)
        """Called once before the first step, with the same observation."""

    @abstractmethod
    def step(self, now: Observation) -> float | Command | None:
        """Returns the acceleration for this period in m/s2, or a `Command`. A roadside unit may return None."""


def _plain(value: Any) -> Any:
    """NumPy's and PyTorch's numbers and arrays, as Python's own."""
    if hasattr(value, "tolist"):
        return value.tolist()
    raise TypeError(f"a command cannot hold a {type(value).__name__}: use numbers, text, lists and dicts")


_encode = json.JSONEncoder(separators=(",", ":"), default=_plain).encode


@dataclass
class _Seat:
    controller: Controller
    round: int = -1
    time_s: float = 0.0
    answer: bytes = b""


class Fleet:
    """Answers observations, one run after another. `runs` counts those that it has begun."""

    def __init__(self, make: Callable[[], Controller]) -> None:
        self._make = make
        self._unpacker = Unpacker()
        self.runs = 0
        self._run = ""
        self._seats: dict[str, _Seat] = {}

    def answer(self, line: bytes) -> bytes:
        """The command for an observation. A repeat gets the same command, without a second step."""
        now = self._unpacker.read(line)
        if now.run != self._run:
            self.runs += 1
            self._run = now.run
            self._seats.clear()
        seat = self._seats.get(now.vehicle)
        if seat is None or now.round < seat.round:
            seat = self._admit(now)
        if now.round != seat.round:
            seat.answer = command_of(now, seat.controller.step(now))
            seat.round = now.round
            seat.time_s = now.time_s
        return seat.answer

    def _admit(self, now: Observation) -> _Seat:
        self._seats = {name: seat for name, seat in self._seats.items() if now.time_s - seat.time_s < _FORGET_AFTER_S}
        seat = self._seats[now.vehicle] = _Seat(self._make())
        seat.controller.start(now)
        return seat


def command_of(now: Observation, result: float | Command | None) -> bytes:
    """What a step returned, as a line of JSON."""
    if type(result) is float and math.isfinite(result):  # the usual answer, without the encoder's cost
        return b'{"round":%d,"accel_mps2":%r}' % (now.round, result)
    if type(result) is Command and tuple(map(type, result)) == _WITH_SPACING:
        accel_mps2: Any = result.accel_mps2
        if math.isfinite(accel_mps2 + result.desired_spacing_m):
            return b'{"round":%d,"accel_mps2":%r,"desired_spacing_m":%r}' % (
                now.round,
                accel_mps2,
                result.desired_spacing_m,
            )
    fields: dict[str, Any] = {"round": now.round}
    if isinstance(result, Command):
        fields.update(fields_of(result))
    elif result is not None:
        try:
            fields["accel_mps2"] = float(result)
        except (TypeError, ValueError):
            raise TypeError(f"step must return a number or a v2x.Command, not {result!r}") from None
    elif now.kind == "vehicle":
        raise TypeError(f"step returned None for {now.vehicle}: return an acceleration on every path")
    return _encode(fields).encode()
