"""Starts each broker on loopback, with its files in a folder of the caller's."""

from __future__ import annotations

import contextlib
import getpass
import os
import re
import shutil
import signal
import socket
import subprocess
import time
from collections.abc import Iterator
from pathlib import Path

START_WAIT_S = 180


class NotInstalledError(Exception):
    pass


def _program(name: str) -> str:
    found = shutil.which(name, path=os.environ["PATH"] + ":/usr/sbin:/usr/local/sbin")
    if not found:
        raise NotInstalledError(f"{name} is not on the PATH")
    return found


def _free_port() -> int:
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        return int(probe.getsockname()[1])


@contextlib.contextmanager
def _serving(command: list[str], port: int, log: Path, settings: dict[str, str] | None = None) -> Iterator[None]:
    with log.open("w") as output:
        process = subprocess.Popen(
            command, stdout=output, stderr=output, env={**os.environ, **(settings or {})}, start_new_session=True
        )
    try:
        until = time.monotonic() + START_WAIT_S
        while True:
            with contextlib.suppress(OSError), socket.create_connection(("127.0.0.1", port)):
                break
            if process.poll() is not None or time.monotonic() > until:
                raise SystemExit(f"{command[0]} did not start:\n{log.read_text()}")
            time.sleep(0.1)
        yield
    finally:
        with contextlib.suppress(ProcessLookupError):
            os.killpg(process.pid, signal.SIGKILL)
        process.wait()


def _version(pattern: str, log: Path) -> str:
    """A broker may listen a moment before it writes its banner."""
    until = time.monotonic() + START_WAIT_S
    while not (found := re.search(pattern, log.read_text())) and time.monotonic() < until:
        time.sleep(0.1)
    return found[1] if found else "?"


@contextlib.contextmanager
def mosquitto(folder: Path, extra: str = "") -> Iterator[tuple[str, int]]:
    """Gives the version and the port, like the others."""
    port, configuration, log = _free_port(), folder / "mosquitto.conf", folder / "log"
    configuration.write_text(
        f"user {getpass.getuser()}\nlistener {port} 127.0.0.1\nallow_anonymous true\nset_tcp_nodelay true\n{extra}\n"
    )
    with _serving([_program("mosquitto"), "-c", str(configuration)], port, log):
        yield _version(r"version (\S+)", log), port


@contextlib.contextmanager
def nats(folder: Path) -> Iterator[tuple[str, int]]:
    port, configuration, log = _free_port(), folder / "nats.conf", folder / "log"
    configuration.write_text(
        f'server_name: v2x\nlisten: "127.0.0.1:{_free_port()}"\njetstream {{ store_dir: "{folder}" }}\n'
        f'mqtt {{ listen: "127.0.0.1:{port}" }}\n'
    )
    with _serving([_program("nats-server"), "-c", str(configuration)], port, log):
        yield _version(r"Version: +(\S+)", log), port


@contextlib.contextmanager
def rabbitmq(folder: Path) -> Iterator[tuple[str, int]]:
    server = _program("rabbitmq-server")
    port, names_port, log = _free_port(), _free_port(), folder / "log"
    (folder / "plugins").write_text("[rabbitmq_mqtt].\n")
    (folder / "rabbitmq.conf").write_text(
        f"listeners.tcp = none\nmqtt.listeners.tcp.1 = 127.0.0.1:{port}\nmqtt.allow_anonymous = true\n"
        "distribution.listener.interface = 127.0.0.1\n"
    )
    settings = {
        "HOME": str(folder),
        "ERL_EPMD_ADDRESS": "127.0.0.1",
        "ERL_EPMD_PORT": str(names_port),
        "RABBITMQ_NODENAME": "v2x@localhost",
        "RABBITMQ_DIST_PORT": str(_free_port()),
        "RABBITMQ_CONFIG_FILE": str(folder / "rabbitmq.conf"),
        "RABBITMQ_ENABLED_PLUGINS_FILE": str(folder / "plugins"),
        "RABBITMQ_MNESIA_BASE": str(folder / "data"),
        "RABBITMQ_LOG_BASE": str(folder / "logs"),
    }
    # Erlang would start its name server as a daemon, which would outlive the broker.
    with (
        _serving([_program("epmd")], names_port, folder / "epmd.log", settings),
        _serving([server], port, log, settings),
    ):
        yield _version(r"RabbitMQ (\d\S+)", log), port
