"""Python as the driver. Each measurement has an interpreter and a JVM of its own, as a user's script has."""

from __future__ import annotations

import sys
import tempfile
import time
from pathlib import Path

import v2x
from compare import product

CALLS = 200
STEPS = 60_000
LOSSY = {"network.loss": "30%"}


def _wall_ms(command: list[str]) -> float:
    start_s = time.perf_counter()
    product.checked(command)
    return 1000 * (time.perf_counter() - start_s)


def _alone(work: str) -> list[str]:
    return [sys.executable, "-B", "-m", "compare.driver", work]


def call_ms() -> float:
    return _wall_ms(_alone("calls")) / CALLS


def sweep_ms(folder: Path) -> float:
    flags = ["--loss=30%", f"--seeds={CALLS}", "--jobs=1", f"--out={tempfile.mkdtemp(dir=folder)}"]
    return _wall_ms([str(product.ROOT / "v2x"), "sweep", "mlt-merge", *flags]) / CALLS


def steps_per_s(work: str) -> float:
    return float(product.checked(_alone(work)))


class Follow(v2x.Controller):
    def step(self, now: v2x.Observation) -> float:
        ahead = now.sensor.ahead
        if ahead is None:
            return 0.0
        error_m = ahead.position_m - now.self.position_m - 15
        return 0.3 * error_m + ahead.speed_mps - now.self.speed_mps + ahead.accel_mps2


def _step_env() -> int:
    env = v2x.Env("platoon-sinusoid", vehicle="v3", set=LOSSY, seed=1)
    law, over = Follow(), True
    for _ in range(STEPS):
        if over:
            env.reset()
        _, _, terminated, truncated, _ = env.step([law.step(env.now)])
        over = terminated or truncated
    return STEPS


def _step_class() -> int:
    steps = 0
    while steps < STEPS:
        result = v2x.run("platoon-sinusoid", set=LOSSY, seed=steps, controller={"v3": Follow})
        steps += round(result.summary["simulated_s"] / product.ROUND_S)
    return steps


def main(work: str) -> None:
    if work == "calls":
        for seed in range(1, CALLS + 1):
            v2x.run("mlt-merge", set=LOSSY, seed=seed)
    else:
        start_s = time.perf_counter()
        steps = _step_env() if work == "env" else _step_class()
        print(steps / (time.perf_counter() - start_s))


if __name__ == "__main__":
    main(sys.argv[1])
