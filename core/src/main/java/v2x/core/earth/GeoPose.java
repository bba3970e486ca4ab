package v2x.core.earth;

/** A place on the Earth and a direction, clockwise from true north. */
public record GeoPose(double latitudeDeg, double longitudeDeg, double headingDeg) {}
