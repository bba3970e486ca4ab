"""What an agent sees and is paid by default. Both use only the vehicle's own observation."""

from __future__ import annotations

from typing import Any, NamedTuple

from ._messages import Observation

_FAR_M = 1000.0
_FAST_MPS = 100.0
_HARD_MPS2 = 20.0
_OLD_S = 10.0

# Each number's least and greatest value.
_OWN = [(0.0, _FAST_MPS), (-_HARD_MPS2, _HARD_MPS2), (0.0, 1.0), (-_FAR_M, _FAR_M), (-_FAST_MPS, _FAST_MPS)]
_NEIGHBOUR = [(0.0, 1.0), (0.0, _OLD_S), (-_FAR_M, _FAR_M), (-_FAST_MPS, _FAST_MPS), *[(-_HARD_MPS2, _HARD_MPS2)] * 2]


class Transition(NamedTuple):
    """One step of one vehicle, for a reward. `collided` says whether this vehicle was in a collision."""

    before: Observation
    action: Any
    now: Observation
    collided: bool


def sensed_gap_m(now: Observation) -> float | None:
    """Bumper to bumper, with the vehicle ahead moved on by the sample's age."""
    ahead = now.sensor.ahead
    if ahead is None:
        return None
    return ahead.position_m + ahead.speed_mps * now.sensor.age_s - ahead.length_m - now.self.position_m


def default_reward(step: Transition) -> float:
    """For a follower: up to 1 for a gap of 2 m + 1 s, driven smoothly; 0 with nobody in sight; -10 for a collision.

    No other step is negative, so ending an episode early never pays.
    """
    if step.collided:
        return -10.0
    gap_m, own = sensed_gap_m(step.now), step.now.self
    if gap_m is None:
        return 0.0
    error_m = gap_m - (2.0 + 1.0 * own.speed_mps)
    return 1 / (1 + (error_m / 5.0) ** 2 + (own.accel_mps2 / 3.0) ** 2)


def bounds(neighbours: int) -> list[tuple[float, float]]:
    return _OWN + _NEIGHBOUR * neighbours


def features(now: Observation, neighbours: int) -> list[float]:
    """Five numbers of its own, and six for each of the first vehicles that it listens to. What it lacks is 0."""
    own, ahead = now.self, now.sensor.ahead
    numbers = [own.speed_mps, own.accel_mps2]
    numbers += (0.0, 0.0, 0.0) if ahead is None else (1.0, sensed_gap_m(now) or 0.0, ahead.speed_mps - own.speed_mps)
    heard = {each.id: each for each in now.neighbours}
    for name in now.listens_to[:neighbours]:
        other = heard.get(name)
        if other is None:
            numbers += [0.0] * len(_NEIGHBOUR)
        else:
            numbers += (1.0, other.age_s, other.position_m - own.position_m, other.speed_mps - own.speed_mps)
            numbers += (other.accel_mps2, other.command_mps2)
    return numbers + [0.0] * (len(_OWN) + len(_NEIGHBOUR) * neighbours - len(numbers))
