package v2x.input.scenario;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import v2x.core.InputException;
import v2x.core.config.DataFile;
import v2x.core.scenario.RsuSpec;
import v2x.core.scenario.Scenario;
import v2x.core.scenario.VehicleSpec;
import v2x.core.units.Dimension;
import v2x.input.config.ConfigBinder;
import v2x.input.config.ConfigEncoder;
import v2x.input.config.DataFileSource;
import v2x.input.config.Draws;
import v2x.input.config.InputErrors;
import v2x.input.config.KeyIndex;
import v2x.input.config.RecordKeys;
import v2x.input.config.TypeCatalogue;
import v2x.input.config.YamlParser;
import v2x.input.config.YamlValue;
import v2x.input.config.YamlValue.Fields;
import v2x.input.config.YamlValue.Location;
import v2x.input.text.TextDecoder;

/** Reads a scenario, applies the command line's overrides, and reports all mistakes in one {@link InputException}. */
public final class ScenarioReader {
    private static final int MOST_VEHICLES = 100_000;
    private static final Duration USUAL_PERIOD = Duration.ofMillis(100);

    private final TypeCatalogue catalogue;

    private final Consumer<Draws> onDrawn;

    public ScenarioReader(TypeCatalogue catalogue) {
        this(catalogue, draws -> {});
    }

    /** {@code onDrawn} is told what each scenario drew from its seed, also if that makes it invalid. */
    public ScenarioReader(TypeCatalogue catalogue, Consumer<Draws> onDrawn) {
        this.catalogue = catalogue;
        this.onDrawn = onDrawn;
    }

    public Scenario read(Path file, List<KeyOverride> overrides) {
        return read(file, filesBeside(file), overrides);
    }

    /** The scenario of a run that is over. Its traces are not read unless it is run again. */
    public Scenario readArchived(Path file) {
        LocalFiles files = filesBeside(file);
        var archived = new HashMap<DataFile, DataFile>();
        return read(
                file,
                (name, origin) -> archived.computeIfAbsent(files.load(name, origin), DataFile::asArchived),
                List.of());
    }

    private static LocalFiles filesBeside(Path file) {
        return new LocalFiles(Objects.requireNonNullElse(file.getParent(), Path.of("")));
    }

    private Scenario read(Path file, DataFileSource files, List<KeyOverride> overrides) {
        byte[] bytes = LocalFiles.read(file, YamlParser.MOST_BYTES, "16 MB");
        return read(file.toString(), TextDecoder.decode(file.toString(), bytes), files, overrides);
    }

    public Scenario read(String fileName, String text, DataFileSource files, List<KeyOverride> overrides) {
        var problems = new InputErrors();
        var top = new Location(fileName, 1, "");
        if (!(YamlParser.parse(text, top, problems) instanceof Fields written)) {
            throw new InputException(top + ": this is no scenario. One needs at least the keys duration and vehicles.");
        }
        var keys = new KeyIndex(catalogue, Scenario.class);
        var binder = new ConfigBinder(catalogue, files, problems, keys);
        Fields document = overridden(written, overrides, keys, problems);
        var draws = new Draws(document);
        binder.drawFrom(draws);
        document = expanded(document, overrides, keys, binder, problems);
        refuseNewerFormat(document);
        if (document.get("name") == null) {
            document = document.with("name", new YamlValue.Text(top, fileName.replaceAll(".*[/\\\\]|\\.\\w+$", "")));
        }
        document = DemandShorthand.expand(withDefaults(withPeriodsOnTicks(LinksShorthand.expand(document)), problems));

        document = ArrivalVariants.expand(NodeRuleShorthand.expand(document, binder, problems), problems);

        Scenario scenario =
                binder.bind(Scenario.class, document, List.of("defaults", PlatoonShorthand.KEY, ChainShorthand.KEY));
        boolean keysSound = problems.isEmpty();
        // Only the duration has no default. A placeholder for it lets the remaining checks run and report too.
        for (String duration : List.of(Objects.requireNonNullElse(document.text("tick"), "10ms"), "10ms")) {
            if (scenario == null) {
                binder = binder.silent();
                scenario = binder.bind(Scenario.class, document.withText("duration", duration), List.of("defaults"));
            }
        }
        if (scenario != null) {
            new ScenarioChecks(scenario, new KeyErrors(binder, problems))
                    .run(document, catalogue.messageKinds().keySet());
            ArrivalVariants.check(scenario, new KeyErrors(binder, problems));
        }
        onDrawn.accept(draws);
        try {
            problems.throwIfAny();
        } catch (InputException e) {
            throw draws.isEmpty() || !keysSound
                    ? e
                    : new InputException(e.getMessage() + "\n" + draws.describe(e.getMessage()));
        }
        List<VehicleSpec> vehicles = SumoOrderChecks.withLanesOfOrigin(
                requireNonNull(scenario), StartSpeeds.filledIn(scenario.vehicles(), binder));
        return RecordKeys.with(
                SumoPlaces.withRsusPlaced(withServersPeriods(scenario, binder)),
                "vehicles",
                withEqualSettingsShared(vehicles));
    }

    /** A unit's usual period of a second would hide the delays that an edge server is there to show. */
    private static Scenario withServersPeriods(Scenario scenario, ConfigBinder binder) {
        return RecordKeys.with(
                scenario,
                "rsus",
                scenario.rsus().stream()
                        .map(rsu ->
                                actsInEveryTick(rsu, binder) ? RecordKeys.with(rsu, "period", scenario.tick()) : rsu)
                        .toList());
    }

    static boolean actsInEveryTick(RsuSpec rsu, ConfigBinder binder) {
        return rsu.timed() && rsu.strategy().answersAtOnce() && !binder.isWritten(rsu, "period");
    }

    /** Neighbours mostly have equal settings. One copy of them takes less memory, and stays in the processor's cache. */
    private static List<VehicleSpec> withEqualSettingsShared(List<VehicleSpec> bound) {
        var vehicles = new ArrayList<VehicleSpec>();
        for (VehicleSpec vehicle : bound) {
            vehicles.add(vehicles.isEmpty() ? vehicle : sharing(vehicle, vehicles.get(vehicles.size() - 1)));
        }
        return List.copyOf(vehicles);
    }

    /** An equal vehicle, which saves memory by holding the other's copy of any settings that both have. */
    private static VehicleSpec sharing(VehicleSpec vehicle, VehicleSpec other) {
        VehicleSpec shared = vehicle.controller().equals(other.controller())
                ? RecordKeys.with(vehicle, "controller", other.controller())
                : vehicle;
        return vehicle.stale().equals(other.stale()) ? RecordKeys.with(shared, "stale", other.stale()) : shared;
    }

    /** The document with the flags that name no single vehicle. */
    private static Fields overridden(Fields written, List<KeyOverride> overrides, KeyIndex keys, InputErrors problems) {
        Fields document = NetemShorthand.expand(written, problems);
        for (KeyOverride override : overrides) {
            if (override.path().startsWith("demand.types.")) {
                document = DemandShorthand.withTypes(document);
            }
            if (!namesVehicle(override)) {
                document = NetemShorthand.expand(override.over(document, keys, problems), problems);
            }
        }
        return document;
    }

    private static boolean namesVehicle(KeyOverride override) {
        return override.path().startsWith("vehicles.");
    }

    /**
     * A chain or a platoon is expanded after the flags that shape it, and before those that name one of its vehicles.
     */
    private static Fields expanded(
            Fields shaped, List<KeyOverride> overrides, KeyIndex keys, ConfigBinder binder, InputErrors problems) {
        Fields document = shaped;
        List<KeyOverride> ofVehicles =
                overrides.stream().filter(ScenarioReader::namesVehicle).toList();
        Map<String, Double> lengthsM = lengthsSetBy(ofVehicles, keys, document, binder.silent());
        document = withRows(document, lengthsM, binder, problems);
        // A faulty row has a placeholder's vehicles, which the flags need not find.
        InputErrors ofFlags =
                problems.concern("platoon.size", "platoon.prefix", ChainShorthand.KEY) ? new InputErrors() : problems;
        for (KeyOverride override : ofVehicles) {
            document = override.over(document, keys, ofFlags);
        }
        return document;
    }

    private static Fields withRows(
            Fields document, Map<String, Double> lengthsM, ConfigBinder binder, InputErrors problems) {
        return PlatoonShorthand.expand(
                ChainShorthand.expand(document, lengthsM, binder, problems), lengthsM, binder, problems);
    }

    /** The lengths that flags give to single vehicles, by id, since those behind must be placed by them. */
    private static Map<String, Double> lengthsSetBy(
            List<KeyOverride> overrides, KeyIndex keys, Fields document, ConfigBinder silent) {
        if (overrides.stream().noneMatch(override -> override.path().matches("(?i).*\\.length"))) {
            return Map.of();
        }
        var reportedLater = new InputErrors();
        Fields before = withRows(document, Map.of(), silent, reportedLater);
        Fields after = before;
        for (KeyOverride override : overrides) {
            after = override.over(after, keys, reportedLater);
        }
        var lengthsM = new HashMap<String, Double>();
        if (before.get("vehicles") instanceof YamlValue.Items plain
                && after.get("vehicles") instanceof YamlValue.Items changed) {
            for (int i = 0; i < plain.items().size(); i++) {
                if (plain.items().get(i) instanceof Fields old
                        && changed.items().get(i) instanceof Fields own
                        && !Objects.equals(old.get("length"), own.get("length"))) {
                    lengthsM.put(
                            old.text("id"),
                            PlatoonShorthand.sample(after, own, silent).lengthM());
                }
            }
        }
        return lengthsM;
    }

    private static void refuseNewerFormat(Fields document) {
        if (document.get("version") instanceof YamlValue.Text version
                && document.quantity("version", Dimension.NUMBER)
                                .orElse(BigDecimal.ZERO)
                                .doubleValue()
                        > Scenario.FORMAT) {
            throw new InputException(
                    "%s: version is %s, but this v2x reads scenarios up to version %s. Upgrade v2x, or write version: %s."
                            .formatted(version.origin(), version.text(), Scenario.FORMAT, Scenario.FORMAT));
        }
    }

    /** With an unusual tick, the periods that the user left out move up to a whole number of ticks. */
    private static Fields withPeriodsOnTicks(Fields document) {
        long tickNanos = document.quantity("tick", Dimension.PERIOD)
                .filter(seconds -> seconds.doubleValue() < 1e9)
                .map(seconds -> seconds.movePointRight(9).longValue())
                .orElse(0L);
        if (tickNanos <= 0 || USUAL_PERIOD.toNanos() % tickNanos == 0) {
            return document;
        }
        String period = ConfigEncoder.format(Duration.ofNanos((USUAL_PERIOD.toNanos() / tickNanos + 1) * tickNanos));
        Map<String, String> section = Map.of("period", period);
        Map<String, ?> periods = Map.of("network", Map.of("beacon", period), "sensors", section, "record", section);
        return document.over((Fields) YamlValue.of(periods, document.origin()));
    }

    private static Fields withDefaults(Fields document, InputErrors problems) {
        YamlValue vehicles = document.get("vehicles");
        YamlValue demand = document.get(DemandShorthand.KEY);
        if ((demand == null || demand instanceof YamlValue.Empty)
                && YamlValue.hasNoItems(vehicles)
                && !NodeRuleShorthand.isSumo(document)) {
            problems.add(
                    vehicles == null ? document.origin() : vehicles.origin(),
                    "vehicles is missing or empty. List at least one, as in vehicles: [{id: v1, speed: 20m/s}], or add"
                            + " demand: {rate: 1200veh/h}.");
        }
        if (vehicles instanceof YamlValue.Items list && list.items().size() > MOST_VEHICLES) {
            throw new InputException(
                    list.origin() + ": there are " + list.items().size() + " vehicles, but the limit is 100,000.");
        }
        YamlValue defaults = document.get("defaults");
        if (defaults instanceof Fields shared) {
            return document.withEach("vehicles", item -> item instanceof Fields vehicle ? vehicle.over(shared) : item);
        }
        if (defaults instanceof YamlValue.Text || defaults instanceof YamlValue.Items) {
            problems.add(defaults.origin(), "defaults must be keys and values, as in {speed: 20m/s}.");
        }
        return document;
    }
}
