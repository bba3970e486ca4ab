package v2x.study.risk;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import org.apache.commons.codec.digest.DigestUtils;
import v2x.core.InputException;
import v2x.core.external.ExternalSpec;
import v2x.core.scenario.Scenario;
import v2x.core.scenario.SumoRoad;
import v2x.emulator.ControllerOverrides;
import v2x.emulator.ControllerProvenance;
import v2x.input.config.Draws;
import v2x.input.scenario.SerializedScenario;
import v2x.protocol.Version;
import v2x.study.ParallelRuns;
import v2x.study.PreparedScenarios;
import v2x.study.ScenarioText;
import v2x.study.analysis.SpeedWarnings;
import v2x.study.measure.SummaryValues;
import v2x.study.sweep.Experiment;
import v2x.study.sweep.ProgramUse;

/** The scenarios of a study's points, all checked before anything runs. */
final class RiskPoints {
    private static final int MOST_POINTS = 1000;

    private final Experiment experiment;
    private final RiskSettings settings;
    private final ParallelRuns runs;
    private final Function<String, ScenarioText> finder;
    private final Map<String, ScenarioText> textByName = new ConcurrentHashMap<>();
    private final MessageDigest hash = DigestUtils.getSha256Digest();
    private final Map<String, byte[]> fileByName = new HashMap<>();
    private final Set<String> fixedDraws = new TreeSet<>();
    private final Set<String> notes = new LinkedHashSet<>();
    private final RiskFolder.RiskManifest manifest;
    private final PreparedScenarios scenarios = new PreparedScenarios(this::read);
    private boolean fileNamesClash;

    RiskPoints(Experiment experiment, RiskSettings settings, ParallelRuns runs, Function<String, ScenarioText> finder) {
        this.experiment = experiment;
        this.settings = settings;
        this.runs = runs;
        this.finder = finder;
        if (experiment.points() > MOST_POINTS) {
            throw new InputException(
                    "the values make more than 1,000 combinations, each of thousands of runs. Vary fewer keys or values.");
        }
        ControllerProvenance code = runs.provenance();
        hash.update(List.of(
                        Version.CURRENT,
                        Version.RESULTS_REVISION,
                        code.lines(),
                        experiment.labels(),
                        experiment.requirements().texts(),
                        settings.runs(),
                        settings.floor(),
                        settings.seed())
                .toString()
                .getBytes(UTF_8));
        var programs = new ProgramUse();
        boolean anyRadio = false;
        for (int point = 0; point < experiment.points(); point++) {
            runs.stopIfInterrupted();
            ControllerOverrides.Overridden first = read(point, settings.rootSeed(0, 0), this::addToHash);
            programs.add(point, first);
            check(first.scenario());
            anyRadio |= first.scenario().network().radio() != null;
            addToHash(first.scenario());
        }
        if (!programs.pointByMistake().isEmpty()) {
            throw new InputException(String.join("\n", programs.pointByMistake().keySet()));
        }
        notes.forEach(runs.listener()::warn);
        manifest = new RiskFolder.RiskManifest(
                RiskFolder.FORMAT,
                Version.CURRENT,
                HexFormat.of().formatHex(hash.digest()),
                code,
                experiment.withSharedRadio(anyRadio),
                settings,
                List.copyOf(fixedDraws));
    }

    ControllerOverrides.Overridden read(int index, long seed) {
        return scenarios.of(index, seed, draws -> {});
    }

    private ControllerOverrides.Overridden read(int index, long seed, Consumer<Draws> onDrawn) {
        Experiment.SweepPoint point = experiment.point(index);
        ScenarioText text = textByName.computeIfAbsent(point.scenario(), finder);
        try {
            return runs.readPoint(text, point.settings(seed), onDrawn);
        } catch (InputException e) {
            var where = new ArrayList<>(experiment.assignments(index));
            if (seed != settings.rootSeed(0, 0)) {
                where.add("seed " + seed);
            }
            throw where.isEmpty()
                    ? e
                    : new InputException(e.getMessage() + "\nThat is with " + String.join(", ", where) + ".");
        }
    }

    private void check(Scenario scenario) {
        if (scenario.reseed() != null && !scenario.reseed().isEmpty()) {
            throw new InputException(
                    "the scenario has reseed, which would give every run the same future. Take that key out, or add --set 'reseed=[]'.");
        }
        SummaryValues.checkVehicles(experiment.requirements().measures(), scenario);
        notes.addAll(scenario.notes());
        notes.addAll(SpeedWarnings.of(scenario));
        if (scenario.network().dropOnly()) {
            notes.add("network.drop_only lets nothing be lost by chance. Add --set network.drop_only=false.");
        }
        if (scenario.hasLiveApps()) {
            notes.add("a study opens no endpoints, so no application sends in these runs.");
        }
        if (!ExternalSpec.nodesIn(scenario).isEmpty()) {
            fixedDraws.add("a program");
        }
        if (scenario.road() instanceof SumoRoad) {
            fixedDraws.add("SUMO");
        }
    }

    private void addToHash(Draws draws) {
        hash.update(draws.distributions().toString().getBytes(UTF_8));
        draws.files().forEach(file -> hash.update(file.bytes()));
    }

    private void addToHash(Scenario scenario) {
        SerializedScenario serialized = SerializedScenario.of(scenario);
        hash.update(serialized.document().toString().getBytes(UTF_8));
        serialized.files().forEach((name, content) -> {
            byte[] before = fileByName.put(name, content);
            if (!Arrays.equals(before, content)) {
                hash.update(content);
                fileNamesClash |= before != null;
            }
        });
    }

    RiskFolder.RiskManifest manifest() {
        return manifest;
    }

    /** Whether two points name different files whose copies would have one name. */
    boolean fileNamesClash() {
        return fileNamesClash;
    }
}
