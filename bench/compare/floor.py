"""The floor: as many JVMs as a run has, passing the same messages and computing nothing."""

from __future__ import annotations

import csv
import subprocess
import sys
import time
from collections import defaultdict
from pathlib import Path
from statistics import mean

from compare import product

# The flags and class sharing that v2x gives its own light processes.
FLAGS = ["-XX:+UseSerialGC", "-XX:-UsePerfData", "-XX:TieredStopAtLevel=1", "-Xss512k", "-Xms16m", "-Xmn6m"]
CONDUCTOR = "@conductor"
# Paho as it comes, and v2x's own transport with nothing encoded or decoded.
CLIENTS = ("paho", "v2x")
# How many rounds after its sending each kind of emulation message is waited for. Radio messages take one.
LAGS = {"step": 0, "frame": 0, "report": 1, "confirm": 64}


class Floor:
    def __init__(self, folder: Path, port: int, scenario: str) -> None:
        """Listens to one real run, and keeps each topic's mean size, period and receivers."""
        self._port = port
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
            product.checked(self._command("ArchiveClassesAtExit", client, CONDUCTOR, 0))

    def _command(self, sharing: str, client: str, process: str, rounds: int) -> list[str]:
        archive = f"-XX:{sharing}={self._flows.with_name(client + '.jsa')}"
        arguments = [client, str(self._port), str(self._flows), process, str(rounds)]
        return [product.jdk_tool("java"), *FLAGS, archive, "-cp", product.BENCHMARKS, "v2x.bench.Floor", *arguments]

    def _start(self, client: str, rounds: int) -> dict[str, subprocess.Popen[bytes]]:
        commands = {name: self._command("SharedArchiveFile", client, name, rounds) for name in self.processes}
        return {
            name: subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE)
            for name, command in commands.items()
        }

    def start_s(self) -> float:
        """For all of them to start, connect, publish once and exit."""
        start_s = time.perf_counter()
        _finish(self._start("paho", 0))
        return time.perf_counter() - start_s

    def rounds_per_s(self, client: str) -> float:
        processes = self._start(client, self.rounds)
        for process in processes.values():
            assert process.stdout
            process.stdout.readline()
        for process in processes.values():
            assert process.stdin
            process.stdin.write(b"\n")
            process.stdin.flush()
        return self.rounds / float(_finish(processes)[CONDUCTOR])


def _route(levels: list[str], links: list[dict[str, str]]) -> tuple[str, list[str], int] | None:
    """A topic's sender, receivers and lag; None for greetings, heartbeats and the like."""
    kind = levels[-1]
    if levels[0] == "emu":
        if kind not in LAGS:
            return None
        return (CONDUCTOR, [levels[2]], LAGS[kind]) if levels[1] == "to" else (levels[2], [CONDUCTOR], LAGS[kind])
    receivers = [link["receiver"] for link in links if link["sender"] == levels[1] and link["kind"] == kind]
    return levels[1], [levels[3]] if levels[2] == "to" else receivers, 1


def _finish(processes: dict[str, subprocess.Popen[bytes]]) -> dict[str, bytes]:
    outputs = {name: process.communicate()[0] for name, process in processes.items()}
    if failed := [name for name, process in processes.items() if process.returncode != 0]:
        sys.exit(f"bench/run: the floor's process {failed[0]} failed.")
    return outputs
