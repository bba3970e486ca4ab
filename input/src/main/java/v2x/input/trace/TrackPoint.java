package v2x.input.trace;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * A fix of a GPS track.
 *
 * @param speed in the file's unit, or NaN if it has none
 */
record TrackPoint(int line, @Nullable BigDecimal timeS, double latitudeDeg, double longitudeDeg, double speed) {
    // The WGS 84 ellipsoid.
    private static final double EQUATOR_RADIUS_M = 6_378_137;
    private static final double ECCENTRICITY_SQUARED = 6.69437999014e-3;

    /** On the plane that touches the ellipsoid midway, which is ample for fixes up to kilometres apart. */
    double distanceM(TrackPoint other) {
        double latitudeRad = StrictMath.toRadians((latitudeDeg + other.latitudeDeg) / 2);
        double sine = StrictMath.sin(latitudeRad);
        double w = 1 - ECCENTRICITY_SQUARED * sine * sine;
        double normalRadiusM = EQUATOR_RADIUS_M / StrictMath.sqrt(w);
        double meridianRadiusM = normalRadiusM * (1 - ECCENTRICITY_SQUARED) / w;
        double eastDeg = StrictMath.IEEEremainder(other.longitudeDeg - longitudeDeg, 360);
        return StrictMath.hypot(
                meridianRadiusM * StrictMath.toRadians(other.latitudeDeg - latitudeDeg),
                normalRadiusM * StrictMath.cos(latitudeRad) * StrictMath.toRadians(eastDeg));
    }
}
