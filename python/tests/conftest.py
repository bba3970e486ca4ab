"""What the tests of the driver share. They run the real emulator, which a checkout builds at first use."""

from __future__ import annotations

import os
import subprocess
import sys
from pathlib import Path

import v2x
from v2x._java import java_command, java_environment

ROOT = Path(__file__).resolve().parents[2]
EXAMPLES = ROOT / "examples" / "python"
ENVIRONMENT = {**os.environ, "PYTHONPATH": os.pathsep.join(str(ROOT / each) for each in ("python", "python/tests"))}
SHORT = {"duration": "3s", "network.loss": "30%"}


class Match(v2x.Controller):
    """Matches the speed last heard from ahead, so that every lost message shows in the result."""

    def step(self, now: v2x.Observation) -> float:
        return now.ahead[0].speed_mps - now.self.speed_mps if now.ahead else 0.0


def command(*arguments: object) -> subprocess.CompletedProcess[str]:
    """The v2x command, in a JVM of its own."""
    words = java_command("v2x.cli.Main", *map(str, arguments))
    words.insert(1, "-XX:TieredStopAtLevel=1")
    return subprocess.run(words, env=java_environment(), capture_output=True, text=True, timeout=120)


def python(*arguments: object, stderr: int | None = None) -> subprocess.Popen[str]:
    """Another interpreter, in a process group of its own as under a shell."""
    words = [sys.executable, *map(str, arguments)]
    return subprocess.Popen(
        words, env=ENVIRONMENT, stdout=subprocess.PIPE, stderr=stderr, text=True, start_new_session=True
    )
