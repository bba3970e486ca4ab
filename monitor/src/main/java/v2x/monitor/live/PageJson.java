package v2x.monitor.live;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.Optional;
import v2x.core.InputException;

/** The page's JSON, with fields named as in Java. */
final class PageJson {
    private static final ObjectMapper MAPPER =
            new ObjectMapper().enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

    private PageJson() {}

    static byte[] write(Object value) {
        try {
            return MAPPER.writeValueAsBytes(value);
        } catch (JsonProcessingException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Reads back what {@link #write} made of a scene, without the fields that follow from others. */
    static Scene scene(byte[] json) {
        try {
            return MAPPER.readerFor(Scene.class)
                    .without(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
                    .readValue(json);
        } catch (IOException e) {
            throw new IllegalStateException(e);
        }
    }

    static PageCommand command(byte[] posted) {
        try {
            return Optional.ofNullable(MAPPER.readValue(posted, PageCommand.class))
                    .orElseThrow(IOException::new);
        } catch (IOException e) {
            throw new InputException("that is no command. Post JSON such as {\"action\": \"loss\", \"value\": 0.3}.");
        }
    }
}
