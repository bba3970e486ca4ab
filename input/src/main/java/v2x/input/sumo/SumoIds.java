package v2x.input.sumo;

import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import v2x.core.scenario.NodeSpec;

/** The ids that SUMO's vehicles have as nodes. */
public final class SumoIds {
    /** It leaves room within an id's 64 characters for a hash, and for a number that tells two apart. */
    private static final int LONGEST_STEM = 48;

    private SumoIds() {}

    /** An id that can stand in a topic and a file name: a#1 becomes a_231. */
    public static String nodeId(String sumoId) {
        if (NodeSpec.isId(sumoId)) {
            return sumoId;
        }
        var id = new StringBuilder();
        sumoId.codePoints().mapToObj(Character::toString).forEach(letter -> {
            byte[] bytes = letter.getBytes(StandardCharsets.UTF_8);
            id.append(
                    NodeSpec.isId("v" + letter)
                            ? letter
                            : HexFormat.of().withPrefix("_").formatHex(bytes));
        });
        String escaped = Character.isLetterOrDigit(id.codePointAt(0)) ? id.toString() : "v" + id;
        return NodeSpec.isId(escaped)
                ? escaped
                : stem(escaped) + "-" + HexFormat.of().toHexDigits(sumoId.hashCode());
    }

    /** The same id with a number, for when another node has it. */
    public static String numbered(String nodeId, int number) {
        return stem(nodeId) + "-" + number;
    }

    private static String stem(String id) {
        return id.substring(0, id.offsetByCodePoints(0, Math.min(LONGEST_STEM, id.codePointCount(0, id.length()))));
    }
}
