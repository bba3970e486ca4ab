"""Event-triggered CACC: a vehicle sends its state only when its command has moved since the last one that it sent.

python3 event_triggered.py [figure.png] [SEEDS] draws the messages saved against the gap error. It needs matplotlib.
The law is that of Ploeg et al., "Design and experimental evaluation of cooperative adaptive cruise control", 2011.
"""

from __future__ import annotations

import math
import statistics
import sys

import matplotlib.pyplot as plt

import v2x

HEADWAY_S = 0.5
STANDSTILL_M = 2.0
KP = 0.2
KD = 0.7
LONGEST_SILENCE_S = 2.0  # A lost message is then made good in time.
THRESHOLDS_MPS2 = [0.0, 0.05, 0.1, 0.2, 0.4, 0.8]


class EventTriggeredCacc(v2x.Controller):
    def start(self, now: v2x.Observation) -> None:
        self.threshold_mps2: float = now.params.get("threshold_mps2", 0.2)
        self.command_mps2 = self.sent_mps2 = self.sent_s = 0.0

    def step(self, now: v2x.Observation) -> v2x.Command:
        own, seen = now.self, now.sensor.ahead
        if seen is None:
            return v2x.Command(0.0)
        error_m = seen.position_m - seen.length_m - own.position_m - STANDSTILL_M - HEADWAY_S * own.speed_mps
        error_mps = seen.speed_mps - own.speed_mps - HEADWAY_S * own.accel_mps2
        # The predecessor's command is held until its next message.
        wanted_mps2 = KP * error_m + KD * error_mps + (now.ahead[0].command_mps2 if now.ahead else 0.0)
        self.command_mps2 += (wanted_mps2 - self.command_mps2) * (1 - math.exp(-now.period_s / HEADWAY_S))

        send = (
            abs(self.command_mps2 - self.sent_mps2) >= self.threshold_mps2
            or now.time_s - self.sent_s >= LONGEST_SILENCE_S
        )
        if send:
            self.sent_mps2, self.sent_s = self.command_mps2, now.time_s
        return v2x.Command(self.command_mps2, send_state=send, log={"gap_error_m": abs(error_m)})


def measure(threshold_mps2: float, loss: float, seeds: int) -> tuple[float, float]:
    """The messages that the platoon sends and its mean gap error, each as the mean over the seeds."""
    settings = {
        "duration": "30s",
        "topology": "predecessor",
        "defaults.controller": {"type": "ploeg", "time_gap": f"{HEADWAY_S}s"},  # The platoon starts at its gaps.
        "network.loss": loss,
        "params.threshold_mps2": threshold_mps2,
    }
    summaries = [
        v2x.run("platoon-sinusoid", set=settings, seed=seed, controller={"followers": EventTriggeredCacc}).summary
        for seed in range(1, seeds + 1)
    ]
    return (
        statistics.fmean(each["messages"]["sent"] for each in summaries),
        statistics.fmean(each["metrics"]["log.gap_error_m.mean"]["value"] for each in summaries),
    )


def main(figure: str, seeds: int) -> None:
    print("loss  threshold_mps2  saved  gap_error_m")
    for loss in (0.0, 0.3):
        points = [measure(threshold, loss, seeds if loss else 1) for threshold in THRESHOLDS_MPS2]
        saved = [100 * (1 - sent / points[0][0]) for sent, _ in points]
        plt.plot(saved, [error_m for _, error_m in points], marker="o", label=f"{loss:.0%} loss")
        for threshold, percent, (_, error_m) in zip(THRESHOLDS_MPS2, saved, points):
            print(f"{loss:4.0%}  {threshold:14}  {percent:4.0f}%  {error_m:11.3f}")
    plt.xlabel("Messages saved (%)")
    plt.ylabel("Mean gap error (m)")
    plt.ylim(bottom=0)
    plt.legend()
    plt.savefig(figure, bbox_inches="tight")


if __name__ == "__main__":
    main(sys.argv[1] if len(sys.argv) > 1 else "event-triggered.png", int(sys.argv[2]) if len(sys.argv) > 2 else 5)
