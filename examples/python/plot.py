"""Draws two figures from a run or a sweep, with pandas and matplotlib.

python3 plot.py FOLDER [figure.png]
"""

import sys
from pathlib import Path

import matplotlib.pyplot as plt
import pandas as pd


def plot_sweep(folder: Path) -> None:
    """Against the first varied key: the least gap of each run, and how many runs collided."""
    runs = pd.read_csv(folder / "runs.csv").query("status == 'finished'")
    key = runs.columns[0]
    points = runs.groupby(key, sort=False)
    gap_m = points["min_gap_m"].agg(["min", "median", "max"])
    labels = gap_m.index.astype(str)
    _, (top, bottom) = plt.subplots(2, sharex=True, figsize=(6, 5))
    top.fill_between(labels, gap_m["min"], gap_m["max"], alpha=0.25, label="all seeds")
    top.plot(labels, gap_m["median"], marker="o", label="median")
    top.set(ylabel="Least gap (m)")
    top.legend()
    bottom.bar(labels, points["collisions"].agg(lambda each: 100 * (each > 0).mean()))
    bottom.set(xlabel=key, ylabel="Runs with a collision (%)", ylim=(0, 100))


def plot_run(folder: Path) -> None:
    """Over time: each vehicle's speed and gap."""
    rows = pd.read_csv(folder / "trajectories.csv", dtype={"vehicle": str})
    _, (top, bottom) = plt.subplots(2, sharex=True, figsize=(7, 5))
    for vehicle, track in rows.groupby("vehicle", sort=False):
        top.plot(track["time_s"], track["speed_mps"], label=vehicle)
        bottom.plot(track["time_s"], track["gap_m"])
    top.set(ylabel="Speed (m/s)")
    top.legend(ncol=6, fontsize="small", loc="lower center", bbox_to_anchor=(0.5, 1))
    bottom.set(xlabel="Time (s)", ylabel="Gap (m)")


def main(folder: str = "", figure: str = "figure.png") -> None:
    if (Path(folder) / "runs.csv").exists():
        plot_sweep(Path(folder))
    elif (Path(folder) / "trajectories.csv").exists():
        plot_run(Path(folder))
    else:
        sys.exit("Name the folder of a run or a sweep: python3 plot.py FOLDER [figure.png]")
    plt.savefig(figure, dpi=150, bbox_inches="tight")
    print(f"Wrote {figure}")


if __name__ == "__main__":
    main(*sys.argv[1:3])
