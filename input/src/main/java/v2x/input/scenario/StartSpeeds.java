package v2x.input.scenario;

import java.util.List;
import java.util.OptionalDouble;
import v2x.core.driving.PrescribedSpeed;
import v2x.core.scenario.VehicleSpec;
import v2x.core.units.Dimension;
import v2x.input.config.ConfigBinder;
import v2x.input.config.RecordKeys;
import v2x.input.config.YamlValue.Fields;

/** Gives a vehicle whose speed is left out the one with which its trace, profile or sine begins. */
final class StartSpeeds {
    private static final String KEY = "speed";

    /** The most that the key takes, so that the saved scenario can be read again. */
    private static final double MOST_MPS = 1000;

    private StartSpeeds() {}

    /** The vehicles, which this binder made, each with its speed. */
    static List<VehicleSpec> filledIn(List<VehicleSpec> vehicles, ConfigBinder binder) {
        return vehicles.stream()
                .map(vehicle -> {
                    OptionalDouble startMps = prescribedMps(vehicle, binder);
                    return startMps.isEmpty() ? vehicle : RecordKeys.with(vehicle, KEY, startMps.getAsDouble());
                })
                .toList();
    }

    /** The keys of a follower in a platoon or chain, which starts as fast as such a leader. */
    static Fields behind(Fields leader, Fields follower, Fields document, ConfigBinder silent) {
        OptionalDouble startMps = prescribedMps(PlatoonShorthand.sample(document, leader, silent), silent);
        if (startMps.isEmpty()) {
            return follower;
        }
        VehicleSpec own = PlatoonShorthand.sample(document, follower, silent);
        return silent.isWritten(own, KEY) || prescribedMps(own, silent).isPresent()
                ? follower
                : follower.withText(KEY, Dimension.SPEED.format(startMps.getAsDouble()));
    }

    private static OptionalDouble prescribedMps(VehicleSpec vehicle, ConfigBinder binder) {
        return vehicle.controller() instanceof PrescribedSpeed law && !binder.isWritten(vehicle, KEY)
                ? law.startMps().stream().map(mps -> Math.min(mps, MOST_MPS)).findFirst()
                : OptionalDouble.empty();
    }
}
