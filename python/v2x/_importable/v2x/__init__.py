"""Puts the real package, two folders up, in its own place."""

import importlib.util
import sys
from pathlib import Path

_spec = importlib.util.spec_from_file_location("v2x", Path(__file__).parents[2] / "__init__.py")
if __name__ == "v2x" and _spec and _spec.loader:
    sys.modules["v2x"] = importlib.util.module_from_spec(_spec)
    _spec.loader.exec_module(sys.modules["v2x"])
