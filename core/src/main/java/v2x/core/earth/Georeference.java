package v2x.core.earth;

import v2x.core.road.Pose;

/** Where a map lies on the Earth. */
public interface Georeference {
    /** Where a pose on the map lies on the Earth. */
    GeoPose toEarth(Pose pose);

    /** The inverse of {@link #toEarth}. */
    Pose toMap(GeoPose place);
}
