package v2x.core.channel;

/**
 * Chance as a pure function of seed, sender, receiver, kind, send tick and purpose. Links are therefore independent of
 * each other and of the order in which messages arrive.
 */
public record Dice(long key) {
    private static final long GOLDEN_GAMMA = 0x9e3779b97f4a7c15L;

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
        return of(key, purpose);
    }

    /** Uniform in [0, 1). */
    public double uniform(long tick) {
        return (mix(key ^ mix(tick)) >>> 11) * 0x1p-53;
    }

    /** The SplitMix64 step of Steele, Lea and Flood, "Fast splittable pseudorandom number generators", 2014. */
    private static long mix(long value) {
        long z = value + GOLDEN_GAMMA;
        z = (z ^ (z >>> 30)) * 0xbf58476d1ce4e5b9L;
        z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
        return z ^ (z >>> 31);
    }
}
