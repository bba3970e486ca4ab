package v2x.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import org.apache.commons.io.IOUtils;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import v2x.input.config.TypeCatalogue;
import v2x.input.schema.Schemas;

/** {@code v2x init}. */
@CommandLine.Command(
        name = "init",
        description = "Write a commented scenario to start from, and its schema for your editor.",
        footer = {"%nExamples:", "  v2x init", "  v2x init platoon.yaml && v2x run platoon.yaml"})
final class InitCommand extends Subcommand {
    @Parameters(
            arity = "0..1",
            paramLabel = "PATH",
            description = "A .yaml file, or a folder for scenario.yaml; this folder by default.")
    private String place = "";

    @Option(names = "--force", description = "Replace files that differ.")
    private boolean force;

    @Override
    public Integer call() throws IOException {
        Path scenario = place.matches("(?i).*\\.ya?ml")
                ? FlagValues.path(place)
                : FlagValues.path(place).resolve("scenario.yaml");
        var files = new LinkedHashMap<Path, String>();
        files.put(scenario, IOUtils.resourceToString("/v2x/cli/starter.yaml", StandardCharsets.UTF_8));
        files.put(
                scenario.resolveSibling(SchemaCommand.fileName(Schemas.SCENARIO)),
                SchemaCommand.text(
                        requireNonNull(Schemas.all(TypeCatalogue.installed()).get(Schemas.SCENARIO))));
        NewFileWriter.write(files, force, out());
        String name = scenario.toString();
        out().println("Next: v2x run " + (name.matches("[\\w./\\\\:-]+") ? name : '"' + name + '"'));
        return 0;
    }
}
