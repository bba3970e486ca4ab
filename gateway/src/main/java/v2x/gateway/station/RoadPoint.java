package v2x.gateway.station;

import org.jspecify.annotations.Nullable;
import v2x.core.road.Pose;
import v2x.core.road.Road;

/** A place and direction relative to a road's centre line. */
record RoadPoint(double positionM, double offsetM, double headingRad) {
    /** Short enough to part the two nearest points of the tightest curve that a car can drive. */
    private static final double STEP_M = 5;

    private static final int HALVINGS = 16;
    private static final double TIE_M = 0.01;

    /**
     * The nearest point of the centre line within {@code reachM} of {@code aroundM} from which the pose lies at a right angle.
     * Where the road passes a place twice, it is the one nearer to {@code aroundM}.
     */
    static @Nullable RoadPoint of(Pose pose, Road road, String lane, double aroundM, double reachM) {
        RoadPoint best = null;
        boolean wasAhead = false;
        for (double positionM = aroundM - reachM; positionM < aroundM + reachM + STEP_M; positionM += STEP_M) {
            boolean ahead = isAhead(pose, road.centreAt(lane, positionM));
            if (wasAhead && !ahead) {
                RoadPoint found = between(pose, road, lane, positionM - STEP_M, positionM);
                if (Math.abs(found.positionM - aroundM) <= reachM && (best == null || found.beats(best, aroundM))) {
                    best = found;
                }
            }
            wasAhead = ahead;
        }
        return best;
    }

    private boolean beats(RoadPoint other, double aroundM) {
        double nearerM = Math.abs(other.offsetM) - Math.abs(offsetM);
        return Math.abs(nearerM) > TIE_M
                ? nearerM > 0
                : Math.abs(positionM - aroundM) < Math.abs(other.positionM - aroundM);
    }

    private static RoadPoint between(Pose pose, Road road, String lane, double fromM, double toM) {
        double middleM = (fromM + toM) / 2;
        double stepM = (toM - fromM) / 4;
        for (int i = 0; i < HALVINGS; i++) {
            middleM += isAhead(pose, road.centreAt(lane, middleM)) ? stepM : -stepM;
            stepM /= 2;
        }
        Pose centre = road.centreAt(lane, middleM);
        return new RoadPoint(
                middleM,
                (pose.yM() - centre.yM()) * Math.cos(centre.headingRad())
                        - (pose.xM() - centre.xM()) * Math.sin(centre.headingRad()),
                Math.IEEEremainder(pose.headingRad() - centre.headingRad(), 2 * Math.PI));
    }

    private static boolean isAhead(Pose pose, Pose centre) {
        return (pose.xM() - centre.xM()) * Math.cos(centre.headingRad())
                        + (pose.yM() - centre.yM()) * Math.sin(centre.headingRad())
                > 0;
    }
}
