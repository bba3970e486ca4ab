package v2x.core.node;

import java.util.List;
import v2x.core.scenario.VehicleSpec;

/** The extremes among a run's vehicles. Sensors cannot tell what another vehicle can do, so a guard assumes these. */
public record FleetLimits(double weakestBrakeMps2, double hardestAccelMps2, double longestLagS, double longestLengthM) {
    /** Of these vehicles. */
    public static FleetLimits of(List<VehicleSpec> vehicles) {
        return new FleetLimits(
                vehicles.stream().mapToDouble(VehicleSpec::maxBrakeMps2).min().orElse(1),
                vehicles.stream().mapToDouble(VehicleSpec::maxAccelMps2).max().orElse(0),
                vehicles.stream().mapToDouble(VehicleSpec::lagS).max().orElse(0),
                vehicles.stream().mapToDouble(VehicleSpec::lengthM).max().orElse(0));
    }
}
