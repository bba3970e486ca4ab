package v2x.results.metrics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import v2x.core.channel.RadioSums;
import v2x.core.frame.Gap;
import v2x.core.frame.NodeChanges;
import v2x.core.frame.NodeReport;
import v2x.core.frame.Reception;
import v2x.core.frame.SentMessage;
import v2x.core.message.VehicleState;
import v2x.core.node.Truth;
import v2x.input.config.TypeCatalogue;
import v2x.input.scenario.ScenarioReader;
import v2x.monitor.metrics.Summary;
import v2x.network.protocol.Collision;
import v2x.network.protocol.Ending;
import v2x.network.protocol.Status;
import v2x.protocol.EmuMessage;

/** Metrics that are fed frames written by hand, a second apart. The vehicle a is in slot 0, and b behind it in slot 1. */
final class ScriptedRun {
    static final NodeReport ABSENT = NodeReport.VACANT;
    private static final String SCENARIO = """
            duration: 27s
            tick: 1s
            sensors: {period: 1s}
            record: {period: 1s}
            defaults: {speed: 10m/s, controller: idm}
            vehicles: [{id: a, position: 100m, controller: acc}, {id: b, position: 0m}]
            network:
              beacon: 1s
            """;

    private final RunMetrics metrics;
    private final List<Collision> collisions = new ArrayList<>();
    private NodeChanges changes = NodeChanges.NONE;
    private Gap gapOfB;
    private RadioSums sums;
    private long border;

    ScriptedRun(Class<?>... moreMetrics) {
        this("", moreMetrics);
    }

    /** Keys that are indented belong to {@code network}. */
    ScriptedRun(String moreKeys, Class<?>... moreMetrics) {
        TypeCatalogue catalogue = TypeCatalogue.installed().with(List.of(moreMetrics));
        metrics = new RunMetrics(
                new ScenarioReader(catalogue)
                        .read("test.yaml", SCENARIO + moreKeys, (name, origin) -> fail("no files"), List.of()),
                catalogue.metrics(),
                trip -> {});
    }

    static NodeReport at(double positionM, double speedMps, Reception... receptions) {
        return new NodeReport(truth(positionM, speedMps, null, null), List.of(receptions), List.of(), 0);
    }

    /** At 10 m/s, and sending a state. */
    static NodeReport sendingAt(double positionM) {
        return new NodeReport(
                truth(positionM, 10, null, null), List.of(), List.of(new SentMessage("vehicle/a/state", 0, 0)), 0);
    }

    static NodeReport subscribed(NodeReport node, String... filters) {
        return new NodeReport(node.truth(), node.receptions(), node.sent(), 0, null, null, List.of(filters));
    }

    static NodeReport driven(double positionM, Truth.Spacing spacing, Truth.Conduct conduct, long solveNanos) {
        return new NodeReport(truth(positionM, 10, spacing, conduct), List.of(), List.of(), solveNanos);
    }

    private static Truth truth(double positionM, double speedMps, Truth.Spacing spacing, Truth.Conduct conduct) {
        return new Truth(
                new VehicleState("main", "main", positionM, speedMps, 0, 0, 0, 0, 4),
                new Truth.TickSums(speedMps * speedMps, 0, 0, speedMps, speedMps, 0),
                spacing,
                conduct,
                false);
    }

    ScriptedRun gapOfB(double gapM, double closingMps) {
        gapOfB = new Gap(gapM, closingMps);
        return this;
    }

    ScriptedRun radio(RadioSums ofRound) {
        sums = ofRound;
        return this;
    }

    ScriptedRun collision(Collision collision) {
        collisions.add(collision);
        return this;
    }

    ScriptedRun changes(List<NodeChanges.Admission> admitted, List<NodeChanges.Removal> removed) {
        changes = new NodeChanges(admitted, removed);
        return this;
    }

    /** The next frame, with whatever was set since the last. */
    ScriptedRun frame(NodeReport... nodes) {
        var gaps = new Gap[nodes.length];
        gaps[1] = gapOfB;
        metrics.add(new EmuMessage.Frame(
                border++,
                List.of(nodes),
                Arrays.asList(gaps),
                List.copyOf(collisions),
                changes,
                List.of(),
                sums,
                List.of(),
                null,
                null));
        collisions.clear();
        changes = NodeChanges.NONE;
        gapOfB = null;
        sums = null;
        return this;
    }

    /** The only row of links.csv, by column. */
    Map<String, Object> link() {
        List<List<Object>> rows = metrics.linkRows().toList();
        assertThat(rows).hasSize(1);
        var cells = new LinkedHashMap<String, Object>();
        for (String column : LinkStats.COLUMNS.split(",", -1)) {
            cells.put(column, rows.get(0).get(cells.size()));
        }
        return cells;
    }

    Summary summary() {
        return summary(Status.FINISHED);
    }

    Summary summary(Status status) {
        return metrics.summary("local", Ending.without(status, ""));
    }
}
