"""Env, against Gymnasium's own checks and against v2x.run."""

from __future__ import annotations

import pickle
import re
import subprocess
import urllib.request
from pathlib import Path
from typing import Any

import gymnasium
import pytest
from conftest import SHORT, Match, command
from gymnasium.utils.env_checker import check_env

import v2x
from v2x._java import java_command

PAIR = {"platoon.size": 2, "platoon.gap": "10m"}


def play(env: v2x.Env, accel_mps2: float, seed: int | None) -> list[Any]:
    steps = [(env.reset(seed=seed)[0].tolist(), 0.0, False, False)]
    while not any(steps[-1][2:]):
        seen, reward, terminated, truncated, _ = env.step([accel_mps2])
        steps.append((seen.tolist(), reward, terminated, truncated))
    return steps


@pytest.mark.filterwarnings("error")
def test_gymnasium_accepts_it() -> None:
    env = v2x.Env("platoon-sinusoid", vehicle="v3", set={"network.loss": "30%"})

    with pytest.warns(UserWarning, match="symmetric and normalized"):  # actions are in m/s2
        check_env(env, skip_render_check=True)

    assert env.action_space == gymnasium.spaces.Box(-9, 2.5, (1,))


def test_the_same_seed_and_actions_give_the_same_episodes() -> None:
    env = v2x.Env("platoon-sinusoid", vehicle="v8", set=SHORT)
    first, following = play(env, -0.1, 7), play(env, -0.1, None)

    copy = pickle.loads(pickle.dumps(env))

    assert [play(copy, -0.1, 7), play(copy, -0.1, None)] == [first, following]
    assert first != following
    assert len(first) == 1 + 30
    assert first[-1][2:] == (False, True)


def test_envs_that_take_turns_with_runs_give_those_runs() -> None:
    envs = {seed: v2x.Env("mlt-merge", vehicle="m3", set=SHORT, seed=seed, controller={"r*": Match}) for seed in (1, 2)}
    digests = {}
    for env in envs.values():
        env.reset()

    for step in range(30):
        for seed, env in envs.items():
            env.step(Match().step(env.now))
            if step == 10:
                digests[seed] = v2x.run("mlt-merge", set=SHORT, seed=seed, controller={"m3,r*": Match}).digest

    assert {seed: env.result().digest for seed, env in envs.items()} == digests
    assert envs[1].now.time_s == 3


def test_it_sees_only_what_its_sensor_and_radio_give_it() -> None:
    blind = {**PAIR, "network.loss": "100%", "sensors.range": "5m", "duration": "8s"}

    behind_braking = play(v2x.Env("platoon-braking", vehicle="v2", set=blind), -1, 1)
    behind_steady = play(v2x.Env("platoon-braking", vehicle="v2", set={**blind, "events": []}), -1, 1)

    # The leader brakes from 5 s on, and is still out of sight at 7 s.
    assert behind_braking[:70] == behind_steady[:70]
    assert behind_braking[69][0][2:7] == pytest.approx([0, 0, 0, 1, 6.9])


def test_the_default_observation_and_reward_are_as_documented() -> None:
    # At 20 m/s the reward is greatest at 22 m, so 27 m is one unit of 5 m off.
    settings = {**PAIR, "platoon.gap": "27m", "defaults.speed": "20m/s"}
    env = v2x.Env("platoon-braking", vehicle="v2", set=settings)
    env.reset(seed=1)

    seen, reward, *_ = env.step(0)

    assert seen.tolist() == pytest.approx([20, 0, 1, 27, 0, 1, 0, 31, 0, 0, 0, *[0] * 6], abs=1e-4)
    assert reward == pytest.approx(0.5)


def test_a_collision_ends_an_episode_which_then_reports_and_replays(tmp_path: Path) -> None:
    env = v2x.Env("platoon-braking", vehicle="v2", set={**PAIR, "defaults.lag": "0s"})

    steps = play(env, 2, 1)

    # 10 m at 2 m/s2 take 3.16 s.
    assert len(steps) == 1 + 32
    assert steps[-1][1:] == (-10, True, False)
    with pytest.raises(gymnasium.error.ResetNeeded):
        env.step(0)
    env.reset()  # as a vector environment does at once
    summary = v2x.load(env.save(tmp_path)).summary
    assert (summary["status"], summary["simulated_s"], summary["collisions"]) == ("finished", 3.2, 1)
    assert command("report", tmp_path).returncode == 0
    words = java_command("v2x.cli.Main", "replay", str(tmp_path), "--port=0")
    with subprocess.Popen(words, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True) as replay:
        try:
            assert replay.stdout
            address = re.findall(r"http://\S+", replay.stdout.readline())[0]
            with urllib.request.urlopen(address) as page:
                assert page.status == 200
        finally:
            replay.kill()


def test_reward_observation_and_commands_can_be_ones_own() -> None:
    env = v2x.Env(
        "platoon-braking",
        vehicle="v2",
        set=PAIR,
        reward=lambda step: step.now.self.position_m - step.before.self.position_m,
        observe=lambda now: len(now.neighbours),
        observation_space=gymnasium.spaces.Discrete(3),
    )
    env.reset(options={"set": {"defaults.speed": "10m/s"}})
    with pytest.raises(v2x.InputError, match="one finite number"):
        env.step(float("nan"))

    assert env.step(v2x.Command(0, log={"mine": 4}))[:2] == pytest.approx((1, 1))
    assert list(env.result().table("log")["value"]) == [4]


def test_several_vehicles_step_together_as_they_come_and_go() -> None:
    events = [{"at": "1s", "vehicle": "m3", "action": "leave"}, {"at": "2s", "vehicle": "m7", "action": "join"}]
    settings = {**SHORT, "events": events, "vehicles.m7.position": "-300m"}
    env: Any = v2x.Env("mlt-merge", vehicle=["m2", "m3", "m7"], set=settings)
    seen, infos = env.reset(seed=1, options={"unknown": 1})
    assert (env.possible_agents, env.agents, list(seen), list(infos)) == (["m2", "m3", "m7"], *[["m2", "m3"]] * 3)

    ends = {}
    while env.agents:
        acting = set(env.agents)
        seen, rewards, terminated, truncated, infos = env.step({name: Match().step(env.now[name]) for name in acting})
        assert all(set(each) == acting | set(env.agents) for each in (seen, rewards, terminated, truncated, infos))
        assert all(env.observation_space(name).contains(seen[name]) for name in seen)
        ends.update({name: infos[name]["time_s"] for name in seen if truncated[name]})
        assert not set(ends) & set(env.agents)

    assert ends == {"m3": 1, "m2": 3, "m7": 3}
    assert env.result().digest == v2x.run("mlt-merge", set=settings, controller={"m2,m3,m7": Match}).digest


def test_a_vehicle_with_a_longer_period_acts_at_its_own_turns() -> None:
    settings = {**SHORT, "vehicles.m3.controller": {"type": "external", "period": "300ms"}}
    env: Any = v2x.Env("mlt-merge", vehicle="m2,m3", set=settings)
    env.reset(seed=1)

    times_s = []
    while env.agents:
        env.step({name: Match().step(now) for name, now in env.now.items()})
        times_s.append(env.now["m3"].time_s)

    assert (len(times_s), times_s[:4]) == (30, [0, 0, 0.3, 0.3])
    assert env.result().digest == v2x.run("mlt-merge", set=settings, controller={"m2,m3": Match}).digest


def test_an_episode_is_truncated_when_its_vehicle_leaves() -> None:
    leaving = {**SHORT, "events": [{"at": "1s", "vehicle": "m3", "action": "leave"}]}
    env = v2x.Env("mlt-merge", vehicle="m3", set=leaving)

    assert play(env, 0, 1)[-1][2:] == (False, True)
    assert env.result().summary["simulated_s"] == 1


@pytest.mark.parametrize(("vehicle", "advice"), [("m33", "fits no vehicle"), ("rsu", "listed vehicles only")])
def test_a_wrong_vehicle_is_refused_at_once(vehicle: str, advice: str) -> None:
    with pytest.raises(v2x.InputError, match=advice):
        v2x.Env("mlt-merge", vehicle=vehicle)
