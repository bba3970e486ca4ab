package v2x.core.units;

import java.util.Locale;

/** Numbers for people to read, with a point in any locale. */
public final class FixedPoint {
    private FixedPoint() {}

    /** With exactly so many decimals. A number that rounds to zero has no sign. */
    public static String format(double number, int places) {
        String text = String.format(Locale.ROOT, "%." + places + "f", number);
        return text.matches("-[0.]+") ? text.substring(1) : text;
    }
}
