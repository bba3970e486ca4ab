package v2x.radio.air;

/** Powers as whole units of 10<sup>-18</sup> mW, whose sums are exact. */
public final class Power {
    /** -10 dBm. No frame arrives stronger, which leaves room in a {@code long} for sums. */
    static final long STRONGEST = 100_000_000_000_000_000L;

    private static final double UNITS_PER_MW = 1e18;

    private Power() {}

    public static long ofDbm(double dbm) {
        return Math.round(UNITS_PER_MW * ratioOfDb(dbm));
    }

    public static double ratioOfDb(double db) {
        return StrictMath.pow(10, db / 10);
    }
}
