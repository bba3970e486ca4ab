"""Trains a follower with stable-baselines3, and compares its collision rate with that of the built-in acc.

python3 train_follower.py [--steps 40000] [--trials 100] [--out FOLDER]

The leader brakes to a stop, and the radio loses messages. Each seed decides the starting gap, and when and how hard the
leader brakes. Both laws meet the same trials, whose seeds are not those of the training.
"""

from __future__ import annotations

import argparse
import functools
import math
import random
from statistics import mean
from typing import Any

import torch
from gymnasium.spaces import Box
from stable_baselines3 import SAC
from stable_baselines3.common.vec_env import DummyVecEnv, VecNormalize

import v2x

SCENARIO = "platoon-braking"
MAX_BRAKE_MPS2 = 9.0
LOSSES = ("30%", "90%")
TRIAL_SEEDS_FROM = 2**31  # an Env draws its own seeds below this


def conditions(seed: int, loss: str) -> dict[str, Any]:
    draw = random.Random(seed)
    return {
        "duration": "20s",
        "sensors.period": "100ms",
        "network.loss": loss,
        "platoon.size": 2,
        "platoon.gap": f"{draw.uniform(10, 40):.1f}m",
        "events.1.at": f"{draw.uniform(1, 10):.1f}s",
        "events.1.brake": f"{draw.uniform(4, 8):.1f}m/s2",
    }


def reward(step: v2x.Transition) -> float:
    """Pays for the gap that it would have in 2 s, so that braking pays at once and not only at the collision."""
    own, ahead = step.now.self, step.now.sensor.ahead
    if step.collided or ahead is None:
        return -10.0 if step.collided else 0.0
    gap_m = ahead.position_m - ahead.length_m - own.position_m + 2 * (ahead.speed_mps - own.speed_mps)
    return math.exp(-abs(gap_m - (3 + 1.2 * own.speed_mps)) / 15)


class Braking(v2x.Env):
    """Gives each episode its own conditions, and scales the action to the -1 to 1 that SAC explores."""

    def __init__(self, loss: str) -> None:
        super().__init__(SCENARIO, vehicle="v2", set={"platoon.size": 2}, neighbours=1, reward=reward)
        self.action_space = Box(-1, 1, (1,))
        self.loss = loss

    def reset(self, *, seed: int | None = None, options: dict[str, Any] | None = None) -> tuple[Any, dict[str, Any]]:
        drawn = int(self.np_random.integers(TRIAL_SEEDS_FROM)) if seed is None else seed
        return super().reset(seed=drawn, options={"set": conditions(drawn, self.loss)})

    def step(self, action: Any) -> tuple[Any, float, bool, bool, dict[str, Any]]:
        return super().step(MAX_BRAKE_MPS2 * action)  # the vehicle itself limits what is too much


def train(steps: int) -> tuple[SAC, VecNormalize]:
    torch.set_num_threads(1)
    envs = VecNormalize(DummyVecEnv([functools.partial(Braking, loss) for loss in LOSSES * 4]))
    model = SAC(
        "MlpPolicy",
        envs,
        learning_rate=2e-3,
        gamma=0.95,
        gradient_steps=2,
        learning_starts=1000,
        ent_coef="auto_0.1",
        policy_kwargs={"net_arch": [64, 64]},
        batch_size=128,
        seed=1,
        device="cpu",
    )
    model.learn(steps)
    envs.close()
    return model, envs


def drive(env: Braking, model: SAC, scaling: VecNormalize, seed: int) -> v2x.Result:
    seen, _ = env.reset(seed=seed)
    over = False
    while not over:
        action, _ = model.predict(scaling.normalize_obs(seen), deterministic=True)
        seen, _, terminated, truncated, _ = env.step(action)
        over = terminated or truncated
    return env.result()


def report(law: str, loss: str, results: list[v2x.Result]) -> None:
    safe = [result.summary for result in results if not result.summary["collisions"]]
    collided = len(results) - len(safe)
    line = f"{law:8} at {loss} loss: {collided} of {len(results)} collided ({collided / len(results):.0%})"
    if safe:
        # A follower could avoid every collision by staying far behind.
        gap_m, accel_mps2 = (mean(each[key] for each in safe) for key in ("mean_gap_m", "rms_accel_mps2"))
        line += f"; in the others, mean gap {gap_m:.1f} m and RMS acceleration {accel_mps2:.2f} m/s2"
    print(line)


def main() -> None:
    parser = argparse.ArgumentParser(description="Train a follower, and compare it with acc.")
    parser.add_argument("--steps", type=int, default=40_000, help="how long to train (40000)")
    parser.add_argument("--trials", type=int, default=100, help="episodes for each law and loss (100)")
    parser.add_argument("--out", help="a new folder for the learned follower's last trial, for v2x replay")
    arguments = parser.parse_args()
    if arguments.trials < 1:
        parser.error("--trials must be at least 1.")

    model, scaling = train(arguments.steps)
    seeds = range(TRIAL_SEEDS_FROM, TRIAL_SEEDS_FROM + arguments.trials)
    for loss in LOSSES:
        env = Braking(loss)
        learned = [drive(env, model, scaling, seed) for seed in seeds]
        report("learned", loss, learned)
        acc = [v2x.run(SCENARIO, set=conditions(seed, loss), seed=seed, controller={"v2": "acc"}) for seed in seeds]
        report("acc", loss, acc)
    if arguments.out:
        print(f"Saved the last trial. See it with: v2x replay {learned[-1].save(arguments.out)}")


if __name__ == "__main__":
    main()
