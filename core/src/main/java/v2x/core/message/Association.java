package v2x.core.message;

import java.util.List;
import v2x.core.config.TypeName;

/**
 * A vehicle tells the roadside units which of them serves it.
 *
 * @param rowEnds its predecessor, and the farthest that it listens to ahead and behind. A unit that does not know them
 *     all cannot give it a row
 */
@TypeName(value = Association.KIND, doc = "which RSU serves a vehicle")
public record Association(String rsu, List<String> rowEnds) implements Payload {
    public static final String KIND = "rsu-association";

    @Override
    public String kind() {
        return KIND;
    }
}
