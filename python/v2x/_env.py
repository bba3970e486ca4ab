"""A scenario as a Gymnasium environment, and for several vehicles in PettingZoo's parallel form."""

from __future__ import annotations

import importlib
import math
from collections.abc import Callable, Iterable, Mapping, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any

from ._episode import AGENTS, Episode
from ._errors import InputError, missing_extra
from ._learning import Transition, bounds, default_reward, features
from ._messages import Command, Observation
from ._results import Result
from ._setup import ControllerChoice, Setup, StrPath, choices_of, each_of, names_several, set_flags

try:
    import gymnasium
    import numpy
except ImportError as problem:
    raise missing_extra("gymnasium", "v2x.Env") from problem

if TYPE_CHECKING:
    _PettingZooBase = object
else:
    try:  # Its wrappers check for their own base class.
        _PettingZooBase = importlib.import_module("pettingzoo").ParallelEnv
    except ImportError:
        _PettingZooBase = object

_SEEDS = 2**31


def _accel_of(vehicle: str, action: Any) -> float | Command:
    if isinstance(action, Command):
        return action
    try:
        accel_mps2 = float(action if isinstance(action, float) else numpy.asarray(action).item())
    except (TypeError, ValueError):
        accel_mps2 = math.nan
    if not math.isfinite(accel_mps2):
        raise InputError(f"the action of {vehicle} is {action!r}, but must be one finite number or a v2x.Command.")
    return accel_mps2


class ParallelEnv(_PettingZooBase):
    """Steps several vehicles together. It takes the arguments of `Env`, which returns one when given several."""

    metadata: dict[str, Any] = {"name": "v2x", "render_modes": []}
    render_mode = None

    def __init__(
        self,
        scenario: StrPath,
        vehicle: str | Sequence[str],
        *,
        set: Mapping[str, Any] | None = None,
        seed: int | None = None,
        reward: Callable[[Transition], float] = default_reward,
        neighbours: int = 2,
        observe: Callable[[Observation], Any] | None = None,
        observation_space: gymnasium.Space[Any] | None = None,
        controller: Mapping[str, ControllerChoice] | None = None,
        plugin: StrPath | Iterable[StrPath] = (),
        controller_timeout: str | float | None = None,
        sumo: StrPath | None = None,
    ) -> None:
        if (observe is None) != (observation_space is None):
            raise InputError("observe and observation_space go together. Give both, or neither.")
        if not isinstance(neighbours, int) or neighbours < 0:
            raise InputError(f"neighbours is {neighbours!r}, but must be a whole number from 0.")
        if not callable(reward):
            raise InputError(f"reward is {reward!r}, but must be a function of a v2x.Transition.")
        self._setup = Setup(scenario, set, plugin, controller_timeout, sumo)
        choices = [*choices_of(controller), (",".join(each_of(vehicle)), AGENTS)]
        outline = self._setup.outline(nodes for nodes, _ in choices)
        self._setup.hand_over(choices, outline)
        vehicles = {node["id"]: node for node in outline["nodes"] if node["flag"] == len(choices) - 1}
        for name, node in vehicles.items():
            if node["list"] != "vehicles":
                raise InputError(
                    f"{name} is an RSU, a type of the demand or a rule of a SUMO road, but an Env steps listed vehicles"
                    " only."
                )

        self._reward, self._observe, self._neighbours = reward, observe, neighbours
        self._low, self._high = numpy.array(bounds(neighbours), numpy.float32).T.copy()
        self._first_seed = seed
        self._episode: Episode | None = None
        self._last_stepped: Episode | None = None
        self.np_random = numpy.random.default_rng()
        self.possible_agents = list(vehicles)
        self.agents: list[str] = []
        self.observation_spaces: dict[str, gymnasium.Space[Any]] = {
            name: gymnasium.spaces.Box(self._low, self._high) if observation_space is None else observation_space
            for name in vehicles
        }
        self.action_spaces: dict[str, gymnasium.Space[Any]] = {
            name: gymnasium.spaces.Box(-node["max_brake_mps2"], node["max_accel_mps2"], (1,), numpy.float32)
            for name, node in vehicles.items()
        }

    def observation_space(self, agent: str) -> gymnasium.Space[Any]:
        return self.observation_spaces[agent]

    def action_space(self, agent: str) -> gymnasium.Space[Any]:
        return self.action_spaces[agent]

    @property
    def num_agents(self) -> int:
        return len(self.agents)

    @property
    def max_num_agents(self) -> int:
        return len(self.possible_agents)

    @property
    def unwrapped(self) -> ParallelEnv:
        return self

    @property
    def now(self) -> dict[str, Observation]:
        """Each vehicle's last observation in full."""
        return dict(self._episode.now) if self._episode else {}

    def reset(
        self, seed: int | None = None, options: Mapping[str, Any] | None = None
    ) -> tuple[dict[str, Any], dict[str, dict[str, Any]]]:
        """Begins an episode. `seed` is the run's, and decides later episodes' seeds. `options["set"]` adds settings."""
        seed, self._first_seed = self._first_seed if seed is None else seed, None
        if seed is None:
            seed = int(self.np_random.integers(_SEEDS))
        else:
            self.np_random = numpy.random.default_rng(seed)
        flags = [*set_flags((options or {}).get("set")), f"--seed={seed}"]
        self.close()
        episode = self._episode = Episode(self._setup, flags, quiet=self._episode is not None)
        self.agents = list(episode.agents)
        observations = {name: self._seen(episode.now[name]) for name in self.agents}
        return observations, {name: {"time_s": episode.time_s, "seed": seed} for name in self.agents}

    def step(
        self, actions: Mapping[str, Any]
    ) -> tuple[dict[str, Any], dict[str, float], dict[str, bool], dict[str, bool], dict[str, dict[str, Any]]]:
        """Takes an acceleration in m/s2, or a `Command`, for each of `agents`."""
        episode = self._episode
        if episode is None or not episode.running:
            raise gymnasium.error.ResetNeeded("no episode is under way in this process. Call reset() first.")
        acting, before = episode.agents, dict(episode.now)
        if not isinstance(actions, Mapping) or any(name not in actions for name in acting):
            raise InputError(f"step needs a dict with an action for each of {', '.join(acting)}.")
        commands = {name: _accel_of(name, actions[name]) for name in acting}
        episode.step(commands)
        self._last_stepped = episode
        self.agents = list(episode.agents)

        observations, rewards, terminated, truncated, infos = {}, {}, {}, {}, {}
        for name in dict.fromkeys(acting + episode.agents):
            now = episode.now[name]
            collided = any(name in (each["behind"], each["ahead"]) for each in episode.collisions)
            observations[name] = self._seen(now)
            acted = name in commands
            rewards[name] = (
                float(self._reward(Transition(before[name], commands[name], now, collided))) if acted else 0.0
            )
            terminated[name] = bool(episode.collisions)
            truncated[name] = not episode.collisions and name not in episode.agents
            infos[name] = {"time_s": episode.time_s, "collided": collided, "collisions": list(episode.collisions)}
        return observations, rewards, terminated, truncated, infos

    def _seen(self, now: Observation) -> Any:
        if self._observe is not None:
            return self._observe(now)
        numbers = numpy.array(features(now, self._neighbours), numpy.float32)
        return numpy.minimum(numpy.maximum(numbers, self._low), self._high)  # quicker than clip()

    def result(self) -> Result:
        """The last episode that took a step, as a run that lasts up to that step."""
        if self._last_stepped is None:
            raise gymnasium.error.ResetNeeded("there is no episode yet. Call reset() and step() first.")
        return self._last_stepped.result()

    def save(self, out: StrPath) -> Path:
        """Writes that episode as a run's folder, for `v2x replay` and `v2x report`."""
        return self.result().save(out)

    def render(self) -> None:
        """There is no picture while it runs. Save the episode, and replay it."""

    def close(self) -> None:
        self.agents = []
        if self._episode is not None:
            self._episode.close()

    def __getstate__(self) -> dict[str, Any]:
        """A copy has no episode."""
        return {**vars(self), "_episode": None, "_last_stepped": None, "agents": []}


class Env(gymnasium.Env[Any, Any]):
    """One vehicle of a scenario as a Gymnasium environment. For a list, a glob or "followers" it is a `ParallelEnv`.

    An action is an acceleration in m/s2, held until the vehicle's next observation. Any collision terminates the
    episode, and the scenario's end truncates it. `set`, `controller`, `plugin` and `sumo` are those of `v2x.run`.
    Also:

    - `reward`: a function of a `Transition`, in place of `default_reward`
    - `neighbours`: how many of those that it listens to the default observation shows (2)
    - `observe`, `observation_space`: a function of an `Observation`, in place of the default observation
    - `seed`: that of the first `reset`, unless it is given one
    """

    def __new__(cls, scenario: StrPath = "", vehicle: str | Sequence[str] = "", **options: Any) -> Any:
        if cls is Env and (not isinstance(vehicle, str) or names_several(vehicle)):
            return ParallelEnv(scenario, vehicle, **options)
        return super().__new__(cls)

    def __init__(self, scenario: StrPath, vehicle: str | Sequence[str], **options: Any) -> None:
        self._first_seed = options.pop("seed", None)
        self._all = ParallelEnv(scenario, vehicle, **options)
        if self._all.max_num_agents != 1:
            raise InputError(f"{vehicle} stands for several vehicles. Give it in a list, for a ParallelEnv.")
        (self.vehicle,) = self._all.possible_agents
        self.observation_space = self._all.observation_space(self.vehicle)
        self.action_space = self._all.action_space(self.vehicle)

    @property
    def now(self) -> Observation:
        """The last observation in full."""
        now = self._all.now
        if not now:
            raise gymnasium.error.ResetNeeded("there is no observation yet. Call reset() first.")
        return now[self.vehicle]

    def reset(self, *, seed: int | None = None, options: dict[str, Any] | None = None) -> tuple[Any, dict[str, Any]]:
        """Begins an episode. `seed` is the run's, and decides later episodes' seeds. `options["set"]` adds settings."""
        seed, self._first_seed = self._first_seed if seed is None else seed, None
        super().reset(seed=seed)
        observations, infos = self._all.reset(int(self.np_random.integers(_SEEDS)) if seed is None else seed, options)
        return observations[self.vehicle], infos[self.vehicle]

    def step(self, action: Any) -> tuple[Any, float, bool, bool, dict[str, Any]]:
        name = self.vehicle
        observations, rewards, terminated, truncated, infos = self._all.step({name: action})
        return observations[name], rewards[name], terminated[name], truncated[name], infos[name]

    def result(self) -> Result:
        """The last episode that took a step, as a run that lasts up to that step."""
        return self._all.result()

    def save(self, out: StrPath) -> Path:
        """Writes that episode as a run's folder, for `v2x replay` and `v2x report`."""
        return self._all.save(out)

    def close(self) -> None:
        self._all.close()
