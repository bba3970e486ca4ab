"""Write a controller for the v2x network emulator as one class.

class Follow(v2x.Controller):
    def step(self, now: v2x.Observation) -> float:
        return 0.5 * (now.ahead[0].speed_mps - now.self.speed_mps) if now.ahead else 0.0

v2x.serve(Follow)
"""

from ._controller import Controller
from ._messages import Command, Message, Neighbour, Observation, Reading, Sensor, State, Trajectory, Waypoint
from ._serve import serve

__all__ = [
    "Command",
    "Controller",
    "Message",
    "Neighbour",
    "Observation",
    "Reading",
    "Sensor",
    "State",
    "Trajectory",
    "Waypoint",
    "serve",
]
