package v2x.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import v2x.core.InputException;
import v2x.input.config.InputErrors;
import v2x.input.config.SpellingHint;
import v2x.input.config.TypeCatalogue;
import v2x.input.schema.Schemas;

/** {@code v2x schema}. */
@CommandLine.Command(
        name = "schema",
        description = "Print the JSON Schema of a scenario file or of a message.",
        footer = {"%nExamples:", "  v2x schema observation", "  v2x schema --out schemas --plugin my.jar"})
final class SchemaCommand extends Subcommand {
    @Parameters(
            arity = "0..1",
            paramLabel = "NAME",
            description = "scenario (the default), observation, command, or a kind of radio message such as state.")
    private @Nullable String name;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Write NAME.schema.json there instead; without NAME, all of them.")
    private @Nullable String folder;

    @Option(names = "--force", description = "Replace files that differ.")
    private boolean force;

    @Override
    public Integer call() {
        Map<String, ObjectNode> schemas = Schemas.all(TypeCatalogue.installed());
        String wanted = name == null ? Schemas.SCENARIO : name.toLowerCase(Locale.ROOT);
        ObjectNode schema = schemas.get(wanted);
        if (schema == null) {
            throw new InputException("no schema is named " + InputErrors.quote(wanted) + ". "
                    + SpellingHint.hint(wanted, "", schemas.keySet()));
        }
        if (folder == null) {
            out().print(text(schema));
            return 0;
        }
        var files = new LinkedHashMap<Path, String>();
        for (Map.Entry<String, ObjectNode> each : (name == null ? schemas : Map.of(wanted, schema)).entrySet()) {
            files.put(FlagValues.path(folder).resolve(fileName(each.getKey())), text(each.getValue()));
        }
        NewFileWriter.write(files, force, out());
        return 0;
    }

    static String fileName(String schema) {
        return schema + ".schema.json";
    }

    static String text(ObjectNode schema) {
        return schema.toPrettyString().replace("\r", "") + "\n";
    }
}
