"""The package's rules for state and answers. The Java tests run it against the emulator, on both transports."""

from __future__ import annotations

import array
import json
from typing import Any

import pytest

import v2x
from v2x._controller import Fleet


class Count(v2x.Controller):
    def start(self, now: v2x.Observation) -> None:
        self.steps = 0

    def step(self, now: v2x.Observation) -> float:
        self.steps += 1
        return self.steps


def ask(fleet: Fleet, run: str, vehicle: str, number: int, **more: Any) -> Any:
    now = {
        **{"run": run, "vehicle": vehicle, "kind": "vehicle", "round": number, "time_s": number / 10},
        **{"period_s": 0.1, "seed": 1, "params": {}, "listens_to": [], "neighbours": [], "messages": []},
        "self": dict.fromkeys(v2x.State._fields, 0),
        "sensor": {"age_s": 0, "ahead": None, "beside": None},
        **more,
    }
    return json.loads(fleet.answer(json.dumps(now).encode()))


def always(result: Any) -> Fleet:
    class Always(v2x.Controller):
        def step(self, now: v2x.Observation) -> Any:
            return result

    return Fleet(Always)


@pytest.mark.parametrize(
    ("run", "vehicle", "number", "steps"),
    [("a", "v1", 2, 3), ("a", "v2", 2, 1), ("b", "v1", 2, 1), ("a", "v1", 1, 2), ("a", "v1", 0, 1)],
    ids=["next round", "other vehicle", "other run", "repeat", "run started again"],
)
def test_state_belongs_to_one_vehicle_and_one_run(run: str, vehicle: str, number: int, steps: int) -> None:
    fleet = Fleet(Count)
    ask(fleet, "a", "v1", 0)
    ask(fleet, "a", "v1", 1)

    assert ask(fleet, run, vehicle, number) == {"round": number, "accel_mps2": steps}


def test_a_vehicle_that_left_long_ago_is_forgotten() -> None:
    fleet = Fleet(Count)
    ask(fleet, "a", "gone", 0)
    ask(fleet, "a", "new", 10_000)

    assert ask(fleet, "a", "gone", 10_001)["accel_mps2"] == 1


def test_fields_of_a_later_emulator_do_no_harm() -> None:
    assert ask(Fleet(Count), "a", "v1", 0, weather="rain")["accel_mps2"] == 1


@pytest.mark.parametrize("accel_mps2", [0.1 + 0.2, -0.0, 5e-324, -1e22, float("inf"), float("nan")])
def test_a_number_arrives_with_all_its_bits(accel_mps2: float) -> None:
    assert ask(always(accel_mps2), "a", "v1", 0)["accel_mps2"].hex() == accel_mps2.hex()


def test_arrays_become_lists_and_unset_keys_are_left_out() -> None:
    command = v2x.Command(0, broadcast={"plan": array.array("d", [1.5, 2])})

    assert ask(always(command), "a", "v1", 0) == {"round": 0, "accel_mps2": 0, "broadcast": {"plan": [1.5, 2]}}


@pytest.mark.parametrize(("result", "advice"), [(None, "on every path"), ({"accel_mps2": 1}, "or a v2x.Command")])
def test_a_wrong_result_says_what_to_return(result: Any, advice: str) -> None:
    with pytest.raises(TypeError, match=advice):
        ask(always(result), "a", "v1", 0)


def test_an_instance_in_place_of_the_class_is_refused() -> None:
    with pytest.raises(TypeError, match=r"v2x.serve\(Count\)"):
        v2x.serve(Count())  # type: ignore[arg-type]
