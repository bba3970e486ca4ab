"""Runs v2x as a user does."""

import json
import os
import re
import subprocess
import sys
import time
from dataclasses import dataclass
from pathlib import Path

from compare import usage

ROOT = Path(__file__).resolve().parents[2]
PLATOON = str(ROOT / "bench/scenarios/long-platoon.yaml")
CROWDED_RING = str(ROOT / "bench/scenarios/crowded-ring.yaml")
BENCHMARKS = str(ROOT / "bench/target/benchmarks.jar")
# Only the product's jar holds the embedded broker.
WITH_PRODUCT = f"{ROOT}/cli/target/v2x.jar:{BENCHMARKS}"
OPTIONS = str(ROOT / "cli/jvm.options")
TICK_S = 0.01
ROUND_S = 0.1


@dataclass(frozen=True)
class Run:
    wall_s: float
    cpu_s: float
    loop_wall_s: float
    simulated_s: float
    nodes: int

    @property
    def steps_per_s(self) -> float:
        return self.nodes * self.simulated_s / TICK_S / self.loop_wall_s

    @property
    def rounds_per_s(self) -> float:
        return self.simulated_s / ROUND_S / self.loop_wall_s

    @property
    def times_real_time(self) -> float:
        return self.simulated_s / self.loop_wall_s


def jdk_tool(name: str) -> str:
    home = os.environ.get("JAVA_HOME")
    return f"{home}/bin/{name}" if home else name


def benchmark(main: str, *flags: str, class_path: str = BENCHMARKS) -> list[str]:
    """The command for one of the benchmark's own programs."""
    return [jdk_tool("java"), *flags, "-cp", class_path, f"v2x.bench.{main}"]


def checked(command: list[str]) -> str:
    """The command's output. A failure ends the benchmark with what the command said."""
    done = subprocess.run(command, capture_output=True, text=True, check=False)
    if done.returncode != 0:
        sys.exit(f"bench/run: {' '.join(command)} failed:\n{done.stderr[-2000:]}")
    return done.stdout


def platoon(size: int, duration_s: int) -> list[str]:
    return [PLATOON, "--set", f"platoon.size={size}", "--set", f"duration={duration_s}s"]


def _command(out: Path, arguments: list[str], root: Path = ROOT) -> list[str]:
    return [str(root / "v2x"), "run", *arguments, "--out", str(out), "--force"]


def peak_mb(out: Path, arguments: list[str], root: Path = ROOT) -> float:
    return usage.measure(_command(out, arguments, root)).peak_mb


def run(out: Path, arguments: list[str], root: Path = ROOT) -> Run:
    start_s, start_cpu_s = time.perf_counter(), usage.children_cpu_s()
    checked(_command(out, arguments, root))
    wall_s, cpu_s = time.perf_counter() - start_s, usage.children_cpu_s() - start_cpu_s
    summary = json.loads((out / "summary.json").read_text())
    nodes = len(summary["nodes"]) or summary["arrivals"]
    return Run(wall_s, cpu_s, summary["loop_wall_s"], summary["simulated_s"], nodes)


def live_heap_bytes(out: Path, arguments: list[str]) -> int:
    """What survives a full collection once the run has recorded a second moment. The run is then ended."""
    table = out / "trajectories.csv"
    command = _command(out, [*arguments, "--set", "record.period=1s"])
    # Otherwise the collector leaves some dead space in place, which the histogram counts.
    environment = {**os.environ, "JDK_JAVA_OPTIONS": "-XX:MarkSweepAlwaysCompactCount=1"}
    with subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL, env=environment) as process:
        try:
            while not (table.exists() and b"\n2," in table.read_bytes()):
                if process.poll() is not None:
                    sys.exit(f"bench/run: {' '.join(command)} ended before its heap was measured.")
                time.sleep(0.2)
            histogram = checked([jdk_tool("jcmd"), str(process.pid), "GC.class_histogram"])
        finally:
            process.kill()
    return int(re.findall(r"^Total +\d+ +(\d+)", histogram, re.MULTILINE)[0])
