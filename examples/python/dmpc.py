"""Distributed MPC: each vehicle plans against its predecessor's published plan, and publishes its own.

The plans are ordinary trajectory messages, so it can lead built-in spatial-mpc vehicles, or follow them:

v2x run curved-platoon --loss 30% --controller "v1,v3=python3 dmpc.py"
"""

from __future__ import annotations

import bisect
import math

import v2x

STEPS = 20
STEP_S = 0.2
ACCEL_MPS2 = 2.0
BRAKE_MPS2 = 4.0
STANDSTILL_M = 2.0
PLAN_FRESH_S = 2.0
LEAST_PLANNED_MPS = 0.5  # A waypoint has a pace, which a standing vehicle has not.
SWEEPS = 30  # A fixed number and no time limit, so that runs repeat.

# How the acceleration of step j moves the speed and the position at the end of step k.
SPEED = [[STEP_S * (j <= k) for j in range(STEPS)] for k in range(STEPS)]
POSITION = [[STEP_S**2 * (k - j + 0.5) * (j <= k) for j in range(STEPS)] for k in range(STEPS)]
TIMES_S = [STEP_S * (k + 1) for k in range(STEPS)]


def dot(a: list[float], b: list[float]) -> float:
    return math.fsum(x * y for x, y in zip(a, b))


class BoundedLeastSquares:
    """Minimises |rows u - targets|^2 + effort |u|^2 within the limits, by coordinate descent."""

    def __init__(self, rows: list[list[float]], effort: float) -> None:
        self.columns = [list(column) for column in zip(*rows)]
        self.hessian = [[dot(a, b) + effort * (a is b) for b in self.columns] for a in self.columns]

    def solve(self, targets: list[float], start: list[float]) -> list[float]:
        linear = [dot(column, targets) for column in self.columns]
        u = list(start)
        for _ in range(SWEEPS):
            for j, row in enumerate(self.hessian):
                u[j] = max(-BRAKE_MPS2, min(ACCEL_MPS2, u[j] + (linear[j] - dot(row, u)) / row[j]))
        return u


def usable_plan(other: v2x.Neighbour) -> list[v2x.Waypoint]:
    return other.trajectory.plan if other.trajectory and other.trajectory.age_s <= PLAN_FRESH_S else []


def predicted(other: v2x.Neighbour, now_s: float, in_s: float) -> tuple[float, float]:
    """A neighbour's position and speed: by its plan, or without one at its last speed."""
    plan = usable_plan(other)
    if not plan:
        return other.position_m + other.speed_mps * (other.age_s + in_s), other.speed_mps
    time_s = now_s + in_s
    after = bisect.bisect([place.time_s for place in plan], time_s)
    a, b = plan[max(0, after - 1)], plan[min(after, len(plan) - 1)]
    accel_mps2 = 0.0 if a is b else (1 / b.pace_s_per_m - 1 / a.pace_s_per_m) / (b.time_s - a.time_s)
    since_s = time_s - a.time_s
    speed_mps = 1 / a.pace_s_per_m + accel_mps2 * since_s
    return a.position_m + (1 / a.pace_s_per_m + speed_mps) / 2 * since_s, speed_mps


class DistributedMpc(v2x.Controller):
    def start(self, now: v2x.Observation) -> None:
        self.headway_s: float = now.params.get("headway_s", 1.0)
        self.cruise_mps = now.self.speed_mps
        spacing = [[x + self.headway_s * v for x, v in zip(*rows)] for rows in zip(POSITION, SPEED)]
        self.leading = BoundedLeastSquares(SPEED, effort=2.0)
        self.following = BoundedLeastSquares(spacing + SPEED, effort=4.0)
        self.accels_mps2 = [0.0] * STEPS

    def limit_mps(self, road: v2x.Road, position_m: float) -> float:
        begun = [limit for limit in road.speed_limits if limit.from_m - limit.buffer_m <= position_m]
        limits = begun or road.speed_limits[:1]
        return limits[-1].speed_mps if limits else self.cruise_mps

    def step(self, now: v2x.Observation) -> v2x.Command:
        x, v = now.self.position_m, now.self.speed_mps
        ahead = now.ahead[0] if now.ahead else None
        if ahead is None:
            targets = [self.limit_mps(now.road, x + v * t) - v for t in TIMES_S]
            self.accels_mps2 = self.leading.solve(targets, self.accels_mps2)
        else:
            future = [predicted(ahead, now.time_s, t) for t in TIMES_S]
            wanted_m = ahead.length_m + STANDSTILL_M + self.headway_s * v
            targets = [x_ahead - wanted_m - x - v * t for (x_ahead, _), t in zip(future, TIMES_S)]
            self.accels_mps2 = self.following.solve(targets + [v_ahead - v for _, v_ahead in future], self.accels_mps2)
        return v2x.Command(
            self.accels_mps2[0],
            curvature_per_m=-0.01 * now.self.offset_m - 0.2 * now.self.heading_rad,  # Critically damped over 10 m.
            plan=self.plan(now),
            log={"follows_plan": ahead is not None and bool(usable_plan(ahead))},
        )

    def plan(self, now: v2x.Observation) -> list[v2x.Waypoint]:
        """The accelerations as waypoints. A plan that ends at rest is left empty, since followers would drive it on."""
        x, v = now.self.position_m, now.self.speed_mps
        waypoints = []
        for k, accel_mps2 in enumerate([*self.accels_mps2, 0.0]):
            if v < LEAST_PLANNED_MPS:
                return []
            waypoints.append(v2x.Waypoint(x, now.time_s + k * STEP_S, 1 / v))
            x, v = x + (v + accel_mps2 * STEP_S / 2) * STEP_S, v + accel_mps2 * STEP_S
        return waypoints


if __name__ == "__main__":
    v2x.serve(DistributedMpc)
