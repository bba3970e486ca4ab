package v2x.results.plot;

import java.util.List;
import java.util.Locale;

/** Colours that colour-blind readers can tell apart. */
public final class Colours {
    public static final String ALARM = "#d55e00";
    public static final String QUIET = "#b8bec6";

    /** From Okabe and Ito, "Color Universal Design", 2002. */
    private static final List<String> CATEGORIES =
            List.of("#0072b2", "#e69f00", "#009e73", "#cc79a7", "#56b4e9", "#000000");

    /** Lightness rises steadily, so the order survives in grey too. */
    private static final int[] RAMP = {0x2d0a4e, 0x31548c, 0x1f918c, 0x5cb849, 0xe0b400};

    private Colours() {}

    public static String category(int index) {
        return CATEGORIES.get(index % CATEGORIES.size());
    }

    /** From dark for the first of {@code count} to light for the last. */
    public static String ordered(int index, int count) {
        double at = (RAMP.length - 1.0) * index / Math.max(1, count - 1);
        int from = Math.min((int) at, RAMP.length - 2);
        long rgb = 0;
        for (int shift = 16; shift >= 0; shift -= 8) {
            int low = RAMP[from] >> shift & 0xff;
            int high = RAMP[from + 1] >> shift & 0xff;
            rgb |= Math.round(low + (high - low) * (at - from)) << shift;
        }
        return String.format(Locale.ROOT, "#%06x", rgb);
    }
}
