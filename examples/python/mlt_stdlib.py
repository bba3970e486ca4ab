"""The law of mlt.py with the standard library alone: a pattern for any other language.

v2x run mlt-merge --loss 30% --controller "followers=python3 mlt_stdlib.py"
"""

import json
import math
import sys
from typing import Any

TICK_S = 0.01


def command(now: dict[str, Any]) -> dict[str, float]:
    own, half_s = now["self"], now["period_s"] / 2 if now["period_s"] > TICK_S else 0.0
    v = own["speed_mps"] + own["accel_mps2"] * half_s
    x = own["position_m"] + own["speed_mps"] * half_s
    spacing_m = 5 + v
    terms = []
    for k, leader in enumerate((each for each in now["neighbours"] if each["places_ahead"] > 0), 1):
        if leader["places_ahead"] != k or (k > 1 and leader["age_s"] > 3):
            break
        x_k, v_k, a_k, t = leader["position_m"], leader["speed_mps"], leader["accel_mps2"], leader["age_s"] + half_s
        if v_k + a_k * t < 0:
            x_k, v_k, a_k = x_k - v_k * v_k / a_k / 2, 0.0, 0.0
        else:
            x_k, v_k = x_k + v_k * t + a_k * t * t / 2, v_k + a_k * t
        terms.append(1.4 * (x_k - x - k * spacing_m) + 0.3 * (v - v_k) + a_k)
    u = math.fsum(terms) / len(terms) if terms else 0.0  # sum() rounds differently from Python 3.12 on
    return {"accel_mps2": max(-3.0, min(3.0, u)), "desired_spacing_m": spacing_m}


for line in sys.stdin:
    print(json.dumps(command(json.loads(line))), flush=True)
