"""The one JVM starts at first use, outlasts whatever ends a call, and ends with the interpreter."""

from __future__ import annotations

import multiprocessing
import os
import select
import signal
import subprocess
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest
from conftest import SHORT, Match, python

import v2x
from v2x import _jvm


def run(seed: int) -> v2x.Result:
    return v2x.run("mlt-merge", set=SHORT, seed=seed, controller={"followers": Match})


def test_importing_loads_neither_the_driver_nor_an_extra_and_a_missing_extra_is_named(tmp_path: Path) -> None:
    script = f"""
import sys, v2x
assert not {{"v2x._jvm", "subprocess", "numpy", "pandas", "gymnasium"}} & set(sys.modules)
sys.modules.update(pandas=None, gymnasium=None)
for use in (lambda: v2x.load({str(tmp_path)!r}).table("links"), lambda: v2x.Env):
    try: use()
    except ImportError as problem: print(problem)
"""
    v2x.run("mlt-merge", set=SHORT, out=tmp_path)

    said = python("-c", script).communicate()[0]

    assert "pip install pandas" in said
    assert "pip install gymnasium" in said


def test_threads_share_it() -> None:
    with ThreadPoolExecutor(4) as pool:
        at_once = [result.digest for result in pool.map(run, range(8))]

    assert at_once == [run(seed).digest for seed in range(8)]


@pytest.mark.parametrize("method", ["fork", "spawn"])
@pytest.mark.filterwarnings("ignore:.*multi-threaded")
def test_a_child_process_gets_its_own(method: str) -> None:
    before, jvm = run(1), _jvm.current()
    rows = before.table("trajectories")

    with multiprocessing.get_context(method).Pool(1) as pool:
        theirs = pool.apply(run, (1,))

    assert theirs.table("trajectories").equals(rows)
    assert before.table("trajectories").equals(rows)
    assert _jvm.current() is jvm


def test_paths_follow_the_working_directory_and_a_dead_jvm_is_replaced(
    tmp_path: Path, monkeypatch: pytest.MonkeyPatch
) -> None:
    class Fatal(Match):
        def start(self, now: v2x.Observation) -> None:
            _jvm.current()._process.kill()

    with pytest.raises(v2x.RunError, match="JVM ended with status -9"):
        v2x.run("mlt-merge", controller={"m3": Fatal})
    run(1)
    (tmp_path / "here.yaml").write_text("{duration: 1s, vehicles: [{id: a}]}")
    monkeypatch.chdir(tmp_path)

    assert v2x.run("here.yaml", out="out").digest == v2x.load(tmp_path / "out").digest


def test_it_outlasts_ctrl_c_and_ends_with_a_killed_interpreter_whose_fork_lives_on() -> None:
    script = """
import os, signal, v2x
from v2x import _jvm
signal.signal(signal.SIGINT, signal.default_int_handler)
class Announce(v2x.Controller):
    def start(self, now): print(_jvm.current()._process.pid, flush=True)
    def step(self, now): return 0
def endless(): v2x.run("mlt-merge", set={"duration": "1000000s"}, controller={"m3": Announce})
try:
    endless()
except KeyboardInterrupt:
    if os.fork() == 0:
        os.close(2)
        signal.pause()
    endless()
"""
    with python("-c", script, stderr=subprocess.PIPE) as interpreter:
        try:
            assert interpreter.stdout
            first = int(interpreter.stdout.readline())
            os.killpg(interpreter.pid, signal.SIGINT)
            assert int(interpreter.stdout.readline()) == first

            interpreter.kill()

            # The JVM is the last to hold the standard error that it inherited.
            assert select.select([interpreter.stderr], [], [], 60)[0]
            assert interpreter.stderr and interpreter.stderr.read() == ""
        finally:
            os.killpg(interpreter.pid, signal.SIGKILL)
