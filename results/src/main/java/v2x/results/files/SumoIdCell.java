package v2x.results.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.util.Locale;

/** One of SUMO's ids as a CSV cell. Only what would break a row or start a formula is percent-encoded. */
final class SumoIdCell {
    private SumoIdCell() {}

    static String encode(String id) {
        for (int i = 0; i < id.length(); i++) {
            char letter = id.charAt(i);
            if (letter < ' ' || ",\"%=@+".indexOf(letter) >= 0) {
                return id.substring(0, i)
                        + String.format(Locale.ROOT, "%%%02X", (int) letter)
                        + encode(id.substring(i + 1));
            }
        }
        return id;
    }

    static String decode(String cell) {
        try {
            return URLDecoder.decode(cell, UTF_8);
        } catch (IllegalArgumentException e) {
            return cell; // edited by hand
        }
    }
}
