"""MQTT, for a program that somebody else started."""

from __future__ import annotations

import contextlib
import importlib
import json
import os
import queue
import socket
import ssl
import sys
import threading
import traceback
from collections.abc import Sequence
from pathlib import Path
from typing import Any
from urllib.parse import quote, urlsplit

from ._controller import Fleet

_USUAL_PORTS = {"mqtt": 1883, "mqtts": 8883, "ws": 80, "wss": 443}
_ANSWER_WAIT_S = 10


def _password(variable: str) -> str | None:
    file = os.environ.get(f"{variable}_FILE")
    return Path(file).read_text("utf-8-sig").partition("\n")[0] if file else os.environ.get(variable)


def _tls() -> ssl.SSLContext:
    authority, certificate, key = (os.environ.get(f"V2X_{name}_FILE") or None for name in ("CA", "CERT", "KEY"))
    context = ssl.SSLContext(ssl.PROTOCOL_TLS_CLIENT)
    try:
        if authority:
            context.load_verify_locations(authority)
        else:
            context.load_default_certs()
    except OSError as problem:
        raise SystemExit(f"v2x: cannot use V2X_CA_FILE {authority}: {problem}. Give a PEM file.") from None
    if key and not certificate:
        raise SystemExit("v2x: V2X_KEY_FILE needs its certificate. Set V2X_CERT_FILE.")
    if certificate:
        try:
            # With no password at all, OpenSSL would prompt for one.
            context.load_cert_chain(certificate, key, _password("V2X_KEY_PASSWORD") or "")
        except OSError as problem:
            raise SystemExit(
                f"v2x: cannot use the client certificate {certificate}: {problem}. V2X_CERT_FILE and V2X_KEY_FILE "
                "must be PEM files that belong together, and an encrypted key needs its V2X_KEY_PASSWORD."
            ) from None
    return context


def _client(transport: str) -> Any:
    try:
        paho = importlib.import_module("paho.mqtt.client")
    except ImportError:
        raise SystemExit("v2x: MQTT needs the package paho-mqtt, version 1.6 or later. Install it.") from None
    version = [paho.CallbackAPIVersion.VERSION2] if hasattr(paho, "CallbackAPIVersion") else []
    client = paho.Client(*version, transport=transport)
    if os.environ.get("V2X_USERNAME"):
        client.username_pw_set(os.environ["V2X_USERNAME"], _password("V2X_PASSWORD"))
    client.reconnect_delay_set(max_delay=1)
    return client


def _advice(broker: str) -> str:
    certificate = " If it wants a client certificate, set V2X_CERT_FILE and V2X_KEY_FILE to a valid one."
    return "Use the URL that the run printed." + (certificate if broker.startswith(("mqtts:", "wss:")) else "")


def _connect(client: Any, broker: str) -> None:
    try:
        url = urlsplit(broker)
        if url.scheme not in _USUAL_PORTS or not url.hostname:
            raise ValueError("it must look like mqtt://localhost:1883, mqtts://host:8883 or wss://host:443/mqtt")
        if url.scheme in ("mqtts", "wss"):
            client.tls_set_context(_tls())
        client.ws_set_options(path=url.path or "/mqtt")
        client.connect(url.hostname, url.port or _USUAL_PORTS[url.scheme])
    except (OSError, ValueError) as problem:
        raise SystemExit(f"v2x: cannot reach the broker {broker}: {problem}. {_advice(broker)}") from None


def _spellings(topic: str) -> list[str]:
    """A run percent-encodes characters from U+FDD0 on, and dots too on a broker that would change them."""
    escaped = "".join(letter if letter < "\ufdd0" else quote(letter) for letter in topic)
    return sorted({escaped, escaped.replace(".", "%2E")})


def serve_mqtt(fleet: Fleet, broker: str, run: str, vehicles: Sequence[str]) -> None:
    """Answers until the run says that it is over. Steps run on this thread, where a debugger expects them."""
    arrivals: queue.SimpleQueue[tuple[str, bytes] | str] = queue.SimpleQueue()
    topics = [f"v2x/{run}/controller/{each}/{kind}" for each in vehicles or "+" for kind in ("observation", "end")]

    answered = threading.Event()
    unconfirmed: dict[int, str] = {}

    # The two versions of paho differ in their last arguments, and in the type of a result code.
    def on_connect(client: Any, _data: Any, _flags: Any, code: Any, *_rest: Any) -> None:
        answered.set()
        if code != 0:
            arrivals.put(f"v2x: {broker} refused the connection ({code}). Check V2X_USERNAME and V2X_PASSWORD.")
            return
        # Otherwise each round's second command would wait for the first one's acknowledgement.
        tcp = getattr(client.socket(), "_socket", client.socket())  # paho's WebSocket has no setsockopt
        tcp.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        # One request for each, since brokers limit the filters in a request.
        unconfirmed.clear()
        for topic in topics:
            unconfirmed[client.subscribe([(spelling, 0) for spelling in _spellings(topic)])[1]] = topic

    def on_subscribe(_client: Any, _data: Any, request: int, granted: Sequence[Any], *_rest: Any) -> None:
        topic = unconfirmed.pop(request, topics[0])
        if all(code != 0 for code in granted):
            arrivals.put(f"v2x: {broker} does not let this user read {topic}. Check V2X_RUN.")
        elif not unconfirmed:
            print(f"v2x: connected to run {run} on {broker}", file=sys.stderr)

    client = _client("websockets" if broker.startswith("ws") else "tcp")
    client.on_connect = on_connect
    client.on_subscribe = on_subscribe
    client.on_message = lambda _client, _data, message: arrivals.put((message.topic, message.payload))
    _connect(client, broker)
    client.loop_start()
    try:
        # TLS 1.3 refuses a certificate only after connect() has returned, and paho would try again for ever.
        if not answered.wait(_ANSWER_WAIT_S):
            raise SystemExit(f"v2x: the broker {broker} hangs up or does not answer. {_advice(broker)}")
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
