package v2x.mqtt.codec;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.fasterxml.jackson.core.io.NumberOutput;
import org.jspecify.annotations.Nullable;

/** Fills values into fixed JSON text, and notes whether one needs more than that. */
final class TemplateWriter {
    private final StringBuilder json = new StringBuilder(320);
    private boolean fits = true;

    void text(String before, String text) {
        for (int i = 0; i < text.length(); i++) {
            fits &= TemplateReader.isPlain(text.charAt(i));
        }
        json.append(before).append(text);
    }

    void real(String before, double value) {
        fits &= Double.isFinite(value);
        json.append(before).append(NumberOutput.toString(value, true));
    }

    void whole(String before, long value) {
        json.append(before).append(value);
    }

    void literal(String text) {
        json.append(text);
    }

    void require(boolean condition) {
        fits &= condition;
    }

    /** Null unless every value has fitted. */
    byte @Nullable [] bytes() {
        return fits ? json.toString().getBytes(ISO_8859_1) : null;
    }
}
