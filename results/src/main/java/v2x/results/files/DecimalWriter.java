package v2x.results.files;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.util.stream.LongStream;

/** Numbers as plain decimals with a point, without trailing zeros. It is many times faster than String.format. */
public final class DecimalWriter {
    static final int MOST_BYTES = 32;

    private static final long[] POWERS =
            LongStream.iterate(1, power -> 10 * power).limit(19).toArray();

    private DecimalWriter() {}

    public static String format(double number, int places) {
        byte[] digits = new byte[MOST_BYTES];
        return new String(digits, 0, write(digits, 0, number, places), US_ASCII);
    }

    /** Writes up to {@link #MOST_BYTES} from {@code start} on, and returns where they end. */
    static int write(byte[] out, int start, double number, int places) {
        if (!(Math.abs(number) < (places <= 6 ? 1e12 : 1e10))) {
            byte[] text = Double.toString(number).getBytes(US_ASCII);
            System.arraycopy(text, 0, out, start, text.length);
            return start + text.length;
        }
        long rest = Math.round(Math.abs(number) * (double) POWERS[places]);
        int decimals = rest == 0 ? 0 : places;
        for (; decimals > 0 && rest % 10 == 0; decimals--) {
            rest /= 10;
        }
        int first = start;
        if (number < 0 && rest > 0) {
            out[first++] = '-';
        }
        int digits = decimals + 1;
        while (digits < POWERS.length && rest >= POWERS[digits]) {
            digits++;
        }
        int end = first + digits + (decimals > 0 ? 1 : 0);
        for (int at = end - 1; at >= first; at--) {
            if (decimals > 0 && at == end - 1 - decimals) {
                out[at] = '.';
            } else {
                out[at] = (byte) ('0' + rest % 10);
                rest /= 10;
            }
        }
        return end;
    }
}
