package v2x.control.traffic;

import java.util.OptionalDouble;
import v2x.core.scenario.VehicleSpec;

/** What the laws that follow by {@link GippsModel} have in common. */
public interface GippsLaw extends DriverLaw {
    GippsModel model();

    @Override
    default OptionalDouble steadyGapM(double speedMps, double lengthAheadM) {
        return OptionalDouble.of(model().restGapM() + 1.5 * model().reactionS() * speedMps);
    }

    @Override
    default double entrySpeedMps(VehicleSpec vehicle, double gapM, double aheadMps, double lengthAheadM) {
        return model().entrySpeedMps(vehicle.speedMps(), gapM, aheadMps);
    }
}
