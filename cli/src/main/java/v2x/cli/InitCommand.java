package v2x.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.apache.commons.io.IOUtils;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import v2x.input.config.TypeCatalogue;
import v2x.input.schema.Schemas;

/** {@code v2x init}. */
@CommandLine.Command(
        name = "init",
        description = "Write a commented scenario to start from, and its schema for your editor.",
        footer = {
            "%nExamples:",
            "  v2x init",
            "  v2x init platoon.yaml && v2x run platoon.yaml",
            "  v2x init --sumo my.sumocfg"
        })
final class InitCommand extends Subcommand {
    @Parameters(
            arity = "0..1",
            paramLabel = "PATH",
            description = "A .yaml file, or a folder for scenario.yaml; this folder by default.")
    private String place = "";

    @Option(names = "--force", description = "Replace files that differ.")
    private boolean force;

    @Option(
            names = "--sumo",
            paramLabel = "CONFIG",
            description =
                    "Start from this .sumocfg, and list its vehicle types. bundled:motorway.sumocfg or bundled:merge.sumocfg copies a network of v2x's.")
    private @Nullable String sumoConfig;

    @Override
    public Integer call() throws IOException {
        Path scenario = place.matches("(?i).*\\.ya?ml")
                ? FlagValues.path(place)
                : FlagValues.path(place).resolve("scenario.yaml");
        var files = new LinkedHashMap<Path, String>();
        SumoStarter sumo = sumoConfig == null ? null : new SumoStarter(sumoConfig);
        files.putAll(
                sumo == null
                        ? Map.of(scenario, IOUtils.resourceToString("/v2x/cli/starter.yaml", StandardCharsets.UTF_8))
                        : sumo.texts(scenario));
        files.put(
                scenario.resolveSibling(SchemaCommand.fileName(Schemas.SCENARIO)),
                SchemaCommand.text(
                        requireNonNull(Schemas.all(TypeCatalogue.installed()).get(Schemas.SCENARIO))));
        NewFileWriter.write(files, force, out());
        if (sumo != null) {
            out().println(SumoTables.size(sumo.network()) + " A rule under road.nodes can choose from these types:");
            table("  ", SumoTables.types(sumo.demand()));
        }
        String name = scenario.toString();
        out().println("Next: v2x run " + (name.matches("[\\w./\\\\:-]+") ? name : '"' + name + '"'));
        return 0;
    }
}
