package v2x.monitor.files;

/** Numbers as plain decimals with a point, without trailing zeros. It is many times faster than String.format. */
public final class Decimals {
    private static final long[] POWERS = {1, 10, 100, 1000, 10_000, 100_000, 1_000_000, 10_000_000, 100_000_000};

    private Decimals() {}

    public static String format(double number, int places) {
        return append(new StringBuilder(), number, places).toString();
    }

    public static StringBuilder append(StringBuilder text, double number, int places) {
        if (!(Math.abs(number) < (places <= 6 ? 1e12 : 1e10))) {
            return text.append(number);
        }
        long power = POWERS[places];
        long scaled = Math.round(Math.abs(number) * (double) power);
        text.append(number < 0 && scaled > 0 ? "-" : "").append(scaled / power);
        long rest = scaled % power;
        if (rest > 0) {
            text.append('.');
        }
        for (long digit = power / 10; rest > 0; digit /= 10) {
            text.append((char) ('0' + rest / digit));
            rest %= digit;
        }
        return text;
    }
}
