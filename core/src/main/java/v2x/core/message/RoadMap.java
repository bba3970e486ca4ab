package v2x.core.message;

import v2x.core.road.PathRoad;

/** A roadside unit's broadcast of the whole road. */
public record RoadMap(PathRoad road) implements Payload {
    @Override
    public String kind() {
        return Topics.ROAD;
    }
}
