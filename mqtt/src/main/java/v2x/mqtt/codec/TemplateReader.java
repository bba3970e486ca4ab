package v2x.mqtt.codec;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.fasterxml.jackson.core.io.NumberInput;

/** Reads the values out of fixed JSON text. Once something does not fit, they mean nothing. */
final class TemplateReader {
    /** More could overflow a long. */
    private static final int MOST_DIGITS = 18;

    private final byte[] bytes;
    private final String json;
    private int at;
    private boolean fits = true;

    TemplateReader(byte[] bytes) {
        this.bytes = bytes;
        json = new String(bytes, ISO_8859_1);
    }

    /** Whether JSON text holds it as it is, in one byte. */
    static boolean isPlain(int character) {
        return character >= ' ' && character <= '~' && character != '"' && character != '\\';
    }

    boolean fitsToEnd() {
        return fits && at == bytes.length;
    }

    /** Passes this text if it comes next. */
    boolean passIf(String text) {
        boolean there = fits && json.startsWith(text, at);
        at += there ? text.length() : 0;
        return there;
    }

    int signed(String before) {
        pass(before);
        long value = passIf("-") ? -whole("") : whole("");
        fits &= value == (int) value;
        return (int) value;
    }

    void pass(String expected) {
        fits = passIf(expected);
    }

    String text(String before) {
        pass(before);
        int from = at;
        while (isPlain(next())) {
            at++;
        }
        return json.substring(from, at);
    }

    long whole(String before) {
        pass(before);
        int from = at;
        passInteger();
        fits &= at - from <= MOST_DIGITS;
        long value = 0;
        for (int i = from; i < at; i++) {
            value = 10 * value + bytes[i] - '0';
        }
        return value;
    }

    double real(String before) {
        pass(before);
        int from = at;
        at += next() == '-' ? 1 : 0;
        passInteger();
        pass(".");
        passDigits();
        if (next() == 'E') {
            at++;
            at += next() == '-' ? 1 : 0;
            passDigits();
        }
        fits &= at - from <= 2 * MOST_DIGITS;
        return fits ? NumberInput.parseDouble(json.substring(from, at), true) : 0;
    }

    /** JSON allows no leading zero. */
    private void passInteger() {
        if (next() == '0') {
            at++;
        } else {
            passDigits();
        }
    }

    private void passDigits() {
        int from = at;
        while (at < bytes.length && bytes[at] >= '0' && bytes[at] <= '9') {
            at++;
        }
        fits &= at > from;
    }

    private int next() {
        return at < bytes.length ? bytes[at] : -1;
    }
}
