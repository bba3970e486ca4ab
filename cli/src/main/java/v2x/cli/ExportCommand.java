package v2x.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import v2x.core.InputException;
import v2x.core.earth.Georeference;
import v2x.core.earth.Origin;
import v2x.input.config.ConfigBinder;
import v2x.input.config.InputErrors;
import v2x.input.config.RecordKeys;
import v2x.input.config.TypeCatalogue;
import v2x.input.config.YamlValue;
import v2x.input.scenario.LocalFiles;
import v2x.input.scenario.RunFiles;
import v2x.input.scenario.ScenarioWriter;
import v2x.network.protocol.Status;
import v2x.network.transport.RunFailure;
import v2x.results.export.FcdExport;
import v2x.results.export.GeoJsonExport;
import v2x.results.export.SumoProjection;
import v2x.results.export.TrajectoryExport;
import v2x.results.files.SavedRun;

/** {@code v2x export}. */
@CommandLine.Command(
        name = "export",
        description = "Write a run's trajectories for SUMO's tools or for a map, or a GIF of it for a talk.",
        footer = {
            "%nExamples:",
            "  v2x export first --format fcd --out first.xml",
            "  v2x export first --format geojson --origin 48.1,11.6",
            "  v2x export hold extrapolate --out talk.gif --from 20s --to 35s"
        })
final class ExportCommand extends Subcommand {
    private static final String GIF = "gif";

    @Parameters(arity = "1..2", paramLabel = "RUN", description = "A run's folder. A GIF can show two.")
    private List<String> folders = new ArrayList<>();

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description =
                    "fcd: SUMO's floating-car XML. fcd-geo: the same in longitude and latitude. geojson: the paths. gif: an animation, which an --out that ends in .gif implies.")
    private @Nullable String format;

    @Option(
            names = "--out",
            paramLabel = "FILE",
            description = "Gzipped if it ends in .gz; standard output by default.")
    private @Nullable String out;

    @Option(names = "--force", description = "Replace a file that exists.")
    private boolean force;

    @Option(
            names = "--origin",
            paramLabel = "LAT,LON[,HEADING]",
            description = "In degrees, in place of the scenario's origin or its SUMO network's projection.")
    private @Nullable String origin;

    @Mixin
    private GifOptions gif = new GifOptions();

    @Override
    public Integer call() throws IOException {
        String chosen = chosenFormat();
        TypeCatalogue catalogue = TypeCatalogue.installed();
        List<SavedRun> runs = OpenReplays.read(folders);
        SavedRun run = runs.get(0);
        Path file = out == null ? null : target(out, runs);
        if (chosen.equals(GIF)) {
            if (file == null) {
                throw new InputException("a GIF needs a file. Add --out talk.gif.");
            }
            gif.export(runs, file, this);
            return 0;
        }
        TrajectoryExport export = switch (chosen) {
            case "fcd" -> new FcdExport(run, null);
            case "fcd-geo" -> new FcdExport(run, origin(run, catalogue));
            default -> new GeoJsonExport(run, origin(run, catalogue));
        };
        if (run.summary().status() != Status.FINISHED) {
            warn("the run did not finish, so this is only what it recorded.");
        }
        if (file != null) {
            export.save(file);
            out().println("Wrote " + file);
        } else {
            export.writeTo(out());
            if (out().checkError()) {
                throw new RunFailure("standard output was closed or full before the export's end.");
            }
        }
        return 0;
    }

    /** It refuses the flags that the format has no use for. */
    private String chosenFormat() {
        if (format == null && (out == null || !out.toLowerCase(Locale.ROOT).endsWith(".gif"))) {
            throw new InputException("say what to write: --format fcd, fcd-geo, geojson or gif.");
        }
        String chosen = format == null ? GIF : FlagValues.oneOf("--format", format, "fcd", "fcd-geo", "geojson", GIF);
        if (origin != null && (chosen.equals("fcd") || chosen.equals(GIF))) {
            throw new InputException(
                    "--format " + chosen + " is in metres, so --origin has no effect. Use --format fcd-geo.");
        }
        if (!chosen.equals(GIF) && folders.size() > 1) {
            throw new InputException("--format " + chosen + " holds one run. Export each by itself.");
        }
        if (!chosen.equals(GIF) && !typed("gif").isEmpty()) {
            throw new InputException(
                    InputErrors.quote(typed("gif").get(0)) + " is only for --format gif. Leave it out.");
        }
        return chosen;
    }

    private Path target(String typed, List<SavedRun> runs) throws IOException {
        Path file = FlagValues.path(typed);
        if (!Files.exists(file)) {
            if (!Files.isDirectory(file.toAbsolutePath().resolveSibling("."))) {
                throw new InputException(
                        "--out is " + file + ", but there is no folder " + file.getParent() + ". Create it first.");
            }
            return file;
        }
        if (!Files.isRegularFile(file)) {
            throw new InputException("--out is " + InputErrors.quote(typed)
                    + ", which is no file. Name one, or leave --out out for standard output.");
        }
        for (SavedRun run : runs) {
            for (String name : Stream.concat(
                            RunFiles.ALL.stream(), ScenarioWriter.files(run.scenario()).keySet().stream())
                    .toList()) {
                Path own = run.folder().resolve(name);
                if (Files.exists(own) && Files.isSameFile(own, file)) {
                    throw new InputException(file + " is a part of the run. Choose another --out.");
                }
            }
        }
        if (!force) {
            throw new InputException(file + " exists. Choose another --out, or replace it with --force.");
        }
        return file.toRealPath();
    }

    private Georeference origin(SavedRun run, TypeCatalogue catalogue) {
        if (origin == null) {
            return SumoProjection.orOrigin(run.scenario(), "Give --origin 48.2,11.6,90.", this::warn);
        }
        List<String> keys = RecordKeys.of(Origin.class).names();
        List<String> parts = List.of(origin.split(",", -1));
        if (parts.size() < 2 || parts.size() > keys.size()) {
            throw FlagValues.invalid("--origin", origin, "latitude, longitude and perhaps heading, as in 48.2,11.6,90");
        }
        var fields = new LinkedHashMap<String, String>();
        parts.forEach(part -> fields.put(keys.get(fields.size()), part));
        var flag = new YamlValue.Location("--origin", 0, "");
        return ConfigBinder.bindOrThrow(Origin.class, fields, flag, catalogue, new LocalFiles(Path.of("")));
    }
}
