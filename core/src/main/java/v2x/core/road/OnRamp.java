package v2x.core.road;

import java.util.List;
import v2x.core.config.Key;
import v2x.core.config.TypeName;
import v2x.core.units.Dimension;

/** A main line along the x axis, and a ramp that curves into it from the right at the map's origin. */
@TypeName(value = "on-ramp", doc = "lanes main and ramp, which join at merge_at")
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
        double radiusM)
        implements Road {
    public static final String RAMP = "ramp";

    @Override
    public List<String> lanes() {
        return List.of(MAIN, RAMP);
    }

    @Override
    public double curvaturePerM(String originLane, double positionM) {
        double beforeM = mergeAtM - positionM;
        return originLane.equals(RAMP) && beforeM > 0 && beforeM <= arcM() ? -1 / radiusM : 0;
    }

    @Override
    public Pose centreAt(String originLane, double positionM) {
        double beforeM = mergeAtM - positionM;
        if (!originLane.equals(RAMP) || beforeM <= 0) {
            return new Pose(positionM - mergeAtM, 0, 0);
        }
        Pose onArc = new Pose(0, 0, 0).along(-Math.min(beforeM, arcM()), -1 / radiusM);
        return beforeM <= arcM() ? onArc : onArc.along(arcM() - beforeM, 0);
    }

    /** The ramp turns through a right angle at most, and is straight before that. */
    private double arcM() {
        return radiusM * Math.PI / 2;
    }
}
