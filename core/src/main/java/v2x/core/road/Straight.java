package v2x.core.road;

import v2x.core.config.TypeName;

/** One endless lane along the x axis. */
@TypeName(value = "straight", doc = "one endless lane, named main")
public record Straight() implements Road {
    @Override
    public Pose centreAt(String originLane, double positionM) {
        return new Pose(positionM, 0, 0);
    }
}
