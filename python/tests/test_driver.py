"""run, sweep and load give what the commands give."""

from __future__ import annotations

import functools
import importlib
import json
import pickle
import sys
import threading
import traceback
from pathlib import Path
from typing import Any

import pytest
from conftest import EXAMPLES, SHORT, Match, command

import v2x

PROGRAM = f'"{sys.executable}" "{EXAMPLES / "mlt.py"}"'
FLAGS = ("--set", "duration=3s", "--loss", "30%")


@pytest.fixture
def multi_leader(monkeypatch: pytest.MonkeyPatch) -> Any:
    monkeypatch.syspath_prepend(EXAMPLES)
    return importlib.import_module("mlt").MultiLeader


class Hold(v2x.Controller):
    def __init__(self, accel_mps2: float = 0.0) -> None:
        self.accel_mps2 = accel_mps2

    def step(self, now: v2x.Observation) -> float:
        return self.accel_mps2


def test_a_run_has_the_digest_and_the_tables_of_the_command(tmp_path: Path) -> None:
    assert command("run", "mlt-merge", *FLAGS, "--seed=3", "--mode=local", "--out", tmp_path).returncode == 0
    typed = v2x.load(tmp_path)

    result = v2x.run("mlt-merge", set=SHORT, seed=3)

    assert result.digest == typed.digest != v2x.run("mlt-merge", set=SHORT, seed=4).digest
    assert result.summary["min_gap_m"] == typed.summary["min_gap_m"]
    assert len(result.table("trajectories")) == 12 * 31
    assert result.table("trajectories").equals(typed.table("trajectories"))
    assert (result.table("messages")["outcome"] == "lost").sum() == result.summary["messages"]["lost"]


def test_a_class_gives_what_it_gives_as_a_program(multi_leader: Any) -> None:
    as_class = v2x.run("mlt-merge", set=SHORT, controller={"followers": multi_leader})
    as_program = v2x.run("mlt-merge", set=SHORT, controller={"followers": PROGRAM})

    assert as_class.digest == as_program.digest != v2x.run("mlt-merge", set=SHORT).digest
    assert as_class.table("trajectories").equals(as_program.table("trajectories"))


def test_followers_are_all_but_the_leaders_and_find_another_platoon_among_the_others() -> None:
    heard: dict[str, list[list[str]]] = {}

    class Listen(v2x.Controller):
        def step(self, now: v2x.Observation) -> float:
            heard[now.vehicle] = [[each.id for each in side] for side in (now.ahead, now.behind, now.others)]
            return 0.0

    two = {"duration": "1s", "events": [], "topology": "range", "platoon": [{"size": 2}, {"size": 2, "behind": 50}]}
    v2x.run("platoon-braking", set=two, controller={"followers": Listen})

    assert heard == {"a2": [["a1"], [], ["b1", "b2"]], "b2": [["b1"], [], ["a1", "a2"]]}


def test_a_class_reads_its_busy_ratio_and_can_relieve_the_channel() -> None:
    ratios: dict[float, float | None] = {}

    class Polite(v2x.Controller):
        def step(self, now: v2x.Observation) -> v2x.Command:
            if now.vehicle == "v3":
                ratios[now.time_s] = now.busy_ratio
            return v2x.Command(0.0, send_state=now.time_s < 0.5)

    alone = {"duration": "1s", "network.radio.background.per_km": 0}
    v2x.run("crowded-motorway", set=alone, controller={"followers": Polite})

    # A frame of 200 B takes 312 us of the 100 ms. First eight cars send, and then the leader alone.
    assert ratios[0.0] is None
    assert ratios[0.3] == pytest.approx(8 * 0.00312)
    assert ratios[0.9] == pytest.approx(0.00312)


def test_a_class_is_called_in_this_thread_and_not_again_for_the_tables() -> None:
    threads = []

    class Watched(Hold):
        def step(self, now: v2x.Observation) -> float:
            threads.append(threading.current_thread())
            return -1.0

    rows = v2x.run("mlt-merge", set=SHORT, controller={"m3": Watched}).table("trajectories")

    assert threads == [threading.current_thread()] * 30
    assert rows.query("vehicle == 'm3'")["speed_mps"].iloc[-1] == pytest.approx(20 - 3)


def test_a_class_has_no_timeout_and_may_itself_call_the_emulator() -> None:
    class Busy(Hold):
        def start(self, now: v2x.Observation) -> None:
            waited_s = 0.0
            while waited_s < 0.3:
                waited_s += v2x.run("mlt-merge", set=SHORT).summary["wall_s"]

    result = v2x.run("mlt-merge", set=SHORT, controller={"m3": Busy}, controller_timeout="100ms")

    assert result.digest == v2x.run("mlt-merge", set=SHORT, controller={"m3": Hold}).digest


@pytest.mark.parametrize("perform", [v2x.run, v2x.sweep])
def test_an_exception_of_a_class_reaches_the_caller_with_its_traceback(perform: Any, tmp_path: Path) -> None:
    class Faulty(v2x.Controller):
        def step(self, now: v2x.Observation) -> float:
            return 1 / (now.time_s - 1)

    with pytest.raises(ZeroDivisionError) as caught:
        perform("mlt-merge", set=SHORT, controller={"m3": Faulty}, out=tmp_path)

    assert traceback.extract_tb(caught.tb)[-1].line == "return 1 / (now.time_s - 1)"
    if perform is v2x.run:
        assert v2x.load(tmp_path).summary["status"] == "interrupted"
        assert v2x.run("mlt-merge", set=SHORT, out=tmp_path, force=True).summary["status"] == "finished"


def test_a_command_that_the_emulator_refuses_fails_the_run() -> None:
    with pytest.raises(v2x.RunError, match=r"controller of m3 \(python:Hold\) .* must be a finite number"):
        v2x.run("mlt-merge", controller={"m3": functools.partial(Hold, float("nan"))})


def test_a_law_is_given_by_name_or_with_keys_and_the_later_choice_wins() -> None:
    law = {"type": "acc", "time_gap": "2s"}
    chosen = v2x.run("mlt-merge", set=SHORT, controller={"m2,m3,m4": Match, "m3": "cruise", "m4,m5": law, "m5": Hold})

    settings = {**SHORT, "vehicles.m3.controller": "cruise", "vehicles.m4.controller": law}
    assert chosen.digest == v2x.run("mlt-merge", set=settings, controller={"m2": Match, "m5": Hold}).digest


def test_a_law_reaches_the_vehicles_of_a_demand() -> None:
    by_name = v2x.run("mlt-merge-flow", set={"duration": "20s"}, controller={"followers": "acc"})

    assert by_name.digest == v2x.run("mlt-merge-flow", set={"duration": "20s", "defaults.controller": "acc"}).digest


def test_bad_input_has_the_message_of_the_command() -> None:
    with pytest.raises(v2x.InputError) as caught:
        v2x.run("mlt-merge", set={"network.loss": 30, "network.dealy": "1s"})

    typed = command("run", "mlt-merge", "--set", "network.loss=30", "--set", "network.dealy=1s")
    assert str(caught.value) == typed.stderr.strip().removeprefix("v2x: ")
    assert "Did you mean network.delay?" in str(caught.value)


@pytest.mark.parametrize(
    ("arguments", "advice"),
    [
        ({"controller": {"m33": Hold}}, "fits no vehicle or RSU"),
        ({"controller": {"m3": Hold()}}, "Pass the class Hold"),
        ({"controller": {"m3": "no-such-law"}}, "no program no-such-law"),
        ({"controller": Hold}, "must be a dict"),
        ({"set": {"defaults.controller": Hold}}, "goes under controller="),
        ({"set": {"vehicles.m3.controller": "external"}}, "m3 is external"),
    ],
)
def test_a_wrong_argument_says_what_to_do(arguments: dict[str, Any], advice: str) -> None:
    with pytest.raises(v2x.InputError, match=advice):
        v2x.run("mlt-merge", **arguments)


def test_a_warning_of_the_command_is_a_python_warning() -> None:
    with pytest.warns(UserWarning, match="max_accel") as caught:
        v2x.run("mlt-merge", set={**SHORT, "vehicles.m1.max_accel": 0.1})

    assert caught[0].filename == __file__


def test_a_result_outlasts_its_scenario_and_its_process_and_overwrites_nothing(tmp_path: Path) -> None:
    scenario = tmp_path / "two cars é.yaml"
    scenario.write_text("{duration: 1s, vehicles: [{id: NA, position: 50m}, {id: '07'}]}")
    result = v2x.run(scenario, controller={"07": lambda: Hold(2.0)})
    scenario.unlink()

    saved = pickle.loads(pickle.dumps(result)).save(tmp_path / "saved")

    last = v2x.load(saved).table("trajectories").groupby("vehicle")["speed_mps"].last()
    assert last.to_dict() == {"NA": 0, "07": 2}
    assert (saved / "report.html").is_file()
    assert result.gif(tmp_path / "clip.gif", flags=["--width=320"]).read_bytes()[:8] == b"GIF89a\x40\x01"
    with pytest.raises(v2x.InputError, match="no empty folder"):
        result.save(saved)
    with pytest.raises(v2x.InputError, match="already holds a run"):
        v2x.run("mlt-merge", out=saved)
    with pytest.raises(v2x.InputError, match="The tables are: trajectories, links, modes"):
        result.table("trajectory")
    with pytest.raises(v2x.InputError, match="no summary of a run"):
        v2x.load(tmp_path)


def test_a_sweep_has_the_rows_of_the_command(tmp_path: Path, multi_leader: Any) -> None:
    flags = ("--set=duration=3s", "--vary=network.loss=0,0.3", "--seeds=2", f"--controller=followers={PROGRAM}")
    assert command("sweep", "mlt-merge", *flags, "--out", tmp_path).returncode == 0

    swept = v2x.sweep(
        "mlt-merge",
        set={"duration": "3s"},
        vary={"network.loss": [0, 0.3]},
        seeds=2,
        jobs=3,
        controller={"followers": multi_leader},
    )

    assert (swept.folder / "runs.csv").read_bytes() == (tmp_path / "runs.csv").read_bytes()
    assert list(v2x.load(tmp_path).table("summary")["runs"]) == [2, 2]


def test_reproduce_judges_a_claim_by_the_value_that_a_run_gives(tmp_path: Path) -> None:
    (tmp_path / "short.yaml").write_text("{scenario: platoon-braking, seeds: 1, set: {duration: 2s}}")
    claim = {"id": "gap", "what": "Least gap", "ours": {"metric": "min_gap_m"}, "paper": {"min": 0}}
    figure = {"id": "1", "shows": "Gaps", "experiment": "short", "claims": [claim]}
    paper = {"name": "Mine", "citation": "None", "experiments": {"short": {}}, "figures": [figure]}
    (tmp_path / "paper.yaml").write_text(json.dumps(paper))

    gallery = v2x.reproduce(tmp_path, clean_only=True)

    (row,) = gallery.answer["claims"]
    assert row["ours_clean"] == v2x.run("platoon-braking", seed=1, set={"duration": "2s"}).summary["min_gap_m"]
    assert v2x.load(gallery.folder).table("claims")[["figure", "verdict"]].values.tolist() == [["1", "matches"]]
    with pytest.raises(v2x.InputError, match="has no figure 2"):
        v2x.reproduce(f"{tmp_path}:2")


def test_risk_gives_the_answer_of_the_command(tmp_path: Path) -> None:
    flags = ("--set=duration=1s", "--set=network.loss=0.3", "--require=messages.max_burst<6", "--floor=1e-9")
    assert command("risk", "platoon-braking", *flags, "--estimates=2", "--runs=10", "--out", tmp_path).returncode == 0

    estimated = v2x.risk(
        "platoon-braking",
        set={"duration": "1s", "network.loss": 0.3},
        require="messages.max_burst<6",
        floor=1e-9,
        estimates=2,
        runs=10,
    )

    assert estimated.answer == v2x.load(tmp_path).answer
    assert estimated.table("risk")["probability"][0] == estimated.answer["probability"] > 0


def test_a_sweep_sets_classes_beside_laws() -> None:
    laws = {"vehicles.m3.controller": ["acc", Match, Hold, functools.partial(Hold, -1)]}

    runs = v2x.sweep("mlt-merge", set=SHORT, vary=laws, seeds=1).table("runs")

    assert list(runs["vehicles.m3.controller"]) == ["acc", "Match", "Hold", "Hold-3"]
    assert runs["digest"].nunique() == 4
    named = v2x.run("mlt-merge", set={**SHORT, "vehicles.m3.controller": "mine"}, controller={"mine": Match})
    assert runs["digest"][1] == named.digest
    with pytest.raises(v2x.InputError, match="under set= or vary="):
        v2x.sweep("mlt-merge", controller={"m3": "cc"})


def test_a_sweep_resumes_with_the_same_class_and_with_no_other(tmp_path: Path) -> None:
    def sweep(source: str) -> None:
        cell: dict[str, Any] = {"__name__": "__main__", "v2x": v2x}
        exec(source, cell)
        v2x.sweep("mlt-merge", set=SHORT, seeds=1, controller={"m3": cell["Law"]}, out=tmp_path)

    source = "GAIN = 1\nclass Law(v2x.Controller):\n def step(self, now): return GAIN * 2"
    sweep(source)
    sweep("\n" + source)

    for changed in (source.replace("= 1", "= 3"), source.replace("* 2", "+ 2")):
        with pytest.raises(v2x.InputError, match="a different experiment"):
            sweep(changed)


def test_a_sweep_keeps_the_runs_that_finished_and_warns_of_the_rest() -> None:
    class Fragile(v2x.Controller):
        def step(self, now: v2x.Observation) -> float:
            return float("inf") if now.seed == 2 else 0.0

    with pytest.warns(UserWarning, match="failed"):
        swept = v2x.sweep("mlt-merge", set=SHORT, seeds=3, controller={"m3": Fragile})

    assert list(swept.table("runs")["status"]) == ["finished", "failed", "finished"]


def test_a_sweep_draws_from_a_distribution_compares_laws_and_is_extended(tmp_path: Path) -> None:
    settings = {"duration": "1s", "defaults.speed": {"uniform": [18, 22]}}
    laws = {"defaults.controller": ["acc", "ploeg"]}

    v2x.sweep("platoon-braking", set=settings, vary=laws, seeds=1, out=tmp_path)
    swept = v2x.sweep("platoon-braking", set=settings, vary=laws, seeds=range(2, 4), out=tmp_path)

    runs = swept.table("runs")
    assert list(runs["seed"]) == [1, 2, 3] * 2
    assert runs["drawn.vehicles.v2.speed"].nunique() == 3
    assert set(swept.table("comparison")["pairs"]) == {3}
