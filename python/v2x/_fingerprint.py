"""Tells one version of a controller from another, so that a sweep is not resumed with changed code."""

from __future__ import annotations

import contextlib
import functools
import hashlib
import pickle
import uuid
from collections.abc import Iterator
from types import CodeType, FunctionType, MethodType, ModuleType
from typing import Any


def fingerprint(make: Any) -> str:
    """Covers its code and what that reaches in its own module. A notebook's class has no file that could be hashed."""
    return hashlib.sha256(repr(_Walk(_modules_of(make)).describe(make)).encode()).hexdigest()[:12]


def _modules_of(make: Any) -> set[str]:
    inner = _modules_of(make.func) if isinstance(make, functools.partial) else set()
    return {"__main__", getattr(make, "__module__", ""), *inner}


def _names(code: CodeType) -> Iterator[str]:
    yield from code.co_names
    for constant in code.co_consts:
        if isinstance(constant, CodeType):
            yield from _names(constant)


class _Walk:
    def __init__(self, modules: set[str]) -> None:
        self._modules = modules
        self._entered: list[int] = []

    def describe(self, value: Any) -> Any:
        if value is None or isinstance(value, (str, bytes, int, float)):
            return value
        if id(value) in self._entered:
            return "recursive"
        self._entered.append(id(value))
        parts = [self.describe(part) for part in self._parts(value)]
        self._entered.pop()
        return sorted(parts, key=repr) if isinstance(value, (set, frozenset)) else parts

    def _parts(self, value: Any) -> list[Any]:
        if isinstance(value, (list, tuple, set, frozenset)):
            return list(value)
        if isinstance(value, dict):
            return list(value.items())
        if isinstance(value, ModuleType):
            return [value.__name__]
        if isinstance(value, CodeType):
            return [value.co_code, value.co_names, value.co_consts]
        if isinstance(value, functools.partial):
            return [value.func, value.args, value.keywords]
        if isinstance(value, (staticmethod, classmethod, MethodType)):
            return [value.__func__, getattr(value, "__self__", None)]
        if isinstance(value, (property, functools.cached_property)):
            return [value.fget if isinstance(value, property) else value.func]
        if isinstance(value, type):
            # A class that a local function picks from another module is still the controller.
            if value.__module__ not in self._modules and not hasattr(value, "step"):
                return [value.__module__, value.__qualname__]
            self._modules.add(value.__module__)
            members = [
                (name, member)
                for name, member in vars(value).items()
                if isinstance(member, FunctionType) or not name.startswith(("__", "_abc_"))
            ]
            return [value.__bases__, members]
        if isinstance(value, FunctionType):
            return self._parts_of_function(value)
        try:
            return [type(value), pickle.dumps(value)]
        except Exception:
            return [uuid.uuid4().hex]  # what cannot be compared counts as changed

    def _parts_of_function(self, function: FunctionType) -> list[Any]:
        if function.__module__ not in self._modules:
            return [function.__module__, function.__qualname__]
        reached = [function.__globals__.get(name) for name in _names(function.__code__)]
        for cell in function.__closure__ or ():
            with contextlib.suppress(ValueError):  # not assigned yet
                reached.append(cell.cell_contents)
        return [function.__code__, function.__defaults__, function.__kwdefaults__, reached]
