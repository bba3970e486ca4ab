"""The floor: as many JVMs as a run has, passing the same messages and computing nothing."""

from __future__ import annotations

import csv
import os
import subprocess
import sys
import time
from collections import defaultdict
from pathlib import Path
from statistics import mean

from compare import product

CONDUCTOR = "@conductor"
# Paho as it comes, and v2x's own transport with nothing encoded or decoded.
CLIENTS = ("paho", "v2x")
# How many rounds after its sending each kind of emulation message is waited for. Radio messages take one.
LAGS = {"step": 0, "frame": 0, "report": 1, "confirm": 64}

Processes = dict[str, subprocess.Popen[bytes]]


class Floor:
    def __init__(self, folder: Path, port: int, scenario: str) -> None:
        """Listens to one real run, and keeps each topic's mean size, period and receivers."""
        self._port = port
        # The flags that v2x gives its own light processes.
        self._flags = product.checked(product.benchmark("NodeJvmFlags")).split()
        self._flows = folder / "flows.tsv"
        out, heard = folder / "recorded", folder / "heard.txt"
        listen = ["mosquitto_sub", "-h", "127.0.0.1", "-p", str(port), "-t", "v2x/floor/#", "-F", "%t %l"]
        with heard.open("w") as file, subprocess.Popen(listen, stdout=file) as listener:
            try:
                run = product.run(out, [scenario, "--broker", f"mqtt://127.0.0.1:{port}", "--run", "floor"])
            finally:
                listener.terminate()
        self.rounds = round(run.simulated_s / product.ROUND_S)
        sizes: dict[str, list[int]] = defaultdict(list)
        for line in heard.read_text().splitlines():
            topic, size = line.split()
            sizes[topic].append(int(size))
        with (out / "links.csv").open() as file:
            links = list(csv.DictReader(file))

        flows = []
        for topic, topic_sizes in sizes.items():
            if route := _route(topic.split("/")[2:], links):
                sender, receivers, lag = route
                period = max(1, round(self.rounds / len(topic_sizes)))
                flows.append((sender, topic, round(mean(topic_sizes)), period, lag, ",".join(receivers)))
        self.processes = sorted({flow[0] for flow in flows})
        self._flows.write_text("".join("\t".join(map(str, flow)) + "\n" for flow in flows))
        for client in CLIENTS:
            product.checked(self._command("ArchiveClassesAtExit", client, port, CONDUCTOR, 0))
        self._embedded("ArchiveClassesAtExit", 10)

    def _sharing(self, how: str, name: str) -> str:
        return f"-XX:{how}={self._flows.with_name(name + '.jsa')}"

    def _command(self, sharing: str, client: str, port: int, process: str, rounds: int) -> list[str]:
        arguments = [client, str(port), str(self._flows), process, str(rounds)]
        return [*product.benchmark("BaselineProcess", *self._flags, self._sharing(sharing, client)), *arguments]

    def _start(self, client: str, port: int, rounds: int, login: dict[str, str]) -> Processes:
        commands = {name: self._command("SharedArchiveFile", client, port, name, rounds) for name in self.processes}
        return {
            name: subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, env={**os.environ, **login})
            for name, command in commands.items()
        }

    def start_s(self) -> float:
        """For all of them to start, connect, publish once and exit."""
        start_s = time.perf_counter()
        _finish(self._start("paho", self._port, 0, {}))
        return time.perf_counter() - start_s

    def rounds_per_s(self, client: str, times_as_long: int = 1) -> float:
        rounds = times_as_long * self.rounds
        return rounds / _play(self._start(client, self._port, rounds, {}))

    def embedded_s(self) -> float:
        """From the start of an embedded broker to its end, with the floor on v2x's transport in between."""
        return self._embedded("SharedArchiveFile", self.rounds)

    def _embedded(self, sharing: str, rounds: int) -> float:
        flags = [f"@{product.OPTIONS}", self._sharing(sharing, "broker")]
        command = product.benchmark("BareBroker", *flags, class_path=product.WITH_PRODUCT)
        start_s = time.perf_counter()
        with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True) as broker:
            assert broker.stdout
            port, user, password = broker.stdout.readline().split()
            _play(self._start("v2x", int(port), rounds, {"V2X_USERNAME": user, "V2X_PASSWORD": password}))
            broker.communicate()
        return time.perf_counter() - start_s


def _play(processes: Processes) -> float:
    """Lets them begin once all are ready, and returns the seconds that the rounds took."""
    for process in processes.values():
        assert process.stdout
        process.stdout.readline()
    for process in processes.values():
        assert process.stdin
        process.stdin.write(b"\n")
        process.stdin.flush()
    return float(_finish(processes)[CONDUCTOR])


def _route(levels: list[str], links: list[dict[str, str]]) -> tuple[str, list[str], int] | None:
    """A topic's sender, receivers and lag; None for greetings, heartbeats and the like."""
    kind = levels[-1]
    if levels[0] == "emu":
        if kind not in LAGS:
            return None
        return (CONDUCTOR, [levels[2]], LAGS[kind]) if levels[1] == "to" else (levels[2], [CONDUCTOR], LAGS[kind])
    receivers = [link["receiver"] for link in links if link["sender"] == levels[1] and link["kind"] == kind]
    return levels[1], [levels[3]] if levels[2] == "to" else receivers, 1


def _finish(processes: Processes) -> dict[str, bytes]:
    outputs = {name: process.communicate()[0] for name, process in processes.items()}
    if failed := [name for name, process in processes.items() if process.returncode != 0]:
        sys.exit(f"bench/run: the floor's process {failed[0]} failed.")
    return outputs
