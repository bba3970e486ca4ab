package v2x.core.driving;

import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;

/** A {@link ControlLaw} that gives the speed as a function of time, such as a recorded trip. */
public interface PrescribedSpeed {
    /** The speed at time zero, with which a vehicle starts unless it has one of its own. Empty if any will do. */
    OptionalDouble startMps();

    /** The most that it asks of a vehicle which starts at {@code ownMps}, from time zero to {@code untilS}. */
    Peaks peaks(double ownMps, double untilS);

    /** Braking is a positive number, and a jump in speed needs an infinite one. */
    record Peaks(double speedMps, double accelMps2, double brakeMps2) {
        /** Of straight lines between points in order of time, with the first speed held before them. */
        public static Peaks ofLines(
                int points, IntToDoubleFunction timeS, IntToDoubleFunction speedMps, double untilS) {
            double topMps = speedMps.applyAsDouble(0);
            double accelMps2 = 0;
            double brakeMps2 = 0;
            for (int i = 1; i < points && timeS.applyAsDouble(i - 1) < untilS; i++) {
                double fromS = timeS.applyAsDouble(i - 1);
                double spanS = timeS.applyAsDouble(i) - fromS;
                double changeMps = speedMps.applyAsDouble(i) - speedMps.applyAsDouble(i - 1);
                if (changeMps != 0) {
                    double shareDriven = Math.min(1, (untilS - fromS) / spanS);
                    topMps = Math.max(topMps, speedMps.applyAsDouble(i - 1) + shareDriven * changeMps);
                    accelMps2 = Math.max(accelMps2, changeMps / spanS);
                    brakeMps2 = Math.max(brakeMps2, -changeMps / spanS);
                }
            }
            return new Peaks(topMps, accelMps2, brakeMps2);
        }
    }
}
