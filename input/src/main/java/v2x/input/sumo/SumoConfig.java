package v2x.input.sumo;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.text.StringEscapeUtils;
import org.jspecify.annotations.Nullable;
import v2x.core.InputException;

/** The options of a .sumocfg, each under its full name. */
final class SumoConfig {
    static final String NETWORK = "net-file";

    private static final Map<String, String> FULL_NAMES = Map.ofEntries(
            Map.entry("n", NETWORK),
            Map.entry("net", NETWORK),
            Map.entry("r", "route-files"),
            Map.entry("routes", "route-files"),
            Map.entry("a", "additional-files"),
            Map.entry("additional", "additional-files"),
            Map.entry("w", "weight-files"),
            Map.entry("weights", "weight-files"),
            Map.entry("g", "gui-settings-file"),
            Map.entry("data-files", "edgedata-files"),
            Map.entry("b", "begin"),
            Map.entry("e", "end"),
            Map.entry("C", "save-configuration"),
            Map.entry("save-config", "save-configuration"));
    private static final Set<String> XML_INPUTS = Set.of(NETWORK, "route-files", "additional-files", "weight-files");
    private static final Set<String> GUI_INPUTS = Set.of("gui-settings-file", "edgedata-files");
    private static final Pattern PLAIN_INPUTS = Pattern.compile(".*input-file|astar\\..*-distances|selection-file");

    /** A pattern, so that it also covers the outputs that later releases of SUMO add. */
    private static final Pattern OUTPUTS = Pattern.compile("(.*[.-])?(output|dump|log|file|files|prefix)|output-suffix"
            + "|save-state\\.suffix|l|ndump|netstate|summary|tripinfo|vehroutes|personroutes|personinfo");

    /** The value is as written, and the place is its file and line. */
    record SumoOption(String name, String value, String place) {
        List<String> fileNames() {
            return Stream.of(value.split(",", -1))
                    .map(String::strip)
                    .filter(name -> !name.isEmpty())
                    .toList();
        }

        /** What the files that it names are for, or null if it names none. */
        @Nullable
        FileUse use() {
            if (XML_INPUTS.contains(name)) {
                return FileUse.XML_INPUT;
            }
            if (GUI_INPUTS.contains(name)) {
                return FileUse.GUI_INPUT;
            }
            if (PLAIN_INPUTS.matcher(name).matches()) {
                return FileUse.PLAIN_INPUT;
            }
            return OUTPUTS.matcher(name).matches() ? FileUse.OUTPUT : null;
        }

        boolean isOn() {
            return value.matches("(?i)1|yes|true|on|x|t");
        }

        boolean exceeds(double limit) {
            try {
                return Double.parseDouble(value) > limit;
            } catch (NumberFormatException e) {
                return false; // SUMO refuses it in its own words
            }
        }
    }

    private final Map<String, SumoOption> options = new LinkedHashMap<>();

    SumoConfig(String file, byte[] content) {
        SumoXml.read(
                file,
                content,
                element -> {
                    if (element.parent().isEmpty() && element.name().equals("net")) {
                        throw element.refusal("this is a network. Name a configuration that has it as its net-file.");
                    }
                    add(element, element.text("value", element.text("v", "")));
                },
                this::add);
        SumoOption network = options.get(NETWORK);
        if (network == null || network.fileNames().size() != 1) {
            throw new InputException(file + " must name one network, as in <configuration><net-file"
                    + " value=\"my.net.xml\"/></configuration>. Check that it is a configuration for sumo.");
        }
    }

    private void add(SumoXml element, String value) {
        String name = FULL_NAMES.getOrDefault(element.name(), element.name());
        // Each run picks a port of its own.
        if (!value.isBlank() && !element.parent().isEmpty() && !name.equals("remote-port")) {
            options.put(name, new SumoOption(name, value.strip(), element.place()));
        }
    }

    List<SumoOption> options() {
        return List.copyOf(options.values());
    }

    /** Why v2x cannot run it, with the fix. */
    List<String> objections() {
        var objections = new ArrayList<String>();
        for (SumoOption option : options.values()) {
            String why = switch (option.name()) {
                case "mesosim" -> option.isOn() ? "turns on the mesoscopic model, whose vehicles have no lanes" : null;
                case "lateral-resolution" ->
                    option.exceeds(0) ? "turns on the sublane model, but a node keeps to one lane" : null;
                case "num-clients" -> option.exceeds(1) ? "waits for further clients, but only v2x may connect" : null;
                case "load-state" -> "starts from a saved state, which holds no nodes";
                case "save-configuration", "save-template", "save-schema" -> "makes SUMO end before it simulates";
                default -> null;
            };
            if (why != null) {
                objections.add(option.place() + ": " + option.name() + " " + why + ". Take the option out.");
            }
        }
        return objections;
    }

    /** A configuration with these values, by option. */
    static byte[] write(Map<String, String> values) {
        var text = new StringBuilder("<configuration>\n");
        values.forEach((name, value) ->
                text.append("    <" + name + " value=\"" + StringEscapeUtils.escapeXml10(value) + "\"/>\n"));
        return text.append("</configuration>\n").toString().getBytes(StandardCharsets.UTF_8);
    }
}
