"""The time and memory that a command takes, with all the processes that it starts. Linux only."""

from __future__ import annotations

import ctypes
import os
import re
import resource
import subprocess
import sys
import tempfile
import time
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

PR_SET_CHILD_SUBREAPER = 36
SAMPLE_S = 0.1


@dataclass(frozen=True)
class Usage:
    cpu_s: float
    peak_mb: float


def children_cpu_s() -> float:
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime


def _group_mb(group: int) -> float:
    """Proportional set sizes, in which a page that several processes share counts once."""
    total_kb = 0
    for folder in Path("/proc").glob("[0-9]*"):
        with suppress(OSError):
            if os.getpgid(int(folder.name)) == group:
                sizes = re.findall(r"^Pss: +(\d+)", (folder / "smaps_rollup").read_text(), re.MULTILINE)
                total_kb += sum(map(int, sizes))
    return total_kb * 1024 / 1e6


def measure(command: list[str]) -> Usage:
    """Sampling the memory takes some of a core, so wall times come from runs of their own."""
    # A process that outlives its parent then becomes ours, and its CPU time still counts.
    ctypes.CDLL(None).prctl(PR_SET_CHILD_SUBREAPER, 1, 0, 0, 0)
    start_s, peak_mb = children_cpu_s(), 0.0
    with tempfile.TemporaryFile("w+") as errors:
        with subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=errors, start_new_session=True) as process:
            try:
                while process.poll() is None:
                    peak_mb = max(peak_mb, _group_mb(process.pid))
                    time.sleep(SAMPLE_S)
            finally:
                process.terminate()
        if process.returncode != 0:
            errors.seek(0)
            sys.exit(f"bench/run: {' '.join(command)} failed:\n{errors.read()[-2000:]}")
    with suppress(ChildProcessError):
        while True:
            os.waitpid(-process.pid, 0)
    return Usage(children_cpu_s() - start_s, peak_mb)
