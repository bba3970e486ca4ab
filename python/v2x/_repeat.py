"""Runs a run again, which is how one that wrote no files gets them."""

from __future__ import annotations

import base64
from collections.abc import Mapping
from typing import Any

from ._answers import RecordedAnswers, Recording, changed
from ._call import Call
from ._errors import InputError
from ._scratch import Scratch
from ._setup import Setup


class Repeat:
    """All that decided a run. It holds no class of the user's, so it can be pickled."""

    def __init__(self, setup: Setup, flags: list[str], call: Call, recordings: Mapping[str, Recording]) -> None:
        # The JVM sends a copy of a scenario that it read from files, with every setting in it.
        self._files: dict[str, str] | None = call.replies.get("files")
        self._scenario = setup.scenario
        self._flags = [*([] if self._files else [*setup.settings, *flags]), *setup.own_code]
        self._recordings = recordings

    def until(self, time_s: float) -> Repeat:
        self._flags.append(f"--set=duration={time_s!r}s")
        return self

    def run(self, *flags: str) -> dict[str, Any]:
        """Returns the summary."""
        copy = self._files and Scratch({name: base64.b64decode(text) for name, text in self._files.items()})
        scenario = str(copy.path / "scenario.yaml") if copy else self._scenario
        call = Call(["run", *self._flags, *flags, "--", scenario], RecordedAnswers(self._recordings), quiet=True)
        try:
            call.proceed()
        except InputError as problem:
            raise changed() from problem
        summary: dict[str, Any] = call.replies["summary"]
        return summary
