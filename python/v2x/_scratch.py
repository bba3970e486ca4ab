"""A temporary folder for results that the user has given no place."""

from __future__ import annotations

import os
import shutil
import tempfile
import weakref
from collections.abc import Mapping
from pathlib import Path
from typing import Any


class Scratch:
    """Lasts as long as this object. A pickled copy takes the files along, as from a pool's worker."""

    def __init__(self, files: Mapping[str, bytes] | None = None) -> None:
        self.path = Path(tempfile.mkdtemp(prefix="v2x-"))
        weakref.finalize(self, _remove, self.path, os.getpid())
        for name, content in (files or {}).items():
            (self.path / name).parent.mkdir(parents=True, exist_ok=True)
            (self.path / name).write_bytes(content)

    def __reduce__(self) -> tuple[Any, ...]:
        files = [path for path in self.path.rglob("*") if path.is_file()]
        return Scratch, ({str(path.relative_to(self.path)): path.read_bytes() for path in files},)


def _remove(path: Path, owner: int) -> None:
    if os.getpid() == owner:  # and no forked child
        shutil.rmtree(path, ignore_errors=True)
