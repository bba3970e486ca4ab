package v2x.radio.air;

/** Path loss with exponent 2 up to a breakpoint and 4 beyond it, as in WINNER+ B1, and log-normal shadowing. */
final class Propagation {
    private static final double LOSS_AT_1_M_DB = 47.85;
    private static final double NEAREST_M = 3;

    /** Where the mean power is less than this share of the noise, a frame does not exist. */
    private static final double CUT_OFF = 0.1;

    private final double powerAt1M;
    private final double squaredBreakpointM2;
    private final double cutOffM;
    private final double[] shadowing = new double[NormalQuantiles.COUNT];

    Propagation(RadioKeys radio, long noise) {
        powerAt1M = (double) Power.ofDbm(radio.powerDbm() - LOSS_AT_1_M_DB);
        squaredBreakpointM2 = radio.breakpointM() * radio.breakpointM();
        cutOffM = distanceM(radio, CUT_OFF * (double) noise);
        for (int k = 0; k < shadowing.length; k++) {
            shadowing[k] = Power.ratioOfDb(radio.shadowingDb() * NormalQuantiles.at(k));
        }
    }

    /** Where the mean power has fallen to this. */
    static double distanceM(RadioKeys radio, double power) {
        double freeSpaceM = Math.sqrt((double) Power.ofDbm(radio.powerDbm() - LOSS_AT_1_M_DB) / power);
        return Math.min(freeSpaceM, Math.sqrt(freeSpaceM * radio.breakpointM()));
    }

    double cutOffM() {
        return cutOffM;
    }

    /** The power at a receiver, given a uniform draw for its shadowing. Squared distances spare a root and a logarithm. */
    long power(double squaredDistanceM2, double draw) {
        double squaredM2 = squaredDistanceM2 < NEAREST_M * NEAREST_M ? NEAREST_M * NEAREST_M : squaredDistanceM2;
        if (squaredM2 > cutOffM * cutOffM) {
            return 0;
        }
        double mean = squaredM2 <= squaredBreakpointM2
                ? powerAt1M / squaredM2
                : powerAt1M * squaredBreakpointM2 / (squaredM2 * squaredM2);
        return Math.min((long) (mean * shadowing[(int) (draw * NormalQuantiles.COUNT)]), Power.STRONGEST);
    }
}
