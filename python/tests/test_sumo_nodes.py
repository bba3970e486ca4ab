"""A class senses SUMO's lights and limits, and asks it for lanes."""

from __future__ import annotations

import os
import shutil
import subprocess
from pathlib import Path

import pytest

import v2x

pytestmark = pytest.mark.skipif(
    not shutil.which("sumo") and "V2X_NO_SKIP" not in os.environ, reason="sumo is not installed"
)

FILES = {
    "n.xml": '<nodes><node id="0" x="0" y="0"/><node id="1" x="200" y="0" type="traffic_light"/>'
    '<node id="2" x="400" y="0"/></nodes>',
    "e.xml": '<edges><edge id="in" from="0" to="1" speed="15" numLanes="2" length="200"/>'
    '<edge id="out" from="1" to="2" speed="15" numLanes="2"/></edges>',
    "t.xml": '<tlLogics><tlLogic id="1" type="static" programID="0"><phase duration="99" state="rr"/>'
    "</tlLogic></tlLogics>",
    "a.sumocfg": '<configuration><net-file value="a.net.xml"/><step-length value="0.1"/></configuration>',
    "a.yaml": "duration: 3s\nroad: {type: sumo, config: a.sumocfg}\n"
    "vehicles: [{id: car, route: in out, position: 35m, speed: 10m/s}]",
}


def test_a_class_sees_the_light_and_moves_left_as_far_as_there_are_lanes(tmp_path: Path) -> None:
    for name, text in FILES.items():
        (tmp_path / name).write_text(text)
    netconvert = ["netconvert", "-X", "never", "-n", "n.xml", "-e", "e.xml", "-i", "t.xml", "-o", "a.net.xml"]
    subprocess.run(netconvert, cwd=tmp_path, check=True, capture_output=True)
    seen: dict[float, v2x.Observation] = {}

    class Leftwards(v2x.Controller):
        def step(self, now: v2x.Observation) -> v2x.Command:
            seen[now.time_s] = now
            return v2x.Command(0.0, lane_change=1 if now.time_s >= 1 else None)

    v2x.run(tmp_path / "a.yaml", controller={"car": Leftwards})

    places = [seen[time_s].self.map for time_s in (1.0, 1.1, 2.9)]
    assert [place.lane_index for place in places if place] == [0, 1, 1]
    # The stop line comes within the sensors' 150 m at 1.5 s.
    assert seen[1.0].sensor.light is None
    light = seen[2.0].sensor.light
    assert light is not None
    assert (light.id, light.state) == ("1", "red")
    assert light.position_m == pytest.approx(200)
    assert seen[2.0].sensor.speed_limit_mps == 15
