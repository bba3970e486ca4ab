"""The peer: a CACC platoon in SUMO, with no messages at all."""

import os
import re
import subprocess
import sys
from pathlib import Path

from compare.broker import free_port
from compare.product import ROUND_S, TICK_S, checked

SPACING_M = 25
SPEED_MPS = 20
# SUMO has nothing to warm up, so a short run gives its rate.
DURATION_S = 30
EXCHANGES = 800


def _platoon(folder: Path, size: int) -> list[str]:
    """Writes a straight road with the vehicles on it, and returns the command that simulates them."""
    (folder / "road.nod.xml").write_text('<nodes><node id="a" x="0" y="0"/><node id="b" x="40000" y="0"/></nodes>')
    (folder / "road.edg.xml").write_text(f'<edges><edge id="road" from="a" to="b" speed="{SPEED_MPS}"/></edges>')
    network, routes = str(folder / "road.net.xml"), folder / "platoon.rou.xml"
    checked(["netconvert", "-n", str(folder / "road.nod.xml"), "-e", str(folder / "road.edg.xml"), "-o", network])
    vehicles = "".join(
        f'<vehicle id="v{n}" type="car" route="r" depart="0" departPos="{(size - n + 1) * SPACING_M}"'
        f' departSpeed="{SPEED_MPS}" insertionChecks="none"/>'
        for n in range(1, size + 1)
    )
    routes.write_text(
        '<routes><vType id="car" carFollowModel="CACC" length="4.5" minGap="0.5" tau="1" speedDev="0"/>'
        f'<route id="r" edges="road"/>{vehicles}</routes>'
    )
    quiet = ["--no-step-log", "--no-warnings", "--xml-validation", "never"]
    return ["sumo", "-n", network, "-r", str(routes), "--step-length", str(TICK_S), *quiet]


def steps_per_s(folder: Path, size: int, *, fcd: bool) -> float:
    """SUMO's own figure, which leaves out loading, as loop_wall_s does."""
    output = ["--fcd-output", str(folder / "fcd.xml"), "--device.fcd.period", str(ROUND_S)] if fcd else []
    log = checked([*_platoon(folder, size), "--end", str(DURATION_S), "--duration-log.statistics", *output])
    if f"Running: {size}\n" not in log:
        sys.exit(f"bench/run: SUMO did not keep all {size} vehicles on the road:\n{log}")
    return float(re.findall(r"UPS: ([\d.]+)", log)[0])


def exchanges_per_s(folder: Path, size: int) -> float:
    """With a TraCI client process for each vehicle, which reads two states and sets a speed every 100 ms."""
    port = str(free_port())
    tools = Path(os.environ.get("SUMO_HOME", "/usr/share/sumo")) / "tools"
    client = [sys.executable, "-B", str(Path(__file__).with_name("traci_client.py")), port, str(EXCHANGES)]
    command = [*_platoon(folder, size), "--remote-port", port, "--num-clients", str(size)]
    with subprocess.Popen(command, stdout=subprocess.DEVNULL) as server:
        try:
            clients = [
                subprocess.Popen(
                    [*client, str(n)], stdout=subprocess.PIPE, env={**os.environ, "PYTHONPATH": str(tools)}
                )
                for n in range(1, size + 1)
            ]
            return EXCHANGES / max(float(each.communicate()[0].split()[-1]) for each in clients)
        finally:
            server.kill()
