"""The baseline: release 0.1.0, built from this repository's history."""

import subprocess
import sys
from functools import cache
from pathlib import Path

from compare import product

COMMIT = "fa41c5e"


@cache
def root() -> Path:
    """Its checkout. The first call builds it and records its class data, so that no measurement pays for either."""
    folder = product.ROOT / f"bench/target/release-{COMMIT}"
    if not (folder / "v2x").exists():
        archive = subprocess.run(["git", "-C", str(product.ROOT), "archive", COMMIT], capture_output=True, check=False)
        if archive.returncode != 0:
            sys.exit(f"bench/run: this clone lacks the baseline, commit {COMMIT}. Run: git fetch --unshallow")
        folder.mkdir(parents=True, exist_ok=True)
        subprocess.run(["tar", "-x", "-C", str(folder)], input=archive.stdout, check=True)
    product.run(folder / "first-run", ["mlt-merge", "--set", "duration=1s"], folder)
    return folder
