#!/usr/bin/env python3
"""An outside station: it appears ahead of the run's first vehicle, keeps its speed for a moment, and brakes to a stop.

It needs only mosquitto_sub and mosquitto_pub. Start it first, since it waits for that vehicle's CAM.
"""

from __future__ import annotations

import argparse
import json
import math
import subprocess
import time
from dataclasses import dataclass, replace

STATION = 4711
FIRST_VEHICLE = 1_000_000_001
LENGTH_M = 4.5
PERIOD_S = 0.1
ITS_EPOCH_S = 1_072_915_195


@dataclass(frozen=True)
class Cam:
    station: int
    time_s: float
    latitude: float
    longitude: float
    heading: float
    speed_mps: float
    accel_mps2: float = 0.0

    def moved(self, distance_m: float) -> Cam:
        """Further along its heading, on WGS 84. This is good to a decimetre over a kilometre."""
        latitude, heading = math.radians(self.latitude), math.radians(self.heading)
        squeeze = 1 - 0.00669438 * math.sin(latitude) ** 2
        north_radius_m, east_radius_m = 6_335_439 / squeeze**1.5, 6_378_137 / squeeze**0.5 * math.cos(latitude)
        return replace(
            self,
            latitude=self.latitude + math.degrees(distance_m * math.cos(heading) / north_radius_m),
            longitude=self.longitude + math.degrees(distance_m * math.sin(heading) / east_radius_m),
        )

    def delta_time_ms(self) -> int:
        return round((self.time_s - ITS_EPOCH_S) * 1000) % 65536


class ItsClient:
    """Reads either version, and writes 1.1.3."""

    hears = "default/outQueue/v2x/cam/#"
    sends = f"default/inQueue/v2x/cam/car_{STATION}"

    def read(self, text: str) -> Cam:
        envelope = json.loads(text)
        message = envelope["message"]
        position = message["basic_container"]["reference_position"]
        motion = message["high_frequency_container"]
        if envelope["version"] != "1.1.3":
            vehicle = motion["basic_vehicle_container_high_frequency"]
            motion = {name: vehicle[name]["value"] for name in ("heading", "speed")}
        return Cam(
            message["station_id"],
            envelope["timestamp"] / 1000,
            position["latitude"] / 1e7,
            position["longitude"] / 1e7,
            motion["heading"] / 10,
            motion["speed"] / 100,
        )

    def write(self, cam: Cam) -> object:
        position = {"latitude": round(cam.latitude * 1e7), "longitude": round(cam.longitude * 1e7), "altitude": 800001}
        return {
            "type": "cam",
            "origin": "self",
            "version": "1.1.3",
            "source_uuid": f"car_{cam.station}",
            "timestamp": round(cam.time_s * 1000),
            "message": {
                "protocol_version": 1,
                "station_id": cam.station,
                "generation_delta_time": cam.delta_time_ms(),
                "basic_container": {"station_type": 5, "reference_position": position},
                "high_frequency_container": {
                    "heading": round(cam.heading * 10),
                    "speed": round(cam.speed_mps * 100),
                    "longitudinal_acceleration": round(cam.accel_mps2 * 10),
                    "vehicle_length": round(LENGTH_M * 10),
                },
            },
        }


class Vanetza:
    """Writes only the fields that v2x reads. A real Vanetza-NAP asks for more."""

    hears = "vanetza/out/cam"
    sends = "vanetza/in/cam"

    def read(self, text: str) -> Cam:
        envelope = json.loads(text)
        parameters = envelope["fields"]["cam"]["camParameters"]
        position = parameters["basicContainer"]["referencePosition"]
        motion = parameters["highFrequencyContainer"]["basicVehicleContainerHighFrequency"]
        # The timestamp is the time of reception.
        received_ms = round((envelope["timestamp"] - ITS_EPOCH_S) * 1000)
        age_ms = (received_ms - envelope["fields"]["cam"]["generationDeltaTime"]) % 65536
        return Cam(
            envelope["stationID"],
            envelope["timestamp"] - age_ms / 1000,
            position["latitude"],
            position["longitude"],
            motion["heading"]["headingValue"],
            motion["speed"]["speedValue"],
        )

    def write(self, cam: Cam) -> object:
        motion = {
            "heading": {"headingValue": cam.heading},
            "speed": {"speedValue": cam.speed_mps},
            "longitudinalAcceleration": {"value": cam.accel_mps2},
            "vehicleLength": {"vehicleLengthValue": LENGTH_M},
        }
        position = {"latitude": cam.latitude, "longitude": cam.longitude}
        return {
            "stationId": cam.station,
            "generationDeltaTime": cam.delta_time_ms(),
            "camParameters": {
                "basicContainer": {"stationType": 5, "referencePosition": position},
                "highFrequencyContainer": {"basicVehicleContainerHighFrequency": motion},
            },
        }


def wait_for_first_vehicle(dialect: ItsClient | Vanetza, broker: list[str]) -> Cam:
    with subprocess.Popen(["mosquitto_sub", *broker, "-t", dialect.hears], stdout=subprocess.PIPE, text=True) as sub:
        try:
            for line in sub.stdout or ():
                cam = dialect.read(line)
                if cam.station == FIRST_VEHICLE:
                    return cam
        finally:
            sub.terminate()
    raise SystemExit("No CAM came. Check --host and --port.")


def driven(start: Cam, now_s: float, cruise_s: float, brake_mps2: float) -> Cam:
    elapsed_s = now_s - start.time_s
    braking_s = min(max(0.0, elapsed_s - cruise_s), start.speed_mps / brake_mps2)
    speed_mps = max(0.0, start.speed_mps - brake_mps2 * braking_s)
    distance_m = start.speed_mps * min(elapsed_s, cruise_s) + (start.speed_mps + speed_mps) / 2 * braking_s
    accel_mps2 = -brake_mps2 if braking_s > 0 and speed_mps > 1e-9 else 0.0
    return replace(start.moved(distance_m), time_s=now_s, speed_mps=speed_mps, accel_mps2=accel_mps2)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--dialect", choices=["its-client", "vanetza"], default="its-client")
    parser.add_argument("--host", default="127.0.0.1")
    parser.add_argument("--port", default="1883")
    parser.add_argument("--gap", type=float, default=22, help="metres from bumper to bumper at the start")
    parser.add_argument("--cruise", type=float, default=3, help="seconds until it brakes")
    parser.add_argument("--brake", type=float, default=4, help="in m/s2")
    parser.add_argument("--duration", type=float, default=20, help="seconds until it falls silent")
    options = parser.parse_args()
    if options.brake <= 0:
        parser.error("--brake must be above zero")
    dialect: ItsClient | Vanetza = Vanetza() if options.dialect == "vanetza" else ItsClient()
    broker = ["-h", options.host, "-p", options.port]

    start = replace(wait_for_first_vehicle(dialect, broker).moved(options.gap + LENGTH_M), station=STATION)
    publisher = ["mosquitto_pub", *broker, "-t", dialect.sends, "-l"]
    with subprocess.Popen(publisher, stdin=subprocess.PIPE, text=True) as pub:
        while (now_s := time.time()) < start.time_s + options.duration:
            cam = driven(start, now_s, options.cruise, options.brake)
            print(json.dumps(dialect.write(cam)), file=pub.stdin, flush=True)
            time.sleep(PERIOD_S)


if __name__ == "__main__":
    main()
