"""The least gap of a braking platoon against traffic density on three radios, beside independent loss of the same mean.

python3 crowded_motorway.py [figure.svg] [SEEDS] [DENSITIES] draws the figure. It needs pandas and matplotlib.
"""

from __future__ import annotations

import sys

import matplotlib.pyplot as plt
import pandas as pd

import v2x

RADIOS = {
    "802.11p": {"type": "its-g5"},
    "802.11p with DCC": {"type": "its-g5", "dcc": "reactive"},
    "C-V2X": {"type": "lte-v2x"},
}
DENSITY = "network.radio.background.per_km"


def loss_of(runs: pd.DataFrame) -> float:
    return float(runs["messages.lost"].sum() / runs["messages.offered"].sum())


def measure(radio: dict[str, str], per_km: int, seeds: int) -> dict[str, pd.DataFrame]:
    """The runs on a radio, and as many with no radio in which each message is lost with the radio's mean chance."""
    settings = {f"network.radio.{key}": value for key, value in radio.items()}
    shared = v2x.sweep("crowded-motorway", set={**settings, DENSITY: per_km}, seeds=seeds).table("runs")
    loss = round(loss_of(shared), 4)
    alone = v2x.sweep("crowded-motorway", set={"network.radio": None, "network.loss": loss}, seeds=seeds).table("runs")
    return {"shared channel": shared, "independent loss": alone}


def main(figure: str, seeds: int, densities: list[int]) -> None:
    _, panels = plt.subplots(1, len(RADIOS), sharey=True, figsize=(10, 3.4), layout="constrained")
    print("radio             per_km  channel            loss  median_gap_m  collided")
    for panel, (name, radio) in zip(panels, RADIOS.items()):
        points = [measure(radio, per_km, seeds) for per_km in densities]
        for channel in points[0]:
            gaps_m = pd.DataFrame([point[channel]["min_gap_m"] for point in points], index=densities)
            panel.plot(gaps_m.median(axis=1), marker="o", label=channel)
            panel.fill_between(densities, gaps_m.min(axis=1), gaps_m.max(axis=1), alpha=0.2)
            for per_km, point in zip(densities, points):
                runs = point[channel]
                print(
                    f"{name:16}  {per_km:6}  {channel:16}  {loss_of(runs):5.1%}"
                    f"  {runs['min_gap_m'].median():12.2f}  {(runs['collisions'] > 0).sum():8}"
                )
        panel.axhline(0, color="grey", linewidth=0.8)
        panel.set(title=name, xlabel="Other vehicles per km")
    panels[0].set_ylabel("Least gap (m)")
    panels[0].legend(loc="lower left")
    plt.savefig(figure)


if __name__ == "__main__":
    main(
        sys.argv[1] if len(sys.argv) > 1 else "crowded-motorway.svg",
        int(sys.argv[2]) if len(sys.argv) > 2 else 10,
        [int(each) for each in (sys.argv[3] if len(sys.argv) > 3 else "0,100,200,300,400").split(",")],
    )
