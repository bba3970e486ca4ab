"""What a run and a sweep give back."""

from __future__ import annotations

import json
import shutil
from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any

from ._answers import RecordedAnswers, changed
from ._call import Call
from ._errors import InputError, missing_extra
from ._repeat import Repeat
from ._scratch import Scratch
from ._setup import StrPath

if TYPE_CHECKING:
    import pandas

_MESSAGE_TABLES = ("messages", "messages_sent", "link_spans")
_RUN_TABLES = ("trajectories", "links", "modes", "log", "trips", "busy_ratio", "handovers", *_MESSAGE_TABLES)
# An id such as 7 or NA stays text.
_TEXT_COLUMNS = (
    "vehicle",
    "sender",
    "receiver",
    "lane",
    "origin_lane",
    "type",
    "kind",
    "name",
    "digest",
    "cause",
    "network",
    "from",
    "to",
    "first",
    "second",
    "figure",
    "claim",
)


class _Files:
    """Results in a folder."""

    _tables: tuple[str, ...]

    def __init__(self, place: Path | Scratch | None) -> None:
        self._place = place

    @property
    def folder(self) -> Path:
        """Where the files are. Without `out=` that is a temporary folder, which lasts as long as this object."""
        assert self._place is not None
        return self._place.path if isinstance(self._place, Scratch) else self._place

    def table(self, name: str) -> pandas.DataFrame:
        """One of the CSV files, by its name."""
        try:
            import pandas
        except ImportError as problem:
            raise missing_extra("pandas", "table()") from problem
        return pandas.read_csv(
            self._file_of(name.removesuffix(".csv")),
            dtype=dict.fromkeys(_TEXT_COLUMNS, str),
            keep_default_na=False,
            na_values=[""],
            float_precision="round_trip",
        )

    def _file_of(self, name: str) -> Path:
        present = [each for each in self._tables if (self.folder / f"{each}.csv").is_file()]
        if name not in present:
            advice = " The run needs messages=True, or --messages." if name in _MESSAGE_TABLES else ""
            raise InputError(f"there is no table {name!r}. The tables are: {', '.join(present) or 'none'}.{advice}")
        return self.folder / f"{name}.csv"

    def save(self, out: StrPath) -> Path:
        """Copies the files to a new or empty folder, for `v2x report`, `v2x replay` and `v2x.load`."""
        target, source = Path(out), self.folder
        if target.exists() and (not target.is_dir() or any(target.iterdir())):
            raise InputError(f"{target} is there already, and is no empty folder. Choose another.")
        if source.resolve() in target.resolve().parents:
            raise InputError(f"{target} lies inside the results that it is to hold. Choose another folder.")
        # Entry by entry, so that the folder does not take on a temporary one's private permissions.
        target.mkdir(parents=True, exist_ok=True)
        for entry in source.iterdir():
            (shutil.copytree if entry.is_dir() else shutil.copy)(entry, target / entry.name)
        return target


class Result(_Files):
    """One run. `summary` is the content of summary.json."""

    _tables = _RUN_TABLES

    def __init__(self, summary: dict[str, Any], place: Path | Scratch | None, repeat: Repeat | None) -> None:
        super().__init__(place)
        self.summary = summary
        self.digest: str | None = summary.get("digest")
        self._repeat = repeat

    @property
    def folder(self) -> Path:
        """Where the files are. Without `out=` they are written now, to a folder that lasts as long as this object."""
        if self._place is None:
            self._place = self._written()
        return super().folder

    def gif(self, out: StrPath, against: Result | None = None, flags: Sequence[str] = ()) -> Path:
        """Writes a short animation, of two runs with `against`. `flags` are those of `v2x export`."""
        folders = [str(run.folder.resolve()) for run in (self, against) if run is not None]
        arguments = ["export", "--format=gif", f"--out={Path(out).resolve()}", *flags, "--", *folders]
        Call(arguments, RecordedAnswers({})).proceed()
        return Path(out)

    def _written(self, *flags: str) -> Scratch:
        assert self._repeat is not None
        scratch = Scratch()
        if self._repeat.run(f"--out={scratch.path}", *flags)["digest"] != self.digest:
            raise changed()
        return scratch

    def _file_of(self, name: str) -> Path:
        if name in _MESSAGE_TABLES and self._repeat is not None:
            if self._place is None:
                self._place = self._written("--messages")
            elif not (self.folder / f"{name}.csv").is_file():
                fuller = self._written("--messages")
                for table in _MESSAGE_TABLES:
                    shutil.copy(fuller.path / f"{table}.csv", self.folder)
        return super()._file_of(name)

    def __repr__(self) -> str:
        shown = ("scenario", "seed", "status", "collisions", "min_gap_m")
        return f"<v2x.Result {' '.join(f'{key}={self.summary.get(key)!r}' for key in shown)}>"


class SweepResult(_Files):
    """A sweep. `table("runs")` has a row for each run, and `table("summary")` one for each point.

    Where a named choice is varied, `table("comparison")` has the paired differences.
    """

    _tables = ("runs", "summary", "comparison")

    def __repr__(self) -> str:
        return f"<v2x.SweepResult in {self.folder}>"


class RiskResult(_Files):
    """An estimate of risk. `answer` is risk.json, and `table("risk")` has a row for each point."""

    _tables = ("risk",)

    def __init__(self, place: Path | Scratch) -> None:
        super().__init__(place)
        self.answer: dict[str, Any] = json.loads((self.folder / "risk.json").read_bytes())

    def __repr__(self) -> str:
        shown = (key for key in ("scenario", "probability", "low", "high", "runs") if key in self.answer)
        return f"<v2x.RiskResult {' '.join(f'{key}={self.answer[key]!r}' for key in shown)}>"


class ReproduceResult(_Files):
    """A gallery of papers. `answer` is claims.json, and `table("claims")` has a row for each claim."""

    _tables = ("claims",)

    def __init__(self, place: Path | Scratch) -> None:
        super().__init__(place)
        self.answer: dict[str, Any] = json.loads((self.folder / "claims.json").read_bytes())

    def __repr__(self) -> str:
        return f"<v2x.ReproduceResult {self.answer['answer']!r}>"


def load(folder: StrPath) -> Any:
    """Opens the folder of an earlier run or study as the result that its function gives. It needs no Java."""
    path = Path(folder)
    if not path.is_dir():
        raise InputError(f"there is no folder {path}. Name one that v2x run or v2x sweep wrote.")
    if (path / "risk.json").is_file():
        return RiskResult(path.absolute())
    if (path / "claims.json").is_file():
        return ReproduceResult(path.absolute())
    if (path / "sweep.json").is_file():
        if not (path / "runs.csv").is_file():
            raise InputError(f"the sweep in {path} has no tables yet. Resume it, or join its runs: v2x report {path}")
        return SweepResult(path.absolute())
    try:
        summary = json.loads((path / "summary.json").read_bytes())
    except (OSError, ValueError):
        summary = None
    if not isinstance(summary, dict) or "format" not in summary:
        raise InputError(
            f"{path / 'summary.json'} is missing or is no summary of a run. Name a folder that v2x run wrote."
        )
    return Result(summary, path.absolute(), None)
