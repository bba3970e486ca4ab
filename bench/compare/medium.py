"""A shared radio's medium alone: ours, and the peer's in ns-3."""

from __future__ import annotations

import json
import shutil
import subprocess
from dataclasses import dataclass
from pathlib import Path

from compare.product import OPTIONS, ROOT, benchmark, checked

HIGHWAY = str(ROOT / "bench/scenarios/highway.yaml")
PER_KM = 100
FRAMES_PER_KM_S = 10 * PER_KM
KM_SECONDS = 80
# Where the mean power is 10 dB below the noise, with each radio's defaults.
CUT_OFF_M = {"its-g5": 1292, "lte-v2x": 1932}
# The same case as the constants of highway.cc.
NS3_CASE = [
    "road.length=4km",
    "network.message_size=500B",
    "network.radio={type: its-g5, breakpoint: 81.4m, access: voice, background: {per_km: 60}}",
]
NS3_LIBRARIES = ["wave", "wifi", "propagation", "mobility", "network", "core"]
BIN_WIDTH_M = 25


@dataclass(frozen=True)
class Cost:
    frames: int
    cpu_s: float
    cbr: float
    pdr: list[float]

    @property
    def frames_per_s(self) -> float:
        return self.frames / self.cpu_s

    def delivered_at(self, distances_m: tuple[int, ...]) -> str:
        return ", ".join(f"{self.pdr[distance_m // BIN_WIDTH_M]:.3f}" for distance_m in distances_m)


def ours(warm_s: int, measured_s: int, overrides: list[str]) -> Cost:
    """With the JVM flags of the v2x command, in which the medium runs."""
    command = [*benchmark("MediumCost", f"@{OPTIONS}"), HIGHWAY, str(warm_s), str(measured_s), *overrides]
    return Cost(**json.loads(checked(command)))


def receivers(radio: str) -> float:
    """How many other stations are within a sender's cut-off, on a ring that is longer than twice that."""
    return 2 * CUT_OFF_M[radio] * PER_KM / 1000 - 1


def frame_s(radio: str, length_km: int) -> float:
    """The CPU time of a frame. Each length gets as many frames, and the longest still fills lte-v2x's 1 s of memory."""
    seconds = KM_SECONDS // length_km
    keys = [f"road.length={length_km}km", f"network.radio={{type: {radio}, background: {{per_km: {PER_KM}}}}}"]
    return 1 / ours(seconds, seconds, keys).frames_per_s


def build_ns3(folder: Path) -> str | None:
    """The peer's program, or None without a compiler or ns-3's headers."""
    probe = ["g++", "-std=c++17", "-E", "-include", "ns3/wifi-80211p-helper.h", "-x", "c++", "/dev/null"]
    if shutil.which("g++") is None or subprocess.run(probe, capture_output=True, check=False).returncode != 0:
        return None
    program = str(folder / "highway")
    libraries = [f"-lns3-{name}" for name in NS3_LIBRARIES]
    checked(["g++", "-std=c++17", "-O2", str(ROOT / "bench/ns3/highway.cc"), "-o", program, *libraries])
    return program


def ns3(program: str, measured_s: int) -> Cost:
    return Cost(**json.loads(checked([program, str(measured_s)])))
