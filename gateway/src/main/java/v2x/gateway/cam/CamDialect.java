package v2x.gateway.cam;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import v2x.core.InputException;
import v2x.input.config.InputErrors;
import v2x.input.config.SpellingHint;

/** One way to write CAMs as JSON and to name their topics. */
public interface CamDialect {
    List<String> NAMES = List.of("its-client", "its-client-2.4.0", "its-client-1.1.3", "vanetza");

    /** Applications send into one queue, and their stack hands them what it received through the other. */
    enum TopicQueue {
        IN,
        OUT
    }

    /** Who receives a CAM, and when. Station 0 stands for nobody in particular. */
    record Receipt(long station, int stationType, long unixMs) {}

    @SuppressWarnings("ArrayRecordComponent") // never compared
    record Publication(String topic, byte[] payload) {}

    /** {@code cam} must have a time and a position, and drive forwards. */
    Publication write(Cam cam, String vehicle, TopicQueue queue, Receipt receipt);

    /** The topic filter of what {@link #write} puts into a queue. */
    String filter(TopicQueue queue);

    /** The topic filters of all that stations send. */
    List<String> filters();

    /** Reads any of the dialect's versions and forms. */
    Cam read(byte[] payload) throws MalformedCamException;

    /** {@code prefix} replaces the first level of its topics. */
    static CamDialect named(String name, @Nullable String prefix) {
        String word = name.toLowerCase(Locale.ROOT);
        if (word.equals("vanetza") || word.equals("vanetza-nap")) {
            return new VanetzaDialect(prefix == null ? "vanetza" : prefix);
        }
        if (!NAMES.contains(word)) {
            throw new InputException("--cam is " + InputErrors.quote(name) + ", which is no dialect. "
                    + SpellingHint.hint(name, "", NAMES));
        }
        return new ItsClientDialect(prefix == null ? "default" : prefix, word.endsWith("1.1.3"));
    }
}
