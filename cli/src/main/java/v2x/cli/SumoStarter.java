package v2x.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.TextNode;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.commons.io.IOUtils;
import org.apache.commons.text.StringSubstitutor;
import v2x.core.InputException;
import v2x.core.config.DataFile;
import v2x.input.config.InputErrors;
import v2x.input.config.YamlValue;
import v2x.input.scenario.LocalFiles;
import v2x.input.sumo.SumoDemand;
import v2x.input.sumo.SumoFiles;
import v2x.input.sumo.SumoNetwork;

/** The scenario that {@code v2x init --sumo} writes for a configuration. */
final class SumoStarter {
    private static final double USUAL_DURATION_S = 120;
    private static final int MOST_TYPES_LISTED = 30;

    /** With fewer vehicles than this, a share of them could be nobody. */
    private static final int FEW_VEHICLES = 30;

    private final String config;
    private final SumoFiles files;
    private final SumoNetwork network;

    SumoStarter(String config) {
        this.config = config;
        DataFile zip = new LocalFiles(Path.of("")).load(config, new YamlValue.Location("--sumo", 0, ""));
        files = SumoFiles.of(zip);
        network = SumoNetwork.of(zip);
        if (!files.objections().isEmpty()) {
            throw new InputException(String.join("\n", files.objections()));
        }
    }

    SumoNetwork network() {
        return network;
    }

    SumoDemand demand() {
        return files.demand();
    }

    /** The scenario's text and, for a bundled network, copies of its files to edit. */
    Map<Path, String> texts(Path scenario) throws IOException {
        boolean bundled = SumoFiles.isBundled(config);
        var texts = new LinkedHashMap<Path, String>();
        texts.put(scenario, text(bundled ? files.configName() : pathFrom(scenario)));
        if (bundled) {
            files.contents()
                    .forEach((name, bytes) -> texts.put(scenario.resolveSibling(name), new String(bytes, UTF_8)));
        }
        return texts;
    }

    /** A path that the user gave in full stays so, unless it lies in the scenario's folder. */
    private String pathFrom(Path scenario) {
        Path typed = FlagValues.path(config);
        Path file = typed.toAbsolutePath().normalize();
        Path folder = scenario.toAbsolutePath().normalize().resolveSibling("");
        boolean relative = file.startsWith(folder) || (!typed.isAbsolute() && folder.startsWith(file.getRoot()));
        return (relative ? folder.relativize(file) : file).toString().replace(File.separatorChar, '/');
    }

    private String text(String path) throws IOException {
        SumoDemand demand = files.demand();
        String commonest = demand.types().stream()
                .max(Comparator.comparingInt(SumoDemand.SumoType::flows)
                        .thenComparingInt(SumoDemand.SumoType::vehicles))
                .map(SumoDemand.SumoType::id)
                .orElse(SumoDemand.DEFAULT_TYPE);
        boolean few = demand.flowIds().isEmpty() && demand.vehicleIds().size() < FEW_VEHICLES;
        Map<String, String> values = Map.of(
                "duration", durationS() + "s",
                "config", quoted(path),
                "types", typeComments(demand),
                "type", quoted(commonest),
                "share", few ? "100%" : "30%");
        return new StringSubstitutor(values)
                .setDisableSubstitutionInValues(true)
                .replace(IOUtils.resourceToString("/v2x/cli/starter-sumo.yaml", UTF_8));
    }

    /** Two minutes of traffic, or up to the configuration's end if that comes first. */
    private long durationS() {
        double beginS = files.seconds("begin", 0);
        double firstS = files.demand().firstDepartureS();
        double emptyS = Double.isFinite(firstS) ? Math.max(0, firstS - beginS) : 0;
        double leftS = files.seconds("end", -1) - beginS;
        return (long) Math.ceil(Math.min(emptyS + USUAL_DURATION_S, leftS > 0 ? leftS : Double.POSITIVE_INFINITY));
    }

    private static String typeComments(SumoDemand demand) {
        int more = demand.types().size() - MOST_TYPES_LISTED;
        String listed = demand.types().stream()
                .limit(MOST_TYPES_LISTED)
                .map(type -> "  #   " + InputErrors.quote(type.id()))
                .collect(Collectors.joining("\n"));
        return listed.isEmpty() ? "  #   none" : more > 0 ? listed + "\n  #   and " + more + " more" : listed;
    }

    /** A JSON string is also one of YAML. */
    private static String quoted(String text) {
        return TextNode.valueOf(text).toString();
    }
}
