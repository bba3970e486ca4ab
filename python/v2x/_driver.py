"""`v2x run`, `v2x sweep`, `v2x risk` and `v2x reproduce` as functions."""

from __future__ import annotations

import os
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any

from ._answers import ClassAnswers
from ._call import Call
from ._errors import InputError, RunError, warn
from ._fingerprint import fingerprint
from ._repeat import Repeat
from ._results import ReproduceResult, Result, RiskResult, SweepResult
from ._scratch import Scratch
from ._setup import (
    ControllerChoice,
    Setup,
    StrPath,
    choices_of,
    each_of,
    is_law,
    items_of,
    may_be_law,
    name_of,
    text_of,
)


def run(
    scenario: StrPath,
    *,
    set: Mapping[str, Any] | None = None,
    seed: int | None = None,
    controller: Mapping[str, ControllerChoice] | None = None,
    out: StrPath | None = None,
    force: bool = False,
    messages: bool = False,
    plugin: StrPath | Iterable[StrPath] = (),
    controller_timeout: str | float | None = None,
    sumo: StrPath | None = None,
    sumo_gui: bool = False,
) -> Result:
    """Runs a scenario's file, or a bundled scenario, as `v2x run` would. The arguments are that command's flags.

    `controller` maps nodes, such as "m3", "r*" or "followers", to a `Controller` class, a program's command or a
    built-in law. A class is called in this thread. Without `out`, files are written only once they are needed.
    """
    setup = Setup(scenario, set, plugin, controller_timeout, sumo)
    if seed is not None:
        setup.settings.append(f"--seed={text_of(seed)}")
    setup.hand_over(choices_of(controller))
    place: Path | Scratch | None = None
    flags = _switches(force=force, messages=messages, sumo_gui=sumo_gui)
    if out is not None:
        place = Path(out).absolute()
        flags.append(f"--out={os.fspath(out)}")
    elif setup.starts_programs or messages:
        place = Scratch()  # a program's answers are not recorded, and it should not have to run twice
        flags.append(f"--out={place.path}")
    answers = ClassAnswers(setup.classes, record=out is None)
    call = Call(setup.arguments("run", *flags), answers)
    call.proceed()
    return Result(call.replies["summary"], place, Repeat(setup, [], call, answers.recordings) if out is None else None)


def sweep(
    scenario: StrPath,
    *,
    vary: Mapping[str, Any] | None = None,
    seeds: int | str | range | None = None,
    set: Mapping[str, Any] | None = None,
    controller: Mapping[str, ControllerChoice] | None = None,
    require: str | Iterable[str] = (),
    plot: str | Iterable[str] = (),
    columns: str | Iterable[str] = (),
    out: StrPath | None = None,
    jobs: int | None = None,
    retry_failed: bool = False,
    rerun_outdated: bool = False,
    plugin: StrPath | Iterable[StrPath] = (),
    controller_timeout: str | float | None = None,
    sumo: StrPath | None = None,
) -> SweepResult:
    """Runs the seeds 1 to N of every combination of values, as `v2x sweep` would. The arguments are its flags.

    `vary` maps each key to a list of values, or to a text such as "0%..90%:10%". The values of a controller may be
    classes as well as laws. `seeds` may be a range, such as "101..200" or range(101, 201). With `out`, the same call
    resumes, and one with more seeds or values extends the sweep.
    """
    setup = Setup(scenario, set, plugin, controller_timeout, sumo)
    if isinstance(seeds, range):
        if seeds.step != 1:
            raise InputError(f"seeds is {seeds!r}, but must have no gaps, as in range(101, 201).")
        seeds = f"{seeds.start}..{seeds.stop - 1}"
    varied = _hand_over_to_study(setup, vary, controller)
    place = Scratch() if out is None else Path(out).absolute()
    flags = [
        f"--out={place.path if isinstance(place, Scratch) else os.fspath(out or '')}",
        *(f"--vary={key}={values}" for key, values in varied.items()),
        *(f"--{name}={text_of(value)}" for name, value in {"seeds": seeds, "jobs": jobs}.items() if value is not None),
        *(f"--require={each}" for each in each_of(require)),
        *(f"--plot={each}" for each in each_of(plot)),
        *(f"--columns={each}" for each in each_of(columns)),
        *_switches(retry_failed=retry_failed, rerun_outdated=rerun_outdated),
    ]
    _do_study(Call(setup.arguments("sweep", *flags), ClassAnswers(setup.classes, record=False)))
    return SweepResult(place)


def risk(
    scenario: StrPath,
    *,
    vary: Mapping[str, Any] | None = None,
    set: Mapping[str, Any] | None = None,
    controller: Mapping[str, ControllerChoice] | None = None,
    require: str | Iterable[str] = (),
    estimates: int | None = None,
    runs: int | None = None,
    floor: float | None = None,
    seed: int | None = None,
    out: StrPath | None = None,
    jobs: int | None = None,
    plugin: StrPath | Iterable[StrPath] = (),
    controller_timeout: str | float | None = None,
    sumo: StrPath | None = None,
) -> RiskResult:
    """Estimates the probability of a rare failure, as `v2x risk` would. The arguments are its flags.

    `vary` and `controller` are as for `sweep`. With `out`, the same call resumes.
    """
    setup = Setup(scenario, set, plugin, controller_timeout, sumo)
    varied = _hand_over_to_study(setup, vary, controller)
    place = Scratch() if out is None else Path(out).absolute()
    numbers = {"estimates": estimates, "runs": runs, "floor": floor, "seed": seed, "jobs": jobs}
    flags = [
        f"--out={place.path if isinstance(place, Scratch) else os.fspath(out or '')}",
        *(f"--vary={key}={values}" for key, values in varied.items()),
        *(f"--{name}={text_of(value)}" for name, value in numbers.items() if value is not None),
        *(f"--require={each}" for each in each_of(require)),
    ]
    Call(setup.arguments("risk", *flags), ClassAnswers(setup.classes, record=False)).proceed()
    return RiskResult(place)


def reproduce(
    *papers: StrPath,
    quick: bool = False,
    clean_only: bool = False,
    out: StrPath | None = None,
    force: bool = False,
    jobs: int | None = None,
    plugin: StrPath | Iterable[StrPath] = (),
    sumo: StrPath | None = None,
) -> ReproduceResult:
    """Reproduces papers, as `v2x reproduce` would. The arguments are its flags.

    Each of `papers` is a bundled paper or a folder, or one figure, as in "yi:8-9". Without any, it does all.
    """
    place = Scratch() if out is None else Path(out).absolute()
    flags = [
        f"--out={place.path if isinstance(place, Scratch) else os.fspath(out or '')}",
        *Setup("", None, plugin, None, sumo).own_code,
        *([] if jobs is None else [f"--jobs={text_of(jobs)}"]),
        *_switches(quick=quick, clean_only=clean_only, force=force),
    ]
    _do_study(Call(["reproduce", *flags, "--", *each_of(papers)], ClassAnswers({}, record=False)))
    return ReproduceResult(place)


def _do_study(call: Call) -> None:
    try:
        call.proceed()
    except RunError as problem:
        # It prints once its tables are written. The runs that finished are worth having, and its files name the others.
        if not call.replies.get("printed"):
            raise
        warn(str(problem))


def _hand_over_to_study(
    setup: Setup, vary: Mapping[str, Any] | None, controller: Mapping[str, ControllerChoice] | None
) -> dict[str, str]:
    """Adds the programs, those among the varied values too, and returns what follows each --vary KEY=."""
    named: dict[str, Any] = {}
    varied = {key: _values(values, named) for key, values in items_of("vary", vary, '{"network.loss": [0, 0.3]}')}
    for nodes, choice in [*named.items(), *choices_of(controller)]:
        if may_be_law(choice) and is_law(choice, setup.outline([])["laws"]):
            raise _law_in_sweep(nodes)
        setup.add_program(nodes, choice, f"#{fingerprint(choice)}" if callable(choice) else "")
    return varied


def _law_in_sweep(nodes: str) -> InputError:
    return InputError(
        f"the controller of {nodes} is a built-in law. In a sweep, which vehicles there are can vary, so give it under"
        ' set= or vary=, as in set={"defaults.controller": "acc"}.'
    )


def _switches(**wanted: bool) -> list[str]:
    return [f"--{name.replace('_', '-')}" for name, on in wanted.items() if on]


def _values(values: Any, named: dict[str, Any]) -> str:
    """What follows --vary KEY=. A class gets a name in `named`, which then stands for it."""
    if isinstance(values, str):
        return values
    texts = []
    for value in values if isinstance(values, Iterable) and not isinstance(values, Mapping) else [values]:
        if callable(value):
            name = name_of(value) + (f"-{len(named) + 1}" if name_of(value) in named else "")
            named[name], value = value, name
        texts.append(_quoted(text_of(value)))
    return ",".join(texts)


def _quoted(text: str) -> str:
    return "'" + text.replace("'", "''") + "'" if "," in text and not text.startswith(("[", "{", "'", '"')) else text
