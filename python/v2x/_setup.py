"""Turns Python's arguments into the flags of the `v2x` command, which then checks them."""

from __future__ import annotations

import functools
import json
import os
import re
from collections.abc import Callable, Iterable, Mapping
from typing import Any, Union

from ._answers import ClassAnswers
from ._call import Call
from ._controller import Controller
from ._errors import InputError

StrPath = Union[str, "os.PathLike[str]"]
# A class, a program's command, or a built-in law by its name or as a section with its keys.
ControllerChoice = Union[Callable[[], Controller], str, Mapping[str, Any]]
# ProgramSpec.java knows by this that no program is to start.
IN_PYTHON = "python:"


def _plain(value: Any) -> Any:
    if hasattr(value, "tolist"):
        return value.tolist()
    if isinstance(value, os.PathLike):
        return os.fspath(value)
    if isinstance(value, Mapping):
        return dict(value)
    raise InputError(
        f"a scenario cannot hold {value!r}: use numbers, text, lists and dicts."
        + (" A class goes under controller=." if callable(value) else "")
    )


def text_of(value: Any) -> str:
    """A value as it would be typed after --set. JSON is YAML too."""
    if isinstance(value, (str, os.PathLike)):
        return str(os.fspath(value))
    return json.dumps(value, default=_plain, ensure_ascii=False)


def items_of(argument: str, given: Mapping[str, Any] | None, example: str) -> list[tuple[str, Any]]:
    if given is not None and not (isinstance(given, Mapping) and all(isinstance(key, str) for key in given)):
        raise InputError(f"{argument} is {given!r}, but must be a dict, such as {argument}={example}.")
    return list((given or {}).items())


def set_flags(settings: Mapping[str, Any] | None) -> list[str]:
    return [f"--set={path}={text_of(value)}" for path, value in items_of("set", settings, '{"network.loss": "30%"}')]


def each_of(given: StrPath | Iterable[StrPath]) -> list[str]:
    """One text or several."""
    return [os.fspath(each) for each in ([given] if isinstance(given, (str, os.PathLike)) else given)]


def name_of(make: Any) -> str:
    while isinstance(make, functools.partial):
        make = make.func
    return re.sub(r"[^\w.]", "", getattr(make, "__name__", type(make).__name__))


class Setup:
    """A scenario, its settings, and who controls its nodes."""

    def __init__(
        self,
        scenario: StrPath,
        settings: Mapping[str, Any] | None,
        plugin: StrPath | Iterable[StrPath],
        controller_timeout: str | float | None,
        sumo: StrPath | None,
    ) -> None:
        self.scenario = os.fspath(scenario)
        self.settings = set_flags(settings)
        # The flags that a scenario's saved copy still needs.
        self.own_code = [f"--plugin={os.path.abspath(jar)}" for jar in each_of(plugin)]
        if controller_timeout is not None:
            self.own_code.append(f"--controller-timeout={text_of(controller_timeout)}")
        if sumo is not None:
            self.own_code.append(f"--sumo={os.path.abspath(sumo)}")
        self.classes: dict[str, Callable[[], Controller]] = {}
        self.starts_programs = False

    def arguments(self, command: str, *flags: str) -> list[str]:
        return [command, *self.settings, *self.own_code, *flags, "--", self.scenario]

    def outline(self, patterns: Iterable[str]) -> Any:
        """The nodes that each of these would get, and the names of the laws. See PythonDescribeCommand.java."""
        flags = [f"--controller={nodes}={IN_PYTHON}{index}" for index, nodes in enumerate(patterns)]
        call = Call(self.arguments("describe", *flags), ClassAnswers({}, record=False))
        call.proceed()
        return call.replies["outline"]

    def hand_over(self, choices: list[tuple[str, Any]], outline: Any = None) -> None:
        """Gives nodes to controllers. Where two name one node, the later has it."""
        if outline is None and any(may_be_law(choice) for _, choice in choices):
            outline = self.outline(nodes for nodes, _ in choices)
        laws = [outline is not None and is_law(choice, outline["laws"]) for _, choice in choices]
        for index, (nodes, choice) in enumerate(choices):
            if not any(laws):
                self.add_program(nodes, choice)
                continue
            # A law is a setting, which any --controller would override. So each choice gets just the nodes it has won.
            won = [node for node in outline["nodes"] if node["flag"] == index]
            if laws[index]:
                self.settings += set_flags({f"{node['list']}.{node['label']}.controller": choice for node in won})
            elif won:
                self.add_program(",".join(node["id"] for node in won) if names_several(nodes) else nodes, choice)

    def add_program(self, nodes: str, choice: Any, version: str = "") -> None:
        if isinstance(choice, str):
            command = choice
            self.starts_programs |= not choice.startswith(IN_PYTHON)
        elif isinstance(choice, Controller):
            name = type(choice).__name__
            raise InputError(
                f"the controller of {nodes} is an instance. Pass the class {name}, or lambda: {name}(...), so that each"
                " vehicle gets its own."
            )
        elif callable(choice):
            command = IN_PYTHON + name_of(choice) + version
            if command in self.classes:
                command += f"-{len(self.classes) + 1}"
            self.classes[command] = choice
        else:
            raise InputError(
                f"the controller of {nodes} is {choice!r}, but must be a class, a command or a law's name."
            )
        self.own_code.append(f"--controller={nodes}={command}")


def choices_of(controller: Mapping[str, ControllerChoice] | None) -> list[tuple[str, Any]]:
    choices = items_of("controller", controller, '{"followers": MyLaw}')
    for nodes, choice in choices:
        if isinstance(choice, str) and choice.strip().startswith(IN_PYTHON):
            raise InputError(f"the controller of {nodes} is the text {choice!r}. Pass the class itself.")
    return choices


def names_several(nodes: str) -> bool:
    return nodes == "followers" or any(sign in nodes for sign in "*?,")


def may_be_law(choice: Any) -> bool:
    return isinstance(choice, Mapping) or (isinstance(choice, str) and " " not in choice)


def is_law(choice: Any, laws: list[str]) -> bool:
    return isinstance(choice, Mapping) or (isinstance(choice, str) and choice in laws)
