"""One vehicle's controller as a TraCI client. Arguments: port, exchanges, place from 1. Prints its loop's seconds."""

import importlib
import sys
import time


def main() -> None:
    port, exchanges, place = map(int, sys.argv[1:])
    traci = importlib.import_module("traci")  # SUMO's own package, which has no types
    traci.init(port, host="127.0.0.1")
    traci.setOrder(place)
    traci.simulationStep(0.1)
    own, ahead = f"v{place}", f"v{max(1, place - 1)}"
    # Subscribed values come with each step's answer, which is TraCI's fastest way to read.
    for vehicle in (own, ahead):
        traci.vehicle.subscribe(vehicle, (traci.constants.VAR_LANEPOSITION, traci.constants.VAR_SPEED))
    start_s = time.perf_counter()
    for exchange in range(exchanges):
        traci.vehicle.setSpeed(own, traci.vehicle.getSubscriptionResults(ahead)[traci.constants.VAR_SPEED])
        traci.simulationStep(0.1 * (exchange + 2))
    print(time.perf_counter() - start_s)
    traci.close()


main()
