package v2x.input.sumo;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What SUMO does with a file that an option or an attribute names. */
enum FileUse {
    /** It may name further files. */
    XML_INPUT,
    PLAIN_INPUT,
    /** XML that only SUMO's window reads, so a run does without it. */
    GUI_INPUT,
    /** Also only for the window. */
    PICTURE,
    OUTPUT,
    /** Named by a parameter of a vehicle or its type. */
    DEVICE_OUTPUT;

    private static final Set<String> READERS_OF_FILE = Set.of("rerouter", "variableSpeedSign", "calibrator");

    /** The use of the file in an attribute, or null if it names none. */
    static @Nullable FileUse of(SumoXml element, String attribute) {
        return switch (attribute) {
            case "href" -> element.name().equals("include") ? XML_INPUT : null;
            case "edgesFile" -> PLAIN_INPUT;
            case "imgFile", "osgFile", "filename" -> PICTURE;
            case "file" ->
                element.name().equals("decal")
                        ? PICTURE
                        : READERS_OF_FILE.contains(element.name()) ? XML_INPUT : OUTPUT;
            case "dest", "output" -> OUTPUT;
            case "value" ->
                element.name().equals("param") ? ofParameter(element.parent(), element.text("key", "")) : null;
            default -> null;
        };
    }

    private static @Nullable FileUse ofParameter(String owner, String key) {
        if (owner.equals("tlLogic") && key.equals("file")) {
            return OUTPUT;
        }
        return key.matches("device\\..*\\.(file|output)") ? DEVICE_OUTPUT : null;
    }
}
