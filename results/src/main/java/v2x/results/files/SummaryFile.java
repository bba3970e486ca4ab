package v2x.results.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import v2x.core.InputException;
import v2x.input.scenario.RunFiles;
import v2x.monitor.metrics.Summary;
import v2x.network.protocol.Ending;

/** Reads and writes summary.json. */
public final class SummaryFile {
    /** For any record whose file has the style of summary.json. */
    public static final ObjectMapper JSON = JsonMapper.builder()
            .propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .build();

    private SummaryFile() {}

    public static void write(Path folder, Summary summary) {
        SafeFiles.replace(folder.resolve(RunFiles.SUMMARY), json(summary).getBytes(UTF_8));
    }

    /** Says whether the folder had none. */
    static boolean createNew(Path folder, Summary summary) {
        return SafeFiles.createNew(
                folder.resolve(RunFiles.SUMMARY), json(summary).getBytes(UTF_8));
    }

    /** Any record in the style of summary.json. */
    public static String json(Object value) {
        var lines = new DefaultIndenter("  ", "\n");
        var colons = Separators.createDefaultInstance().withObjectFieldValueSpacing(Separators.Spacing.AFTER);
        try {
            return JSON.writer(new DefaultPrettyPrinter(colons).withObjectIndenter(lines))
                            .writeValueAsString(value) + "\n";
        } catch (JsonProcessingException e) {
            throw new IllegalStateException(e);
        }
    }

    public static Summary read(Path folder) {
        Path path = folder.resolve(RunFiles.SUMMARY);
        try {
            return JSON.readValue(path.toFile(), Summary.class);
        } catch (IOException e) {
            throw new InputException(path + " is missing or is no summary of a run. Name a folder that v2x run wrote.");
        }
    }

    /** Records how a run ended whose monitor could not do so itself. The figures stay those last written. */
    public static void amend(Path folder, Ending ending) {
        ObjectNode fields = JSON.valueToTree(read(folder));
        fields.put("status", ending.status().word())
                .put("cause", ending.cause())
                .put("wall_s", ending.wallS())
                .putNull("digest");
        fields.set("nodes", JSON.valueToTree(ending.nodes()));
        write(folder, JSON.convertValue(fields, Summary.class));
    }
}
