"""The multi-leader law of mlt-linear, as a class.

v2x run mlt-merge --loss 30% --controller "followers=python3 mlt.py"
"""

import math

import v2x

LIMIT_MPS2 = 3.0
SILENT_AFTER_S = 3.0
TICK_S = 0.01


def extrapolated(leader: v2x.Neighbour, age_s: float) -> tuple[float, float, float]:
    """Position, speed and acceleration after `age_s` at the acceleration last heard, stopping rather than reversing."""
    x, v, a = leader.position_m, leader.speed_mps, leader.accel_mps2
    if v + a * age_s < 0:
        return x - v * v / a / 2, 0.0, 0.0
    return x + v * age_s + a * age_s * age_s / 2, v + a * age_s, a


class MultiLeader(v2x.Controller):
    def start(self, now: v2x.Observation) -> None:
        self.we: float = now.params.get("we", 1.4)
        self.wv: float = now.params.get("wv", 0.3)
        self.tau_s: float = now.params.get("tau_s", 1.0)

    def step(self, now: v2x.Observation) -> v2x.Command:
        # mlt-linear decides anew in every tick, so a command that is held longer is worked out for the period's middle.
        half_s = now.period_s / 2 if now.period_s > TICK_S else 0.0
        v = now.self.speed_mps + now.self.accel_mps2 * half_s
        x = now.self.position_m + now.self.speed_mps * half_s
        spacing_m = 5 + self.tau_s * v
        terms: list[float] = []
        for k, leader in enumerate(now.ahead, 1):
            # The set ends before the first silent leader, but the nearest stays however old its state is.
            if leader.places_ahead != k or (k > 1 and leader.age_s > SILENT_AFTER_S):
                break
            x_k, v_k, a_k = extrapolated(leader, leader.age_s + half_s)
            terms.append(self.we * (x_k - x - k * spacing_m) + self.wv * (v - v_k) + a_k)
        u = math.fsum(terms) / len(terms) if terms else 0.0  # sum() rounds differently from Python 3.12 on
        return v2x.Command(max(-LIMIT_MPS2, min(LIMIT_MPS2, u)), desired_spacing_m=spacing_m)


if __name__ == "__main__":
    v2x.serve(MultiLeader)
