package v2x.core.message;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;
import v2x.core.config.TypeName;

/**
 * Where a vehicle has been and means to go. Both lists are empty while it drives without a plan.
 *
 * @param maxBrakeMps2 the hardest that it will ever brake, which its follower relies on
 * @param plan starts with the vehicle's present place
 */
@TypeName(value = Topics.TRAJECTORY, doc = "a vehicle's past and planned path")
public record PlannedPath(
        double positionM,
        double speedMps,
        double offsetM,
        double lengthM,
        double widthM,
        double maxBrakeMps2,
        List<Waypoint> history,
        List<Waypoint> plan)
        implements Payload {
    /** One place, the time of arrival there, and how much later that is than the vehicle ahead allows. */
    public record Waypoint(
            double positionM,
            double timeS,
            @JsonProperty("pace_s_per_m") double paceSPerM,
            double offsetM,
            double headwayErrorS) {}

    @Override
    public String kind() {
        return Topics.TRAJECTORY;
    }

    /** The same path, with every position counted from another zero. */
    public PlannedPath movedBy(double shiftM) {
        return new PlannedPath(
                positionM + shiftM,
                speedMps,
                offsetM,
                lengthM,
                widthM,
                maxBrakeMps2,
                moved(history, shiftM),
                moved(plan, shiftM));
    }

    private static List<Waypoint> moved(List<Waypoint> points, double shiftM) {
        return points.stream()
                .map(at -> new Waypoint(
                        at.positionM() + shiftM, at.timeS(), at.paceSPerM(), at.offsetM(), at.headwayErrorS()))
                .toList();
    }
}
