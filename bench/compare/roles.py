"""What each role of a large run costs once it is warm. Linux only."""

from __future__ import annotations

import json
import os
import re
import subprocess
import sys
import threading
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path

from compare import product
from compare.broker import mosquitto

VEHICLES = 10_000
HOSTS = 4
WARM_S = 8
TIMED_S = 6
MESSAGES = VEHICLES * TIMED_S / product.ROUND_S
ROLES = ("conductor", "hosts", "monitor", "broker")


@dataclass(frozen=True)
class RoleCosts:
    us_per_message: dict[str, float]
    peak_mb: float
    digest: str


def _children(pid: int) -> list[int]:
    return [int(child) for path in Path(f"/proc/{pid}/task").glob("*/children") for child in path.read_text().split()]


def _named(pids: list[int], word: str) -> list[int]:
    return [pid for pid in pids if word in Path(f"/proc/{pid}/cmdline").read_text()]


def _cpu_s(pid: int) -> float:
    """Of all its threads, in user code and in the kernel."""
    fields = Path(f"/proc/{pid}/stat").read_text().rpartition(")")[2].split()
    return (int(fields[11]) + int(fields[12])) / os.sysconf("SC_CLK_TCK")


def _peak_mb(pid: int) -> float:
    return int(re.findall(r"^VmHWM:\s+(\d+)", Path(f"/proc/{pid}/status").read_text(), re.MULTILINE)[0]) * 1024 / 1e6


def _reaches(states: Iterable[str], time_s: int) -> bool:
    # A test of the broker uses the same topic, and has no time.
    return any(json.loads(text).get("time_s", 0) >= time_s for text in states)


def _watch(conductor: int, broker: int, states: Iterable[str]) -> tuple[dict[str, float], float] | None:
    """Each role's microseconds for a message, and the JVMs' peak memory. None if the run ends early."""
    if not _reaches(states, WARM_S):
        return None
    children = _children(conductor)
    pids = dict(zip(ROLES, ([conductor], _named(children, "HostMain"), _named(children, "MonitorMain"), [broker])))
    before_s = {role: sum(map(_cpu_s, pids[role])) for role in ROLES}
    if not _reaches(states, WARM_S + TIMED_S):
        return None
    costs = {role: 1e6 * (sum(map(_cpu_s, pids[role])) - before_s[role]) / MESSAGES for role in ROLES}
    return costs, sum(map(_peak_mb, [conductor, *children]))


def _end_with(run: subprocess.Popen[bytes], listener: subprocess.Popen[str]) -> None:
    run.wait()
    listener.terminate()


def measure(root: Path, folder: Path) -> RoleCosts:
    """The leader's states on the broker tell the simulated time, at which the kernel's counts are read."""
    out, log = folder / "roles", folder / "roles.log"
    with mosquitto(folder) as port, log.open("w") as errors:
        (broker,) = _named(_children(os.getpid()), "mosquitto.conf")
        command = [str(root / "v2x"), "run", *product.platoon(VEHICLES, WARM_S + TIMED_S + 1), "--out", str(out)]
        command += ["--force", "--processes", str(HOSTS), "--broker", f"mqtt://127.0.0.1:{port}"]
        states = ["mosquitto_sub", "-h", "127.0.0.1", "-p", str(port), "-t", "v2x/+/vehicle/v1/state"]
        listener = subprocess.Popen(states, stdout=subprocess.PIPE, text=True)
        with listener, subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=errors) as run:
            threading.Thread(target=_end_with, args=(run, listener)).start()
            try:
                measured = _watch(run.pid, broker, listener.stdout or ())
                run.wait()
            finally:
                run.terminate()
    if measured is None or run.returncode != 0:
        sys.exit(f"bench/run: {' '.join(command)} failed:\n{log.read_text()[-2000:]}")
    return RoleCosts(*measured, json.loads((out / "summary.json").read_text())["digest"])
