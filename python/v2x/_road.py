"""The road in an observation, with the names that it has in JSON. Offsets are positive to the left."""

from __future__ import annotations

from typing import Any, NamedTuple


class LaneDrop(NamedTuple):
    """Vehicles may leave the lane from the first position, and its edge closes in between the other two."""

    change_from_m: float
    taper_from_m: float
    ends_at_m: float


class Lane(NamedTuple):
    name: str
    offset_m: float
    drop: LaneDrop | None


class RampLimit(NamedTuple):
    speed_mps: float
    until_m: float


class Segment(NamedTuple):
    """An arc, or with no radius a straight."""

    length_m: float
    radius_m: float | None


class SpeedLimit(NamedTuple):
    """It holds from `from_m`, and is approached over `buffer_m` before that. The first also holds before its start."""

    from_m: float
    speed_mps: float
    buffer_m: float


class Obstacle(NamedTuple):
    from_m: float
    to_m: float
    right_m: float
    left_m: float


class StopLine(NamedTuple):
    at_m: float
    until_s: float | None


class Road(NamedTuple):
    """The road as far as the node knows it. What a road does not have is None or empty."""

    type: str
    curvature_per_m: float
    end_m: float | None
    lap_m: float | None
    merge_from_m: float | None
    merge_at_m: float | None
    lane_width_m: float | None
    ramp_limit: RampLimit | None
    lanes: list[Lane]
    segments: list[Segment]
    speed_limits: list[SpeedLimit]
    obstacles: list[Obstacle]
    stop_lines: list[StopLine]


STRAIGHT = Road("straight", 0.0, None, None, None, None, None, None, [Lane("main", 0.0, None)], [], [], [], [])


def _picked(kind: Any, fields: dict[str, Any] | None) -> Any:
    return None if fields is None else kind._make([fields[key] for key in kind._fields])


def road_of(fields: dict[str, Any]) -> Road:
    return Road(
        fields["type"],
        fields["curvature_per_m"],
        fields["end_m"],
        fields["lap_m"],
        fields["merge_from_m"],
        fields["merge_at_m"],
        fields["lane_width_m"],
        _picked(RampLimit, fields["ramp_limit"]),
        [Lane(each["name"], each["offset_m"], _picked(LaneDrop, each["drop"])) for each in fields["lanes"]],
        [_picked(Segment, each) for each in fields["segments"]],
        [_picked(SpeedLimit, each) for each in fields["speed_limits"]],
        [_picked(Obstacle, each) for each in fields["obstacles"]],
        [_picked(StopLine, each) for each in fields["stop_lines"]],
    )
