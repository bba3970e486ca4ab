"""The driver on SUMO roads."""

from __future__ import annotations

import os
import shutil
from pathlib import Path

import pytest
from conftest import Match

import v2x

SUMO = shutil.which("sumo")
pytestmark = pytest.mark.skipif(not SUMO and "V2X_NO_SKIP" not in os.environ, reason="sumo is not installed")
BRIEF = {"duration": "8s", "network.loss": "30%", "road.nodes.1.alone": "controller"}


def test_a_rules_nodes_take_a_class_or_a_law() -> None:
    asked = set()

    class Noting(Match):
        def step(self, now: v2x.Observation) -> float:
            asked.add(now.vehicle)
            return super().step(now)

    by_class = v2x.run("sumo-merge", set=BRIEF, controller={"connected": Noting}, sumo=SUMO)
    by_law = v2x.run("sumo-merge", set=BRIEF, controller={"connected": "acc"}, sumo=SUMO)

    assert asked
    assert asked <= set(by_class.table("trajectories")["vehicle"])
    assert by_law.digest == v2x.run("sumo-merge", set={**BRIEF, "defaults.controller": "acc"}).digest


def test_an_env_drives_a_listed_vehicle_among_sumos_traffic() -> None:
    env = v2x.Env("sumo-motorway", "a6", set={"duration": "5s"})
    env.reset(seed=1)
    before_mps = env.now.self.speed_mps
    for _ in range(20):
        env.step(-2.0)
    env.close()

    # 2 m/s2 for 2 s, less what the lag of 0.5 s holds back.
    assert before_mps - env.result().table("trajectories").query("vehicle == 'a6'")["speed_mps"].iloc[
        -1
    ] == pytest.approx(3.02, abs=0.05)


def test_a_missing_sumo_is_an_input_error(tmp_path: Path) -> None:
    with pytest.raises(v2x.InputError, match="no program sumo"):
        v2x.run("sumo-merge", sumo=tmp_path)
