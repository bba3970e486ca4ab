"""What the driver raises."""

from __future__ import annotations

import sys
import warnings


class InputError(ValueError):
    """A scenario or an argument is wrong. The message is the one that the `v2x` command prints."""


class RunError(RuntimeError):
    """A run did not finish. A collision is a result, and no such failure."""


def missing_extra(package: str, needed_by: str) -> ImportError:
    return ImportError(f"{needed_by} needs the package {package}. Install it, as with: pip install {package}")


def warn(message: str) -> None:
    """Warns at the line of the user's that called this package."""
    frame, level = sys._getframe(), 1
    while frame.f_back and frame.f_globals.get("__package__") == __package__:
        frame, level = frame.f_back, level + 1
    warnings.warn(message, stacklevel=level)
