"""A motorway on which SUMO drives 1,000 vehicles, of which every tenth can be a node."""

import re
import sys
import time
from pathlib import Path

from compare.product import ROUND_S, checked

VEHICLES = 1000
NODES = 100
LANES = 3
SPACING_M = 45
# Nodes come in groups, so that most follow another by radio.
GROUP = 5
DURATION_S = 600
# Nobody reaches the end.
EDGES, EDGE_M = 20, 2000
# What v2x sets, so that both sides simulate the same.
OPTIONS = [
    *("--step-length", str(ROUND_S), "--seed", "1", "--collision.action", "warn"),
    *("--collision.mingap-factor", "0", "--collision.check-junctions", "--xml-validation", "never", "--no-step-log"),
]


def write(folder: Path) -> None:
    """Writes the network, its vehicles, SUMO's configuration and the scenario."""
    nodes = "".join(f'<node id="n{n}" x="{n * EDGE_M}" y="0"/>' for n in range(EDGES + 1))
    edges = "".join(f'<edge id="e{n}" from="n{n}" to="n{n + 1}" numLanes="{LANES}" speed="30"/>' for n in range(EDGES))
    (folder / "m.nod.xml").write_text(f"<nodes>{nodes}</nodes>")
    (folder / "m.edg.xml").write_text(f"<edges>{edges}</edges>")
    files = [str(folder / f"m.{kind}.xml") for kind in ("nod", "edg", "net")]
    checked(["netconvert", "-n", files[0], "-e", files[1], "-o", files[2]])
    (folder / "m.rou.xml").write_text(
        f'<routes><vType id="human"/><vType id="node"/>{"".join(map(_vehicle, range(VEHICLES)))}</routes>'
    )
    (folder / "m.sumocfg").write_text(
        '<configuration><net-file value="m.net.xml"/><route-files value="m.rou.xml"/>'
        f'<step-length value="{ROUND_S}"/></configuration>'
    )
    (folder / "m.yaml").write_text(
        f"duration: {DURATION_S}s\nnetwork: {{loss: 30%}}\n"
        "road: {type: sumo, config: m.sumocfg, nodes: [{vtype: node, controller: ploeg}]}\n"
    )


def _vehicle(number: int) -> str:
    per_lane = -(-VEHICLES // LANES)
    lane, place = divmod(number, per_lane)
    edge, position_m = divmod((place + 1) * SPACING_M, EDGE_M // SPACING_M * SPACING_M)
    kind = "node" if number // GROUP % (VEHICLES // NODES) == 0 else "human"
    route = " ".join(f"e{n}" for n in range(edge, EDGES))
    return (
        f'<vehicle id="v{number}" type="{kind}" depart="0" departLane="{lane}" departPos="{position_m + 10}"'
        f' departSpeed="20"><route edges="{route}"/></vehicle>'
    )


def plain(folder: Path) -> tuple[float, float]:
    """The wall time of SUMO's steps by its own count, and that of its whole command."""
    start_s = time.perf_counter()
    log = checked(["sumo", "-c", str(folder / "m.sumocfg"), *OPTIONS, "--end", str(DURATION_S), "--verbose"])
    wall_s = time.perf_counter() - start_s
    if f"Running: {VEHICLES}\n" not in log:
        sys.exit(f"bench/run: SUMO did not keep all {VEHICLES} vehicles on the road:\n{log}")
    return DURATION_S / float(re.findall(r"Real time factor: ([\d.]+)", log)[0]), wall_s
