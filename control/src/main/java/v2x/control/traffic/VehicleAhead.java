package v2x.control.traffic;

import v2x.core.driving.Reading;
import v2x.core.driving.Situation;
import v2x.core.driving.Surroundings;

/** A vehicle to stay behind, moved on from the sensors' last sample to now. The gap is bumper to bumper. */
record VehicleAhead(double gapM, double speedMps, double lengthM, boolean human) {
    static VehicleAhead of(Reading reading, boolean human, Situation now) {
        double ageS = now.readingsAgeS();
        return new VehicleAhead(
                reading.positionAfterM(ageS) - reading.lengthM() - now.positionM(),
                reading.speedAfterMps(ageS),
                reading.lengthM(),
                human);
    }

    static VehicleAhead of(Surroundings.Seen seen, Situation now) {
        return of(seen.reading(), !seen.connected(), now);
    }
}
