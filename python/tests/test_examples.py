"""The examples that use the driver."""

from __future__ import annotations

import re
import runpy
import sys
from pathlib import Path

import nbformat
import pytest
from conftest import ENVIRONMENT, EXAMPLES
from nbclient import NotebookClient

import v2x


def test_the_notebook_runs_in_a_kernel_and_draws_its_figure() -> None:
    notebook = nbformat.read(EXAMPLES / "scenario_to_figure.ipynb", as_version=4)

    NotebookClient(notebook).execute(env=ENVIRONMENT)

    outputs = [output for cell in notebook.cells for output in cell.get("outputs", [])]
    assert sum("image/png" in output.get("data", {}) for output in outputs) == 1
    assert not any("Warning" in output.get("text", "") for output in outputs)


def test_a_follower_is_trained_and_compared_with_acc(
    tmp_path: Path, monkeypatch: pytest.MonkeyPatch, capsys: pytest.CaptureFixture[str]
) -> None:
    monkeypatch.setattr(sys, "argv", ["train_follower.py", "--steps=1040", "--trials=2", f"--out={tmp_path}"])

    runpy.run_path(str(EXAMPLES / "train_follower.py"), run_name="__main__")

    rates = re.findall(r"^(\w+) +at (\d+)% loss: \d of 2 collided", capsys.readouterr().out, re.MULTILINE)
    assert rates == [("learned", "30"), ("acc", "30"), ("learned", "90"), ("acc", "90")]
    assert v2x.load(tmp_path).summary["seed"] == 2**31 + 1


def test_event_triggered_cacc_trades_messages_for_gap_error(
    tmp_path: Path, monkeypatch: pytest.MonkeyPatch, capsys: pytest.CaptureFixture[str]
) -> None:
    monkeypatch.setattr(sys, "argv", ["event_triggered.py", str(tmp_path / "curve.png"), "1"])

    runpy.run_path(str(EXAMPLES / "event_triggered.py"), run_name="__main__")

    rows = [line.replace("%", "").split() for line in capsys.readouterr().out.splitlines()[1:]]
    saved, errors_m = ([float(row[column]) for row in rows if row[0] == "0"] for column in (2, 3))
    assert saved == sorted(set(saved)) and saved[0] == 0
    assert errors_m[-1] > errors_m[0]
    assert (tmp_path / "curve.png").stat().st_size > 0


def test_the_crowded_motorway_study_gives_independent_loss_the_mean_of_each_radio(
    tmp_path: Path, monkeypatch: pytest.MonkeyPatch, capsys: pytest.CaptureFixture[str]
) -> None:
    monkeypatch.setattr(sys, "argv", ["crowded_motorway.py", str(tmp_path / "gaps.svg"), "1", "50"])

    runpy.run_path(str(EXAMPLES / "crowded_motorway.py"), run_name="__main__")

    percent = [float(each) for each in re.findall(r"([\d.]+)%", capsys.readouterr().out)]
    assert len(percent) == 6 and min(percent) > 0
    # Four deviations of 1,560 messages at a loss of 3%.
    assert percent[1::2] == pytest.approx(percent[::2], abs=1.8)
    assert (tmp_path / "gaps.svg").stat().st_size > 0
