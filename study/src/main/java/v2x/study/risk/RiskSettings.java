package v2x.study.risk;

import java.util.Locale;
import v2x.core.InputException;

/**
 * How much work an answer gets.
 *
 * @param runs how many runs an estimate holds at a time
 * @param floor the probability below which an estimate splits no further
 * @param seed another gives an independent answer
 */
public record RiskSettings(int estimates, int runs, double floor, long seed) {
    private static final int MOST_ESTIMATES = 10_000;
    private static final int MOST_RUNS = 100_000;
    private static final long MOST_SEED = 1_000_000;

    public RiskSettings {
        requireWithin("--estimates", estimates, 2, MOST_ESTIMATES);
        requireWithin("--runs", runs, 10, MOST_RUNS);
        requireWithin("--seed", seed, 1, MOST_SEED);
        if (!(floor >= 1e-100 && floor < 1)) {
            throw new InputException(
                    "--floor is " + floor + ", but must be at least 1e-100 and below 1, such as 1e-9.");
        }
    }

    private static void requireWithin(String flag, long value, long least, long most) {
        if (value < least || value > most) {
            throw new InputException(String.format(
                    Locale.ROOT, "%s is %d, but must lie between %,d and %,d.", flag, value, least, most));
        }
    }

    /** Under the first seed these are a sweep's: 1, 2, 3 and so on. No two answers share one. */
    long rootSeed(int estimate, int run) {
        return (seed - 1) * MOST_ESTIMATES * MOST_RUNS + (long) estimate * runs + run + 1;
    }
}
