package v2x.control.lateral;

/** The diagonal of Q, and R. A law with no steering angle in its state ignores {@code steering}. */
public record LateralWeights(double offset, double heading, double steering, double effort) {
    /** Q = I and R = 100. */
    public static final LateralWeights ELQR = new LateralWeights(1, 1, 1, 100);

    /** The lateral weights of the spatial MPC, so that the baseline is tuned like its rival. */
    public static final LateralWeights BASELINE = new LateralWeights(0.33, 0.1, 0, 1);

    public LateralWeights {
        boolean inRange = offset > 0 && heading >= 0 && steering >= 0 && effort > 0;
        if (!inRange || !Double.isFinite(offset + heading + steering + effort)) {
            throw new IllegalArgumentException("need offset > 0, heading >= 0, steering >= 0 and effort > 0, got "
                    + offset + ", " + heading + ", " + steering + " and " + effort);
        }
    }
}
