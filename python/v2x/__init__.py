"""Write a controller for the v2x network emulator as one class, and run the emulator from Python.

class Follow(v2x.Controller):
    def step(self, now: v2x.Observation) -> float:
        return 0.5 * (now.ahead[0].speed_mps - now.self.speed_mps) if now.ahead else 0.0

v2x.run("mlt-merge", controller={"followers": Follow}).summary   # or, as a program of its own: v2x.serve(Follow)
"""

import importlib
from typing import TYPE_CHECKING

from ._controller import Controller
from ._messages import (
    Command,
    MapPlace,
    Message,
    Neighbour,
    Observation,
    Outgoing,
    Reading,
    Sensor,
    State,
    TrafficLight,
    Trajectory,
    Waypoint,
)
from ._road import Lane, LaneDrop, Obstacle, RampLimit, Road, Segment, SpeedLimit, StopLine
from ._serve import serve

__all__ = [
    "Command",
    "Controller",
    "Lane",
    "LaneDrop",
    "MapPlace",
    "Message",
    "Neighbour",
    "Observation",
    "Obstacle",
    "Outgoing",
    "RampLimit",
    "Reading",
    "Road",
    "Segment",
    "Sensor",
    "SpeedLimit",
    "State",
    "StopLine",
    "TrafficLight",
    "Trajectory",
    "Waypoint",
    "serve",
]

# These load at first use, so that a controller's program starts quickly. For that reason __all__ leaves them out.
_MODULE_OF = {
    "Env": "_env",
    "InputError": "_errors",
    "ParallelEnv": "_env",
    "ReproduceResult": "_results",
    "Result": "_results",
    "RiskResult": "_results",
    "RunError": "_errors",
    "SweepResult": "_results",
    "Transition": "_learning",
    "default_reward": "_learning",
    "load": "_results",
    "reproduce": "_driver",
    "risk": "_driver",
    "run": "_driver",
    "sweep": "_driver",
}

if TYPE_CHECKING:
    from ._driver import reproduce as reproduce
    from ._driver import risk as risk
    from ._driver import run as run
    from ._driver import sweep as sweep
    from ._env import Env as Env
    from ._env import ParallelEnv as ParallelEnv
    from ._errors import InputError as InputError
    from ._errors import RunError as RunError
    from ._learning import Transition as Transition
    from ._learning import default_reward as default_reward
    from ._results import ReproduceResult as ReproduceResult
    from ._results import Result as Result
    from ._results import RiskResult as RiskResult
    from ._results import SweepResult as SweepResult
    from ._results import load as load
else:

    def __getattr__(name):
        if name not in _MODULE_OF:
            raise AttributeError(f"module 'v2x' has no attribute {name!r}")
        return getattr(importlib.import_module(f".{_MODULE_OF[name]}", __name__), name)

    def __dir__():
        from importlib.util import find_spec

        # help() fetches every name that is listed.
        return [*globals(), *(name for name, at in _MODULE_OF.items() if at != "_env" or find_spec("gymnasium"))]
