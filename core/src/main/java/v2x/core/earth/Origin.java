package v2x.core.earth;

import java.util.function.Consumer;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicData;
import org.jspecify.annotations.Nullable;
import v2x.core.config.Key;
import v2x.core.road.Pose;
import v2x.core.units.Dimension;

/**
 * Places the map on the Earth, by the azimuthal equidistant projection. Distance and bearing from the origin are exact, so
 * the x axis is a geodesic and a straight road keeps its length however far it goes.
 */
public record Origin(
        @Key(
                value = "latitude",
                unit = Dimension.LATITUDE,
                min = -85,
                max = 85,
                doc = "of the map's origin, in degrees north")
        double latitudeDeg,

        @Key(
                value = "longitude",
                unit = Dimension.LONGITUDE,
                min = -180,
                max = 180,
                doc = "of the map's origin, in degrees east")
        double longitudeDeg,

        @Key(
                value = "heading",
                unit = Dimension.BEARING,
                fallback = "90deg",
                min = -360,
                max = 360,
                doc = "of the map's x axis, in degrees clockwise from north")
        double headingDeg)
        implements Georeference {

    /** The scenario's origin, or else 0 N, 0 E with a warning that ends in {@code fix}. */
    public static Origin orNullIsland(@Nullable Origin origin, String fix, Consumer<String> warn) {
        if (origin != null) {
            return origin;
        }
        warn.accept("the scenario has no origin, so its road lies in the sea at 0 N, 0 E. " + fix);
        return new Origin(0, 0, 90);
    }

    @Override
    public GeoPose toEarth(Pose pose) {
        double bearingDeg = headingDeg - Math.toDegrees(Math.atan2(pose.yM(), pose.xM()));
        GeodesicData line =
                Geodesic.WGS84.Direct(latitudeDeg, longitudeDeg, bearingDeg, Math.hypot(pose.xM(), pose.yM()));
        return new GeoPose(
                line.lat2,
                line.lon2,
                compassDeg(headingDeg + convergenceDeg(line) - Math.toDegrees(pose.headingRad())));
    }

    @Override
    public Pose toMap(GeoPose place) {
        GeodesicData line =
                Geodesic.WGS84.Inverse(latitudeDeg, longitudeDeg, place.latitudeDeg(), place.longitudeDeg());
        double directionRad = Math.toRadians(headingDeg - line.azi1);
        return new Pose(
                line.s12 * Math.cos(directionRad),
                line.s12 * Math.sin(directionRad),
                Math.toRadians(Math.IEEEremainder(headingDeg + convergenceDeg(line) - place.headingDeg(), 360)));
    }

    /** The same direction, from 0 up to 360. */
    public static double compassDeg(double degrees) {
        return (degrees % 360 + 360) % 360;
    }

    /** Meridians are not parallel, so a straight line's bearing changes along it. */
    private static double convergenceDeg(GeodesicData line) {
        return line.azi2 - line.azi1;
    }
}
