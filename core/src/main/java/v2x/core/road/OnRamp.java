package v2x.core.road;

import java.util.List;
import org.jspecify.annotations.Nullable;
import v2x.core.config.Key;
import v2x.core.config.TypeName;
import v2x.core.units.Dimension;

/** A main line along the x axis, and a ramp that curves into it from the right at the map's origin. */
@TypeName(value = "on-ramp", doc = "lanes main and ramp, which join at merge_at")
@SuppressWarnings("deprecation") // Merge declares mergeAtM too, and there it is not deprecated
public record OnRamp(
        @Key(
                value = "merge_at",
                unit = Dimension.LENGTH,
                fallback = "600m",
                doc = "the position at which the lanes join")
        double mergeAtM,

        @Key(
                value = "radius",
                unit = Dimension.LENGTH,
                fallback = "1000m",
                min = 10,
                doc = "the radius of the ramp's curve")
        double radiusM,

        @Key(
                value = "merge_from",
                unit = Dimension.LENGTH,
                fallback = Key.ABSENT,
                doc = "the start of an acceleration lane, which drivers must leave before merge_at")
        @Nullable
        Double mergeFromM,

        @Key(value = "ramp_limit", fallback = Key.ABSENT, doc = "a speed limit on the first part of the ramp") @Nullable
        RampLimit rampLimit)
        implements Road, Merge {
    public static final String RAMP = "ramp";
    private static final double LANE_WIDTH_M = 3.5;

    public record RampLimit(
            @Key(value = "speed", unit = Dimension.SPEED, positive = true, doc = "the limit")
            double speedMps,

            @Key(value = "until", unit = Dimension.LENGTH, doc = "the position at which it ends")
            double untilM) {}

    public OnRamp {
        if (mergeFromM != null && mergeFromM > mergeAtM - 10) {
            throw new IllegalArgumentException("merge_from must lie at least 10m before merge_at. Move it back.");
        }
    }

    @Override
    public double mergeStartM() {
        return mergeFromM == null ? mergeAtM : mergeFromM;
    }

    @Override
    public double rampSpeedMps(double positionM, double wantedMps) {
        return rampLimit != null && positionM < rampLimit.untilM()
                ? Math.min(wantedMps, rampLimit.speedMps())
                : wantedMps;
    }

    @Override
    public List<String> lanes() {
        return List.of(MAIN, RAMP);
    }

    @Override
    public double curvaturePerM(String originLane, double positionM) {
        double beforeM = mergeStartM() - positionM;
        return originLane.equals(RAMP) && beforeM > 0 && beforeM <= arcM() ? -1 / radiusM : 0;
    }

    @Override
    public Pose centreAt(String originLane, double positionM) {
        if (!originLane.equals(RAMP) || positionM >= mergeAtM) {
            return new Pose(positionM - mergeAtM, 0, 0);
        }
        double besideM = mergeFromM == null ? 0 : -LANE_WIDTH_M;
        double beforeM = mergeStartM() - positionM;
        if (beforeM <= 0) {
            return new Pose(positionM - mergeAtM, besideM, 0);
        }
        Pose onArc = new Pose(mergeStartM() - mergeAtM, besideM, 0).along(-Math.min(beforeM, arcM()), -1 / radiusM);
        return beforeM <= arcM() ? onArc : onArc.along(arcM() - beforeM, 0);
    }

    /** The ramp turns through a right angle at most, and is straight before that. */
    private double arcM() {
        return radiusM * Math.PI / 2;
    }
}
