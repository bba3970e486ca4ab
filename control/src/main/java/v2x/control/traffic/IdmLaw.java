package v2x.control.traffic;

import v2x.core.driving.Controller;
import v2x.core.node.Briefing;
import v2x.core.scenario.VehicleSpec;

/** The two terms of the intelligent driver model of Treiber, Hennecke and Helbing (2000), with exponent 4. */
public interface IdmLaw extends DriverLaw {
    double speedMps();

    double accelMps2();

    double brakeMps2();

    double headwayS();

    double gapM();

    /** The acceleration from the free term and the following term. */
    double combinedMps2(double freeMps2, double followMps2);

    default double freeMps2(double v, double wantedMps) {
        double square = v * v / (wantedMps * wantedMps);
        return accelMps2() * (1 - square * square);
    }

    /** The following term, which tends to {@link #accelMps2} as the gap grows. */
    default double followMps2(double toLeaderM, double v, double leaderMps) {
        double wantedM =
                gapM() + Math.max(0, v * headwayS() + v * (v - leaderMps) / (2 * Math.sqrt(accelMps2() * brakeMps2())));
        double ratio = wantedM / Math.max(toLeaderM, 0.1);
        return accelMps2() * (1 - ratio * ratio);
    }

    @Override
    default double entrySpeedMps(VehicleSpec vehicle, double toLeaderM, double aheadMps, double lengthAheadM) {
        double topMps = Math.min(vehicle.speedMps(), speedMps());
        double fitMps = (toLeaderM - gapM()) / headwayS();
        return fitMps < Math.min(topMps, aheadMps)
                ? Double.NaN
                : Math.min(
                        Math.min(topMps, fitMps),
                        Math.sqrt(aheadMps * aheadMps + 2 * brakeMps2() * headwayS() * fitMps));
    }

    @Override
    default Controller start(VehicleSpec vehicle, Briefing briefing) {
        return new IdmDriver(this, IdmDriver.HUMAN_YIELD_MPS2, LeaderSelection.HUMAN_REACTION_S, vehicle, briefing);
    }
}
