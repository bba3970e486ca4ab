package v2x.core.node;

import java.util.List;
import java.util.Objects;
import v2x.core.scenario.VehicleSpec;

/**
 * The extremes among a run's vehicles. Sensors cannot tell what another vehicle can do, so a guard assumes these.
 *
 * @param statesMayBeWrong whether any vehicle has a GNSS error or falsifies what it sends
 */
public record FleetLimits(
        double weakestBrakeMps2,
        double hardestAccelMps2,
        double longestLagS,
        double longestLengthM,
        double longestDeadTimeS,
        boolean statesMayBeWrong) {
    /** Of vehicles that have no dead time, and send their true states. */
    public FleetLimits(double weakestBrakeMps2, double hardestAccelMps2, double longestLagS, double longestLengthM) {
        this(weakestBrakeMps2, hardestAccelMps2, longestLagS, longestLengthM, 0, false);
    }

    /** Of these vehicles. */
    public static FleetLimits of(List<VehicleSpec> vehicles) {
        return of(vehicles, false);
    }

    static FleetLimits of(List<VehicleSpec> vehicles, boolean anyFalsifies) {
        return new FleetLimits(
                vehicles.stream().mapToDouble(VehicleSpec::maxBrakeMps2).min().orElse(1),
                vehicles.stream().mapToDouble(VehicleSpec::maxAccelMps2).max().orElse(0),
                vehicles.stream().mapToDouble(VehicleSpec::lagS).max().orElse(0),
                vehicles.stream().mapToDouble(VehicleSpec::lengthM).max().orElse(0),
                vehicles.stream()
                        .mapToDouble(vehicle -> Objects.requireNonNullElse(vehicle.deadTimeS(), 0.0))
                        .max()
                        .orElse(0),
                anyFalsifies || vehicles.stream().anyMatch(vehicle -> vehicle.gnss() != null));
    }
}
