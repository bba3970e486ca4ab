package v2x.core.message;

import org.jspecify.annotations.Nullable;
import v2x.core.config.TypeName;
import v2x.core.road.LaneLayout;
import v2x.core.road.PathRoad;
import v2x.core.road.Road;

/** A roadside unit's broadcast of the whole road. */
@TypeName(value = Topics.ROAD, doc = "the whole road, from a roadside unit")
public record RoadMap(PathRoad road) implements Payload {
    /** What roadside units broadcast of a road, or null. */
    public static @Nullable RoadMap of(Road road) {
        LaneLayout layout = LaneLayout.of(road);
        return layout == null ? null : layout.map();
    }

    @Override
    public String kind() {
        return Topics.ROAD;
    }
}
