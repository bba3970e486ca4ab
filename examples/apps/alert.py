#!/usr/bin/env python3
"""Prints each warning that reaches its vehicle, with its distance and age. It knows MQTT, and nothing of v2x."""

import json
import os
from typing import Any

import paho.mqtt.subscribe as subscribe
from paho.mqtt.client import Client, MQTTMessage


def on_message(client: Client, own: dict[str, Any], message: MQTTMessage) -> None:
    fields = json.loads(message.payload)
    if message.topic == "v2x/self/state":
        own.update(fields)
    elif own:
        ahead_m = fields["position_m"] - own["position_m"]
        age_ms = 1000 * (own["time_s"] - fields["time_s"])
        warning = f"{fields['sender']} brakes hard {ahead_m:.0f} m ahead, {age_ms:.0f} ms ago"
        print(f"{own['sender']} at {own['time_s']:.2f} s: {warning}", flush=True)


if __name__ == "__main__":
    subscribe.callback(  # type: ignore[no-untyped-call]
        on_message,
        ["v2x/self/state", "hazard/#"],
        userdata={},
        hostname=os.environ["V2X_APP_HOST"],
        port=int(os.environ["V2X_APP_PORT"]),
        auth={"username": os.getenv("V2X_APP_USERNAME", "app"), "password": os.getenv("V2X_APP_PASSWORD", "")},
    )
