package v2x.core.road;

import org.jspecify.annotations.Nullable;

/**
 * What a {@link Road} also implements if a ramp joins its main lane. Each of its other lanes is then a ramp: a
 * carriageway of its own, whose positions are counted so that it reaches the merge at {@link #mergeAtM} too.
 */
public interface Merge {
    /** The position at which the ramp ends. */
    double mergeAtM();

    /** The start of the acceleration lane, or {@link #mergeAtM} if there is none. */
    default double mergeStartM() {
        return mergeAtM();
    }

    /** Whether the ramp runs beside the main lane before it ends, so that its vehicles must change lane. */
    default boolean hasAccelerationLane() {
        return mergeStartM() < mergeAtM();
    }

    /** Whether a vehicle from the ramp has come far enough to change lane. Never without an acceleration lane. */
    default boolean reachedAccelerationLane(double positionM) {
        return hasAccelerationLane() && positionM >= mergeStartM();
    }

    /** The ramp's speed limit as programs are shown it, or null. */
    default OnRamp.@Nullable RampLimit rampLimit() {
        return null;
    }

    /** The speed that a driver on the ramp wants, lowered to the speed limit there. */
    default double rampSpeedMps(double positionM, double wantedMps) {
        return wantedMps;
    }

    /** A road's merge, or null. It also finds one that a road gives by the deprecated methods of {@link Road}. */
    @SuppressWarnings("deprecation")
    static @Nullable Merge of(Road road) {
        if (road instanceof Merge merge) {
            return merge;
        }
        if (!Double.isFinite(road.mergeAtM())) {
            return null;
        }
        return new Merge() {
            @Override
            public double mergeAtM() {
                return road.mergeAtM();
            }

            @Override
            public double mergeStartM() {
                return Math.min(road.mergeAtM(), road.laneChangeFromM());
            }

            @Override
            public double rampSpeedMps(double positionM, double wantedMps) {
                return Math.min(wantedMps, road.rampLimitMps(positionM));
            }
        };
    }
}
