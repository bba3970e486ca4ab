"""The cost of one more small run, in a sweep and in `v2x risk`."""

from __future__ import annotations

import csv
import json
import sys
import tempfile
from dataclasses import dataclass
from pathlib import Path

from compare import usage

SWEEP = ["--vary", "network.loss=0%..90%:10%", "--seeds", "100"]
# At this loss a collision is rare, so few trials end early and the estimates must split.
RISK = ["--loss", "60%", "--estimates", "2"]
# The release stopped summing a link's age at its last message.
CORRECTED_COLUMNS = {"messages.mean_age_ms", "messages.max_age_ms"}


@dataclass(frozen=True)
class StudyCost:
    cpu_ms_per_run: float
    peak_mb: float
    out: Path


def _rows(out: Path) -> list[dict[str, str]]:
    with (out / "runs.csv").open(encoding="utf-8") as table:
        return list(csv.DictReader(table))


def _study(root: Path, folder: Path, command: str, flags: list[str]) -> tuple[usage.Usage, Path]:
    out = Path(tempfile.mkdtemp(dir=folder))
    return usage.measure([str(root / "v2x"), command, "mlt-merge", *flags, "--out", str(out)]), out


def sweep(root: Path, folder: Path, *flags: str) -> StudyCost:
    used, out = _study(root, folder, "sweep", [*SWEEP, *flags])
    return StudyCost(1000 * used.cpu_s / len(_rows(out)), used.peak_mb, out)


def python_sweep(root: Path, folder: Path) -> StudyCost:
    """The followers run that checkout's own example program."""
    return sweep(root, folder, "--controller", f"followers=python3 '{root}/examples/python/mlt.py'")


def risk(root: Path, folder: Path) -> StudyCost:
    used, out = _study(root, folder, "risk", RISK)
    return StudyCost(1000 * used.cpu_s / json.loads((out / "risk.json").read_text())["runs"], used.peak_mb, out)


def same_runs(ours: StudyCost, released: StudyCost) -> tuple[int, int]:
    """How many runs have the release's digest, and of how many. Those must have its cells of runs.csv too."""
    their_rows = _rows(released.out)
    same = [(a, b) for a, b in zip(_rows(ours.out), their_rows) if a["digest"] == b["digest"]]
    if columns := {name for a, b in same for name in b if a.get(name) != b[name]} - CORRECTED_COLUMNS:
        sys.exit(f"bench/run: runs.csv differs from the release's, in {', '.join(sorted(columns))}.")
    return len(same), len(their_rows)
