"""Reads observations, as JSON or as the packed numbers that ObservationPacker.java describes."""

from __future__ import annotations

import json
import struct
from binascii import a2b_base64
from copy import deepcopy
from typing import Any

from ._messages import Neighbour, Observation, Reading, Sensor, State, observation_of
from ._road import Road

_FORGET_EVERY_S = 100
_FIRST_READING = 12
_NO_TRAJECTORY = (None,)

# A named tuple's own constructor is written in Python, and takes several times as long.
_new: Any = tuple.__new__


class _Shape:
    """What a node's packed lines leave out. Each observation gets its own lists, which a user may change."""

    def __init__(self, now: Observation) -> None:
        self._names = now[:3]
        self._seed = now.seed
        self._params = now.params
        self._nested_params = any(isinstance(value, (list, dict)) for value in now.params.values())
        self._listens_to = now.listens_to
        self._lanes = now.self[:2]
        self._road = now.road[:-5]
        self._road_lists = now.road[-5:]
        self._has_busy_ratio = now.busy_ratio is not None

        ahead, beside = now.sensor.ahead, now.sensor.beside
        at = _FIRST_READING + (0 if ahead is None else 4)
        self._ahead = None if ahead is None else ahead[:2]
        self._beside = None if beside is None else _with_places([each[:2] for each in beside], at, 4)
        at += 4 * len(beside or ())
        self._neighbours = _with_places([each[:4] for each in now.neighbours], at, 8)
        self._unpack = struct.Struct(f"<{at + 8 * len(now.neighbours)}d").unpack

    def filled(self, packed: bytes) -> Observation:
        numbers = self._unpack(packed)
        ahead, beside = self._ahead, self._beside
        sensor = (
            numbers[4],
            None if ahead is None else _new(Reading, ahead + numbers[_FIRST_READING : _FIRST_READING + 4]),
            None if beside is None else [_new(Reading, names + numbers[place]) for names, place in beside],
        )
        lanes, segments, limits, obstacles, lines = self._road_lists
        fields: tuple[Any, ...] = (
            int(numbers[0]),
            numbers[1],
            numbers[2],
            self._seed,
            deepcopy(self._params) if self._nested_params else self._params.copy(),
            [*self._listens_to],
            _new(State, self._lanes + numbers[5:_FIRST_READING]),
            _new(Sensor, sensor),
            [_new(Neighbour, names + numbers[place] + _NO_TRAJECTORY) for names, place in self._neighbours],
            [],
            _new(Road, self._road + ([*lanes], [*segments], [*limits], [*obstacles], [*lines])),  # noqa: RUF005 (quicker)
            numbers[3] if self._has_busy_ratio else None,
        )
        now: Observation = _new(Observation, self._names + fields)
        return now


def _with_places(names: list[Any], first: int, each: int) -> list[tuple[Any, slice]]:
    return [(own, slice(first + each * i, first + each * (i + 1))) for i, own in enumerate(names)]


class Unpacker:
    """Must be given every line of one connection, in order."""

    def __init__(self) -> None:
        self._period = ("", 0)
        self._last_json: dict[bytes, bytes] = {}
        self._shapes: dict[bytes, _Shape] = {}

    def read(self, line: bytes) -> Observation:
        if line[:1] != b"=":
            return self._read_json(line)
        numbers, _, vehicle = line.partition(b" ")
        shape = self._shapes.get(vehicle)
        if shape is None:  # made only now, since some nodes' lines are never packed
            shape = self._shapes[vehicle] = _Shape(observation_of(json.loads(self._last_json[vehicle])))
        return shape.filled(a2b_base64(numbers[1:]))

    def _read_json(self, line: bytes) -> Observation:
        now = observation_of(json.loads(line))
        period = (now.run, int(now.time_s / _FORGET_EVERY_S))
        if period != self._period:
            self._period = period
            self._last_json.clear()
            self._shapes.clear()
        vehicle = now.vehicle.encode()
        self._last_json[vehicle] = line
        self._shapes.pop(vehicle, None)
        return now
