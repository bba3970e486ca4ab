"""Packed observations must be those that JSON gives."""

from __future__ import annotations

import json
import sys
from pathlib import Path

import pytest
from conftest import command

import v2x

RECORDER = """
import sys, v2x

class Record(v2x.Controller):
    def step(self, now):
        print(now._replace(run=""), file=seen, flush=True)
        for spoilt in (now.params["gains"], now.params, now.listens_to, now.road.lanes, now.neighbours):
            spoilt.clear()
        return v2x.Command(0.1, broadcast=now.round if now.round % 7 == 0 else None)

seen = open(sys.argv[1], "w")
v2x.serve(Record)
"""


@pytest.mark.skipif(sys.platform == "win32", reason="needs sh")
def test_a_program_sees_the_same_whether_or_not_a_script_reads_its_input(tmp_path: Path) -> None:
    (tmp_path / "record.py").write_text(RECORDER)
    program = f"{sys.executable} {tmp_path}/record.py {tmp_path}"
    settings = {"duration": "4s", "network.loss": "50%", "network.radio": "its-g5", "params": {"gains": [1, 2]}}

    for words in (f"{program}/packed.txt", f"sh -c 'tee {tmp_path}/input.txt | {program}/plain.txt'"):
        v2x.run("mlt-merge", set=settings, controller={"followers": words})

    lines = (tmp_path / "input.txt").read_text().splitlines()
    assert len([json.loads(line) for line in lines]) == 11 * 40
    assert (tmp_path / "packed.txt").read_text() == (tmp_path / "plain.txt").read_text()


def test_a_class_is_answered_past_the_time_at_which_both_sides_forget_their_nodes() -> None:
    times_s = []

    class Watch(v2x.Controller):
        def step(self, now: v2x.Observation) -> float:
            times_s.append(now.time_s)
            return 0.0

    v2x.run("mlt-merge", set={"duration": "101s"}, controller={"m2": Watch})

    assert times_s == pytest.approx([step / 10 for step in range(1010)])


FAILS_IN_SECOND_RUN = """
import os, v2x

class Fail(v2x.Controller):
    def step(self, now):
        if (now.seed, now.vehicle, now.round) == (2, "m5", 3):
            %s
        return 0.0

v2x.serve(Fail)
"""


@pytest.mark.skipif(sys.platform == "win32", reason="a launcher stands between the emulator and Python")
@pytest.mark.parametrize(("fault", "exact"), [("raise ValueError", True), ("os._exit(7)", False)])
def test_a_sweep_names_the_vehicle_at_fault_or_says_that_it_cannot(tmp_path: Path, fault: str, exact: bool) -> None:
    (tmp_path / "fail.py").write_text(FAILS_IN_SECOND_RUN % fault)
    flags = [
        "--seeds=2",
        "--jobs=1",
        "--set=duration=1s",
        f"--controller=followers={sys.executable} {tmp_path}/fail.py",
    ]

    said = command("sweep", "mlt-merge", *flags, "--out", tmp_path / "out").stderr

    assert "at 0.3 s" in said
    assert ("the controller of m5" in said) if exact else ("may lie with a later vehicle" in said)
    assert not exact or "later vehicle" not in said
