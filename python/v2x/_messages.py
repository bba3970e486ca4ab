"""Observations and commands, with the names that they have in JSON. All units are SI."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from operator import itemgetter
from typing import Any, NamedTuple, TypeVar

from ._road import STRAIGHT, Road, road_of


class MapPlace(NamedTuple):
    """Where a front bumper is in a SUMO network. The heading is anticlockwise from the x axis."""

    x_m: float
    y_m: float
    heading_rad: float
    edge: str
    lane_index: int


class _StateFields(NamedTuple):
    lane: str
    origin_lane: str
    position_m: float
    speed_mps: float
    accel_mps2: float
    command_mps2: float
    offset_m: float
    heading_rad: float
    length_m: float


class State(_StateFields):
    """A vehicle at one instant. The position is its front bumper; offset and heading are relative to the road."""

    # Only on a SUMO network. Outside the tuple, since released programs may unpack that.
    map: MapPlace | None = None


class Reading(NamedTuple):
    """Another vehicle, as a sensor measured it."""

    id: str
    lane: str
    position_m: float
    speed_mps: float
    accel_mps2: float
    length_m: float


class TrafficLight(NamedTuple):
    """A stop line, and its state: "red", "yellow", "green" or "off"."""

    id: str
    position_m: float
    state: str


class _SensorFields(NamedTuple):
    age_s: float
    ahead: Reading | None
    beside: list[Reading] | None


class Sensor(_SensorFields):
    """The sensors' last sample. `beside` is None where the other lane is out of sight."""

    # Only on a SUMO network. Outside the tuple, since released programs unpack that into three.
    light: TrafficLight | None = None
    speed_limit_mps: float | None = None


class Waypoint(NamedTuple):
    """One place on a trajectory, and the time of arrival there. The pace is the inverse of the speed."""

    position_m: float
    time_s: float
    pace_s_per_m: float
    offset_m: float = 0.0
    headway_error_s: float = 0.0


class Trajectory(NamedTuple):
    """A neighbour's plan, which travels and ages apart from its state."""

    age_s: float
    history: list[Waypoint]
    plan: list[Waypoint]


class _NeighbourFields(NamedTuple):
    id: str
    places_ahead: int
    lane: str
    origin_lane: str
    position_m: float
    speed_mps: float
    accel_mps2: float
    command_mps2: float
    offset_m: float
    heading_rad: float
    length_m: float
    age_s: float
    trajectory: Trajectory | None


class Neighbour(_NeighbourFields):
    """Another vehicle's state as the radio delivered it, `age_s` after it was sent."""

    map: MapPlace | None = None


class _MessageFields(NamedTuple):
    sender: str
    age_s: float
    data: Any


class Message(_MessageFields):
    """What another node sent: a broadcast, a unicast, or a kind that the scenario says this node hears."""

    # Outside the tuple, since released programs unpack that into three.
    kind: str = "broadcast"


class Outgoing(NamedTuple):
    """A message `to` one node, or else to all, `via` the network that it names. Without a `kind`, its data is free."""

    data: Any
    to: str | None = None
    kind: str | None = None
    via: str | None = None


class Observation(NamedTuple):
    """All that a vehicle or roadside unit knows as a period begins."""

    run: str
    vehicle: str
    kind: str
    round: int
    time_s: float
    period_s: float
    seed: int
    params: dict[str, Any]
    listens_to: list[str]
    self: State
    sensor: Sensor
    neighbours: list[Neighbour]
    messages: list[Message]
    road: Road = STRAIGHT
    busy_ratio: float | None = None

    @property
    def ahead(self) -> list[Neighbour]:
        """The neighbours that are ahead in the order, nearest first."""
        return [each for each in self.neighbours if each.places_ahead > 0]

    @property
    def behind(self) -> list[Neighbour]:
        """The neighbours that are behind in the order, nearest first."""
        return [each for each in self.neighbours if each.places_ahead < 0]

    @property
    def others(self) -> list[Neighbour]:
        """The neighbours with no place in the order: those of another platoon, or on another road."""
        return [each for each in self.neighbours if each.places_ahead == 0]


class Command(NamedTuple):
    """An answer. A vehicle needs `accel_mps2`, and only a roadside unit may give an `order`."""

    accel_mps2: float | None = None
    curvature_per_m: float | None = None
    desired_spacing_m: float | None = None
    order: Sequence[str] | None = None
    broadcast: Any = None
    log: Mapping[str, float | None] | None = None
    plan: Sequence[Waypoint] | Trajectory | None = None
    send_state: bool | None = None
    send: Sequence[Outgoing] | None = None
    lane_change: int | None = None


def fields_of(command: Command) -> dict[str, Any]:
    """A command as it is in JSON, without what it leaves out."""
    fields = {key: value for key, value in zip(Command._fields, command) if value is not None}
    if isinstance(command.plan, Trajectory):
        fields["plan"] = {"history": _named(command.plan.history), "plan": _named(command.plan.plan)}
    elif isinstance(command.plan, (list, tuple)):
        fields["plan"] = _named(command.plan)
    if isinstance(command.send, Outgoing):
        fields["send"] = _named([command.send])
    elif isinstance(command.send, (list, tuple)):
        fields["send"] = _named(command.send)
    return fields


def _named(items: Sequence[Any]) -> list[Any]:
    """JSON would write a named tuple as a list."""
    return [each._asdict() if isinstance(each, (Waypoint, Outgoing)) else each for each in items]


# Picking by name leaves out whatever a later emulator adds. Nested fields come last, and are built apart.
_state = itemgetter(*State._fields)
_map_place = itemgetter(*MapPlace._fields)
_reading = itemgetter(*Reading._fields)
_light = itemgetter(*TrafficLight._fields)
_waypoint = itemgetter(*Waypoint._fields)
_neighbour = itemgetter(*Neighbour._fields[:-1])
_observation = itemgetter(*Observation._fields[:-6])


def _message(fields: dict[str, Any]) -> Message:
    message = Message(fields["sender"], fields["age_s"], fields["data"])
    message.kind = fields.get("kind", Message.kind)
    return message


_Placed = TypeVar("_Placed", State, Neighbour)


def _on_map(vehicle: _Placed, fields: dict[str, Any]) -> _Placed:
    if fields.get("map") is not None:
        vehicle.map = MapPlace._make(_map_place(fields["map"]))
    return vehicle


def _sensor(fields: dict[str, Any]) -> Sensor:
    ahead, beside = fields["ahead"], fields["beside"]
    sensor = Sensor(
        fields["age_s"],
        None if ahead is None else Reading._make(_reading(ahead)),
        None if beside is None else [Reading._make(_reading(each)) for each in beside],
    )
    if "speed_limit_mps" in fields:
        sensor.speed_limit_mps = fields["speed_limit_mps"]
    if fields.get("light") is not None:
        sensor.light = TrafficLight._make(_light(fields["light"]))
    return sensor


def _trajectory(fields: dict[str, Any] | None) -> Trajectory | None:
    if fields is None:
        return None
    history, plan = ([Waypoint._make(_waypoint(each)) for each in fields[key]] for key in ("history", "plan"))
    return Trajectory(fields["age_s"], history, plan)


def observation_of(fields: dict[str, Any]) -> Observation:
    """Gives types to a parsed line."""
    return Observation._make(
        (
            *_observation(fields),
            _on_map(State._make(_state(fields["self"])), fields["self"]),
            _sensor(fields["sensor"]),
            [
                _on_map(Neighbour._make((*_neighbour(each), _trajectory(each["trajectory"]))), each)
                for each in fields["neighbours"]
            ],
            [_message(each) for each in fields["messages"]],
            road_of(fields["road"]) if "road" in fields else STRAIGHT,
            fields.get("busy_ratio"),
        )
    )
