"""MQTT, for a program that somebody else started."""

from __future__ import annotations

import contextlib
import importlib
import json
import os
import queue
import socket
import sys
import traceback
from collections.abc import Sequence
from pathlib import Path
from typing import Any
from urllib.parse import urlsplit

from ._controller import Fleet


def _client() -> Any:
    try:
        paho = importlib.import_module("paho.mqtt.client")
    except ImportError:
        raise SystemExit("v2x: MQTT needs the package paho-mqtt, version 1.6 or later. Install it.") from None
    client = paho.Client(paho.CallbackAPIVersion.VERSION2) if hasattr(paho, "CallbackAPIVersion") else paho.Client()
    password_file = os.environ.get("V2X_PASSWORD_FILE")
    password = os.environ.get("V2X_PASSWORD")
    if password_file:
        password = Path(password_file).read_text("utf-8-sig").partition("\n")[0]
    if os.environ.get("V2X_USERNAME"):
        client.username_pw_set(os.environ["V2X_USERNAME"], password)
    client.reconnect_delay_set(max_delay=1)
    return client


def _connect(client: Any, broker: str) -> None:
    try:
        url = urlsplit(broker)
        if url.scheme not in ("mqtt", "mqtts") or not url.hostname:
            raise ValueError("it must look like mqtt://localhost:1883")
        if url.scheme == "mqtts":
            client.tls_set(ca_certs=os.environ.get("V2X_CA_FILE"))
        client.connect(url.hostname, url.port or (8883 if url.scheme == "mqtts" else 1883))
    except (OSError, ValueError) as problem:
        raise SystemExit(f"v2x: cannot reach the broker {broker}: {problem}. Use what the run printed.") from None


def serve_mqtt(fleet: Fleet, broker: str, run: str, vehicles: Sequence[str]) -> None:
    """Answers until the run says that it is over. Steps run on this thread, where a debugger expects them."""
    arrivals: queue.SimpleQueue[tuple[str, bytes] | str] = queue.SimpleQueue()
    topics = [f"v2x/{run}/controller/{each}/{kind}" for each in vehicles or "+" for kind in ("observation", "end")]

    # The two versions of paho differ in their last arguments, and in the type of a result code.
    def on_connect(client: Any, _data: Any, _flags: Any, code: Any, *_rest: Any) -> None:
        if code != 0:
            arrivals.put(f"v2x: {broker} refused the connection ({code}). Check V2X_USERNAME and V2X_PASSWORD.")
            return
        # Otherwise each round's second command would wait for the first one's acknowledgement.
        client.socket().setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        client.subscribe([(topic, 0) for topic in topics])

    def on_subscribe(_client: Any, _data: Any, _id: int, granted: Sequence[Any], *_rest: Any) -> None:
        if any(code != 0 for code in granted):
            arrivals.put(f"v2x: {broker} does not let this user read {topics[0]}. Check V2X_RUN.")
        else:
            print(f"v2x: connected to run {run} on {broker}", file=sys.stderr)

    client = _client()
    client.on_connect = on_connect
    client.on_subscribe = on_subscribe
    client.on_message = lambda _client, _data, message: arrivals.put((message.topic, message.payload))
    _connect(client, broker)
    client.loop_start()
    try:
        while True:
            try:
                arrival = arrivals.get(timeout=1)  # On Windows, Ctrl-C cannot end a wait without a timeout.
            except queue.Empty:
                continue
            if isinstance(arrival, str):
                raise SystemExit(arrival)
            stem, _, kind = arrival[0].rpartition("/")
            if kind == "end":
                return
            try:
                client.publish(f"{stem}/command", fleet.answer(arrival[1]))
            except Exception:
                _confess(client, f"{stem}/command")
                raise
    finally:
        client.disconnect()
        client.loop_stop()


def _confess(client: Any, topic: str) -> None:
    """Tells the run of a crash, which it could not otherwise tell from a pause in a debugger."""
    with contextlib.suppress(RuntimeError, ValueError):
        client.publish(topic, json.dumps({"error": traceback.format_exc()})).wait_for_publish(2)
