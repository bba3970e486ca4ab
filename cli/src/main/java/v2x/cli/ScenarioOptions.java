package v2x.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import v2x.core.InputException;
import v2x.core.scenario.Scenario;
import v2x.emulator.ControllerOverrides;
import v2x.emulator.ProgramNames;
import v2x.gateway.program.ProgramSettings;
import v2x.input.config.Draws;
import v2x.input.config.InputErrors;
import v2x.input.config.SpellingHint;
import v2x.input.config.TypeCatalogue;
import v2x.input.scenario.CoverageChecks;
import v2x.input.scenario.ImpossibleLinks;
import v2x.input.scenario.KeyOverride;
import v2x.input.scenario.RunFiles;
import v2x.input.scenario.SumoWarnings;
import v2x.input.sumo.SumoFiles;
import v2x.study.ScenarioText;
import v2x.study.analysis.DelayWarnings;
import v2x.study.analysis.SpeedWarnings;

/** A scenario, and the flags that override it. */
final class ScenarioOptions {
    @Parameters(
            completionCandidates = BundledNames.class,
            paramLabel = "SCENARIO",
            description = "A file, or the name of a bundled scenario (see v2x list).")
    private String name = "";

    @Option(
            names = "--seed",
            paramLabel = "N",
            description = "Decides every loss and delay, and what distributions draw.")
    private @Nullable String seed;

    @Option(
            names = "--loss",
            paramLabel = "SHARE",
            description = "The share of messages lost, such as 30%%, on top of what a shared radio loses.")
    private @Nullable String loss;

    @Option(names = "--delay", paramLabel = "TIME", description = "The delay of a message, such as 50ms.")
    private @Nullable String delay;

    @Option(
            names = "--jitter",
            paramLabel = "TIME",
            description = "Added to the delay, uniform within plus and minus this.")
    private @Nullable String jitter;

    @Option(
            names = "--set",
            paramLabel = "PATH=VALUE",
            description = "Overrides any key, as in vehicles.m3.speed=15m/s. Repeatable.")
    private List<String> assignments = new ArrayList<>();

    private List<Path> sources = List.of();
    private List<Draws.Draw> drawn = List.of();

    String name() {
        return name;
    }

    /** The files that were read: the scenario's own, unless it is bundled, and then those that it names. */
    List<Path> sources() {
        return sources;
    }

    /** What the scenario that was read drew from its seed. */
    List<Draws.Draw> drawn() {
        return drawn;
    }

    /** For shell completion. It reads the jar only when asked. */
    static final class BundledNames implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return BundledScenarios.all().keySet().iterator();
        }
    }

    /** Reads the scenario, and passes on what the user should know about how it was understood. */
    Scenario read(TypeCatalogue catalogue, Consumer<String> warn) {
        return read(catalogue, ProgramSettings.NONE, warn);
    }

    /** The same, with the nodes that the user's programs control made external. */
    Scenario read(TypeCatalogue catalogue, ProgramSettings programSettings, Consumer<String> warn) {
        return read(catalogue, programSettings, List.of(), warn);
    }

    /** The same, with {@code further} values laid over those of the flags. */
    Scenario read(
            TypeCatalogue catalogue,
            ProgramSettings programSettings,
            List<KeyOverride> further,
            Consumer<String> warn) {
        List<KeyOverride> settings =
                Stream.concat(settings().stream(), further.stream()).toList();
        ScenarioText text = find(name);
        Scenario scenario = text.read(
                catalogue, ProgramNames.resolve(settings, programSettings, catalogue), made -> drawn = made.all());
        sources = text.sources();
        scenario.notes().forEach(warn);
        SumoWarnings.of(scenario).forEach(warn);
        SpeedWarnings.of(scenario).forEach(warn);
        Scenario overridden = ControllerOverrides.apply(scenario, programSettings);
        ImpossibleLinks.warnings(overridden, catalogue).forEach(warn);
        CoverageChecks.warning(overridden).ifPresent(warn);
        DelayWarnings.of(overridden).ifPresent(warn);
        return overridden;
    }

    static ScenarioText find(String name) {
        if (SumoFiles.isConfig(name)) {
            throw new InputException(InputErrors.quote(name)
                    + " is SUMO's configuration, and no scenario. Write one for it with v2x init --sumo FILE.");
        }
        Path file = FlagValues.path(name);
        if (Files.exists(file) && !Files.isDirectory(file)) {
            return ScenarioText.of(file);
        }
        String text = BundledScenarios.named(name).orElse(null);
        if (text != null) {
            return ScenarioText.bundled(name, text);
        }
        if (Files.isDirectory(file)) {
            Path saved = file.resolve(RunFiles.SCENARIO);
            return ScenarioText.of(Files.exists(saved) ? saved : file);
        }
        throw new InputException("there is no file or bundled scenario " + InputErrors.quote(name) + ". "
                + (name.contains("/")
                        ? "Check the path."
                        : SpellingHint.hint(name, "", BundledScenarios.all().keySet())));
    }

    List<KeyOverride> settings() {
        var settings =
                new ArrayList<>(assignments.stream().map(KeyOverride::parse).toList());
        flag(settings, "--seed", "seed", seed);
        flag(settings, "--loss", "network.loss", loss);
        flag(settings, "--delay", "network.delay", delay);
        flag(settings, "--jitter", "network.jitter", jitter);
        return settings;
    }

    private static void flag(List<KeyOverride> settings, String flag, String path, @Nullable String value) {
        if (value != null) {
            settings.add(KeyOverride.ofFlag(flag, path, value));
        }
    }
}
