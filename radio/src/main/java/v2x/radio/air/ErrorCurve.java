package v2x.radio.air;

/** The chance of losing a frame by its SINR: linear in dB between points, and level beyond them. It never rises. */
public final class ErrorCurve {
    /** The bits of a double above these rise with its logarithm, in steps of at most 0.07 dB. */
    private static final int FINE_BITS = 46;

    private final double[] sinrsDb;
    private final double[] chances;

    // The chance at each such step. It settles nearly every draw without a logarithm.
    private final int firstStep;
    private final double[] chanceAtStep;

    public ErrorCurve(double[] sinrsDb, double[] chances) {
        this.sinrsDb = sinrsDb.clone();
        this.chances = chances.clone();
        firstStep = stepOf(Power.ratioOfDb(sinrsDb[0])) - 1;
        chanceAtStep = new double[stepOf(Power.ratioOfDb(sinrsDb[sinrsDb.length - 1])) + 3 - firstStep];
        for (int i = 0; i < chanceAtStep.length; i++) {
            chanceAtStep[i] = chance(Double.longBitsToDouble((long) (firstStep + i) << FINE_BITS));
        }
    }

    /** Whether a uniform draw lies below the chance. The SINR is a plain ratio. */
    boolean loses(double sinr, double draw) {
        int step = Math.max(0, Math.min(stepOf(sinr) - firstStep, chanceAtStep.length - 2));
        return draw < chanceAtStep[step] && (draw < chanceAtStep[step + 1] || draw < chance(sinr));
    }

    double chance(double sinr) {
        double db = 10 * StrictMath.log10(sinr);
        if (db <= sinrsDb[0]) {
            return chances[0];
        }
        for (int i = 1; i < sinrsDb.length; i++) {
            if (db <= sinrsDb[i]) {
                double share = (db - sinrsDb[i - 1]) / (sinrsDb[i] - sinrsDb[i - 1]);
                return chances[i - 1] + share * (chances[i] - chances[i - 1]);
            }
        }
        return chances[chances.length - 1];
    }

    private static int stepOf(double sinr) {
        return (int) (Double.doubleToRawLongBits(sinr) >>> FINE_BITS);
    }
}
