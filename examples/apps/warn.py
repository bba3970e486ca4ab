#!/usr/bin/env python3
"""Publishes a warning five times a second while its own vehicle brakes hard. It knows MQTT, and nothing of v2x."""

import json
import os

import paho.mqtt.subscribe as subscribe
from paho.mqtt.client import Client, MQTTMessage

HARD_MPS2 = -4.0
PERIOD_S = 0.2


def on_state(client: Client, last: dict[str, float], message: MQTTMessage) -> None:
    state = json.loads(message.payload)
    if state["accel_mps2"] < HARD_MPS2 and state["time_s"] - last["warned_s"] > PERIOD_S - 1e-6:
        last["warned_s"] = state["time_s"]
        warning = {key: state[key] for key in ("sender", "time_s", "position_m")}
        client.publish("hazard/warn", json.dumps(warning))


if __name__ == "__main__":
    subscribe.callback(  # type: ignore[no-untyped-call]
        on_state,
        "v2x/self/state",
        userdata={"warned_s": -PERIOD_S},
        hostname=os.environ["V2X_APP_HOST"],
        port=int(os.environ["V2X_APP_PORT"]),
        auth={"username": os.getenv("V2X_APP_USERNAME", "app"), "password": os.getenv("V2X_APP_PASSWORD", "")},
    )
