package v2x.control.lateral;

/** Where a vehicle is across its centre line, its heading relative to that line, and the angle of its front wheels. */
record LateralState(double offsetM, double headingErrorRad, double steeringRad) {
    LateralState {
        if (!Double.isFinite(offsetM + headingErrorRad + steeringRad)) {
            throw new IllegalArgumentException("need finite values, got " + offsetM + " m, " + headingErrorRad
                    + " rad and " + steeringRad + " rad");
        }
    }
}
