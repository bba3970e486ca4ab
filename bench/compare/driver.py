"""Python as the driver. Each measurement has an interpreter and a JVM of its own, as a user's script has."""

from __future__ import annotations

import itertools
import sys
import tempfile
import time
from collections.abc import Iterator
from pathlib import Path

import v2x
from compare import product

CALLS = 200
STEPS = 30_000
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


def steps_per_s(work: str) -> list[float]:
    """Over the first steps, with the JVM's start, and over as many more."""
    return [float(rate) for rate in product.checked(_alone(work)).split()]


class Follow(v2x.Controller):
    def step(self, now: v2x.Observation) -> float:
        ahead = now.sensor.ahead
        if ahead is None:
            return 0.0
        error_m = ahead.position_m - now.self.position_m - 15
        return 0.3 * error_m + ahead.speed_mps - now.self.speed_mps + ahead.accel_mps2


def _env_episodes() -> Iterator[int]:
    """Each episode's number of steps."""
    env, law = v2x.Env("platoon-sinusoid", vehicle="v3", set=LOSSY, seed=1), Follow()
    while True:
        env.reset()
        steps, over = 0, False
        while not over:
            _, _, terminated, truncated, _ = env.step([law.step(env.now)])
            steps, over = steps + 1, terminated or truncated
        yield steps


def _class_runs() -> Iterator[int]:
    for seed in itertools.count(1):
        result = v2x.run("platoon-sinusoid", set=LOSSY, seed=seed, controller={"v3": Follow})
        yield round(result.summary["simulated_s"] / product.ROUND_S)


def _rate(episodes: Iterator[int]) -> float:
    start_s, steps = time.perf_counter(), 0
    while steps < STEPS:
        steps += next(episodes)
    return steps / (time.perf_counter() - start_s)


def main(work: str) -> None:
    if work == "calls":
        for seed in range(1, CALLS + 1):
            v2x.run("mlt-merge", set=LOSSY, seed=seed)
    else:
        episodes = _env_episodes() if work == "env" else _class_runs()
        print(_rate(episodes), _rate(episodes))


if __name__ == "__main__":
    main(sys.argv[1])
