package v2x.core.channel;

import org.jspecify.annotations.Nullable;

/**
 * Chance as a pure function of seed, sender, receiver, kind, send tick and purpose. Links are therefore independent of
 * each other and of the order in which messages arrive.
 *
 * @param keys null unless the scenario has {@code reseed}. A draw then takes the key of its tick, so one that is numbered
 *     in another way must come from {@link #asOf}
 */
public record Dice(long key, @Nullable Seeds keys) {
    private static final long GOLDEN_GAMMA = 0x9e3779b97f4a7c15L;

    /** {@link Transmission#drawNumber} has its tick in these. */
    private static final long TICK_BITS = 0xffff_ffffL;

    /** With one key for the whole run. */
    public Dice(long key) {
        this(key, null);
    }

    public static Dice of(long seed, String... names) {
        long key = mix(seed);
        for (String name : names) {
            for (int i = 0; i < name.length(); i++) {
                key = mix(key ^ name.charAt(i));
            }
            key = mix(~key); // so that ("ab", "c") differs from ("a", "bc")
        }
        return new Dice(key);
    }

    /** Dice that are independent of these, and of those for any other purpose. */
    public Dice forPurpose(String purpose) {
        Dice root = of(key, purpose);
        return keys == null ? root : new Dice(root.key, keys.map(each -> of(each, purpose).key));
    }

    /** The dice of the seed that holds at a time of the run, whatever number a draw is then given. */
    public Dice asOf(long nanos) {
        return keys == null ? this : new Dice(keys.atNanos(nanos));
    }

    /** Since when the seed of {@link #asOf} has held: zero for the scenario's own. */
    public long seededAtNanos(long nanos) {
        return keys == null ? 0 : keys.sinceNanos(nanos);
    }

    private long keyAt(long tick) {
        return keys == null ? key : keys.at(tick & TICK_BITS);
    }

    /** Uniform in [0, 1). */
    public double uniform(long tick) {
        return (mix(keyAt(tick) ^ mix(tick)) >>> 11) * 0x1p-53;
    }

    /** Normal with mean 0 and deviation 1, by the Box-Muller transform. */
    public double normal(long tick) {
        Dice draws = at(tick);
        return Math.sqrt(-2 * StrictMath.log(1 - draws.uniform(0))) * StrictMath.cos(2 * Math.PI * draws.uniform(1));
    }

    /**
     * Gamma-distributed with scale 1, so its mean is {@code shape}: Marsaglia and Tsang, "A simple method for
     * generating gamma variables", 2000.
     */
    public double gamma(long tick, double shape) {
        if (!(shape > 0 && Double.isFinite(shape))) {
            throw new IllegalArgumentException("need a finite shape above zero, got " + shape);
        }
        Dice draws = at(tick);
        if (shape < 1) {
            return draws.gamma(0, shape + 1) * StrictMath.pow(draws.uniform(1), 1 / shape);
        }
        double d = shape - 1.0 / 3;
        for (long attempt = 0; ; attempt += 2) { // at least 95% of attempts succeed
            double x = draws.normal(attempt);
            double root = 1 + x / Math.sqrt(9 * d);
            double v = root * root * root;
            if (v > 0 && StrictMath.log(draws.uniform(attempt + 1)) < x * x / 2 + d * (1 - v + StrictMath.log(v))) {
                return d * v;
            }
        }
    }

    /** Dice of one tick's own, for a draw that needs several numbers. */
    private Dice at(long tick) {
        return new Dice(mix(~keyAt(tick) ^ mix(tick)));
    }

    /** The SplitMix64 step of Steele, Lea and Flood, "Fast splittable pseudorandom number generators", 2014. */
    private static long mix(long value) {
        long z = value + GOLDEN_GAMMA;
        z = (z ^ (z >>> 30)) * 0xbf58476d1ce4e5b9L;
        z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
        return z ^ (z >>> 31);
    }
}
