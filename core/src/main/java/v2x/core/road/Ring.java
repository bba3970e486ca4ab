package v2x.core.road;

import v2x.core.config.Key;
import v2x.core.config.TypeName;
import v2x.core.units.Dimension;

/** One lane round a circle, anticlockwise from the map's origin. A position counts on from lap to lap. */
@TypeName(value = "ring", doc = "one lane round a circle, on which the first vehicle follows the last")
public record Ring(
        @Key(
                value = "length",
                unit = Dimension.LENGTH,
                min = 10,
                max = 1e9,
                doc = "the distance round the ring, such as 800m")
        double lapM)
        implements Road {

    @Override
    public double curvaturePerM(String originLane, double positionM) {
        return 2 * Math.PI / lapM;
    }

    @Override
    public Pose centreAt(String originLane, double positionM) {
        return new Pose(0, 0, 0).along(withinLapM(positionM), curvaturePerM(originLane, positionM));
    }
}
