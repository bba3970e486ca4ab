package v2x.world;

import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import v2x.core.message.VehicleState;
import v2x.core.road.Road;
import v2x.core.scenario.Demand;

/** A light on the ramp, switched by a detector at its stop line. It uses no radio, so it is part of the world. */
final class RampMeter {
    private static final double DETECTOR_M = 10;
    private static final double STANDING_MPS = 1;

    private final Demand demand;
    private final Demand.Meter meter;
    private final TrafficState traffic;
    /** The vehicles that have had their green light, and are not past the line yet. */
    private final Set<String> released = new HashSet<>();

    private double nextGreenS;

    RampMeter(Demand demand, Demand.Meter meter, TrafficState traffic) {
        this.demand = demand;
        this.meter = meter;
        this.traffic = traffic;
    }

    void advance(double timeS) {
        for (int place = 0; place < traffic.size(); place++) {
            int vehicle = traffic.at(place);
            VehicleState state = traffic.state(vehicle);
            if (state.positionM() > meter.positionM()) {
                released.remove(traffic.spec(vehicle).id());
            } else if (redLightM(vehicle) != null) {
                if (timeS >= nextGreenS
                        && state.positionM() > meter.positionM() - DETECTOR_M
                        && state.speedMps() < STANDING_MPS) {
                    released.add(traffic.spec(vehicle).id());
                    nextGreenS = timeS + 1 / meter.inflow().admittedPerS(demand.nominalPerS(Road.MAIN, timeS)) - 1e-9;
                }
                return;
            }
        }
    }

    /** The stop line, if the light is red for this vehicle. */
    @Nullable
    Double redLightM(int vehicle) {
        boolean held = !traffic.inStream(vehicle)
                && traffic.state(vehicle).positionM() <= meter.positionM()
                && !released.contains(traffic.spec(vehicle).id());
        return held ? meter.positionM() : null;
    }
}
