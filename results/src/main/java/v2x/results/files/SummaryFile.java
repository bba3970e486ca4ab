package v2x.results.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.util.List;
import v2x.core.InputException;
import v2x.input.scenario.RunFiles;
import v2x.monitor.metrics.Summary;
import v2x.network.protocol.Ending;
import v2x.network.transport.RunFailure;

/** Reads and writes summary.json. */
public final class SummaryFile {
    /** For any record whose file has the style of summary.json. */
    public static final ObjectMapper JSON = JsonMapper.builder()
            .propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .addModule(new SimpleModule()
                    .addSerializer(Double.class, new UnsignedZero())
                    .addSerializer(double.class, new UnsignedZero()))
            .build();

    private static final List<String> WITHOUT_FIGURES =
            List.of("format", "status", "cause", "version", "scenario", "seed", "mode", "digest", "simulated_s");

    /** Writes -0.0 as 0.0. */
    private static final class UnsignedZero extends JsonSerializer<Double> {
        @Override
        public void serialize(Double number, JsonGenerator json, SerializerProvider unused) throws IOException {
            json.writeNumber(number + 0.0);
        }
    }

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
        Summary last = read(folder);
        if (!hasFigures(last)) {
            return;
        }
        ObjectNode fields = JSON.valueToTree(last);
        fields.put("status", ending.status().word())
                .put("cause", ending.cause())
                .put("wall_s", ending.wallS())
                .putNull("digest");
        fields.set("nodes", JSON.valueToTree(ending.nodes()));
        Summary amended = JSON.convertValue(fields, Summary.class);
        try {
            write(folder, amended);
        } catch (RunFailure noRoom) {
            writeWithoutFigures(folder, amended);
        }
    }

    /**
     * For a run whose files could not be completed: says how it ended and how far it came, in place of figures that are
     * out of date. This takes no room on the disk, since it overwrites a longer text.
     */
    static void writeWithoutFigures(Path folder, Summary summary) {
        ObjectNode fields = JSON.valueToTree(summary);
        byte[] text = json(fields.retain(WITHOUT_FIGURES)).getBytes(UTF_8);
        try (var file = new RandomAccessFile(folder.resolve(RunFiles.SUMMARY).toFile(), "rw")) {
            file.write(text);
            file.setLength(text.length);
        } catch (IOException e) {
            // The summary that is there does not say "finished", and the run's own error says why.
        }
    }

    static boolean hasFigures(Summary summary) {
        return summary.messages() != null;
    }
}
