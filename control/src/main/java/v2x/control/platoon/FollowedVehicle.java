package v2x.control.platoon;

import java.util.List;
import org.jspecify.annotations.Nullable;
import v2x.core.driving.Contact;
import v2x.core.driving.Reading;
import v2x.core.driving.Situation;

/**
 * The vehicle to follow. Gap and speed are the sensor's where it sees that vehicle, and the radio's otherwise.
 *
 * @param predecessor its messages, or null if none has come or it is not in the order, as after a cut-in
 * @param leader the farthest vehicle listened to, or the predecessor until that is heard; null with the predecessor
 */
record FollowedVehicle(
        double gapM,
        double speedMps,
        double lengthM,
        @Nullable Contact predecessor,
        @Nullable Contact leader) {
    /** The nearer of the vehicle in sight and the predecessor in the order, or null if neither is known. */
    static @Nullable FollowedVehicle of(Situation now) {
        List<Contact> ahead = now.ahead();
        FollowedVehicle seen = seen(now);
        if (ahead.isEmpty() || ahead.get(0).placesAhead() != 1 || !ahead.get(0).heard()) {
            return seen;
        }
        Contact predecessor = ahead.get(0);
        Contact farthest = ahead.get(ahead.size() - 1);
        Contact leader = farthest.heard() ? farthest : predecessor;
        Reading reading = now.readings().ahead();
        if (seen != null && reading != null && reading.id().equals(predecessor.id())) {
            return new FollowedVehicle(seen.gapM, seen.speedMps, seen.lengthM, predecessor, leader);
        }
        double lengthM = predecessor.last().lengthM();
        double gapM = predecessor.positionM() - lengthM - now.positionM();
        return seen != null && seen.gapM < gapM
                ? seen
                : new FollowedVehicle(gapM, predecessor.speedMps(), lengthM, predecessor, leader);
    }

    /** By the sensor alone. */
    static @Nullable FollowedVehicle seen(Situation now) {
        Reading reading = now.readings().ahead();
        if (reading == null) {
            return null;
        }
        double ageS = now.readingsAgeS();
        double gapM = reading.positionAfterM(ageS) - reading.lengthM() - now.positionM();
        return new FollowedVehicle(gapM, reading.speedAfterMps(ageS), reading.lengthM(), null, null);
    }
}
