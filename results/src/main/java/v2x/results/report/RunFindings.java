package v2x.results.report;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import v2x.core.road.Merge;
import v2x.core.scenario.Platoons;
import v2x.core.scenario.Scenario;
import v2x.core.scenario.VehicleSpec;
import v2x.monitor.metrics.Summary;
import v2x.results.files.SavedRun;

/** What a run shows besides collisions, a sentence for each thing, from its summary. */
final class RunFindings {
    /** A ratio this near to 1 says neither that a disturbance grows nor that it shrinks. */
    private static final double UNDECIDED = 0.05;

    private static final double LEAST_SWING_MPS = 0.5;
    private static final int MOST_LANE_CHANGES = 4;
    private static final int MOST_EVENTS = 2;

    private RunFindings() {}

    static List<String> of(SavedRun run) {
        Scenario scenario = run.scenario();
        Summary summary = run.summary();
        return Stream.of(
                        summary.startStateWarning(),
                        events(scenario, summary),
                        scenario.road().closed() ? wave(summary) : disturbance(scenario, summary),
                        summary.arrivals() > 0 ? "Traffic: " + summary.traffic().inBrief() + "." : "",
                        laneChanges(summary),
                        summary.settlingTimeS() == null || Merge.of(scenario.road()) == null
                                ? ""
                                : "The vehicles settled into one string after " + number(summary.settlingTimeS(), 1)
                                        + " s.")
                .filter(sentence -> !sentence.isEmpty())
                .toList();
    }

    private static String wave(Summary summary) {
        Double ratio = summary.stringStabilityRatio();
        if (ratio == null) {
            return "";
        }
        return (ratio > 1 + UNDECIDED
                        ? "The ring is unstable: its wave grows."
                        : ratio < 1 - UNDECIDED ? "The wave dies down." : "The wave persists.")
                + " In the last 25 s the speeds lie " + number(ratio, 2) + " times as far apart as from 25 to 50 s.";
    }

    /** In one platoon that has no other lane to mix with. */
    private static String disturbance(Scenario scenario, Summary summary) {
        List<VehicleSpec> string = ThinnedTrajectories.frontFirst(scenario);
        if (string.size() < 3
                || summary.collisions() > 0
                || scenario.road().lanes().size() > 1
                || !Platoons.leadersOfSeveral(scenario).isEmpty()) {
            return "";
        }
        Summary.Vehicle first = summary.vehicles().get(string.get(0).id());
        Summary.Vehicle last =
                summary.vehicles().get(string.get(string.size() - 1).id());
        Double firstMps = first == null ? null : MotionFigures.swingMps(first);
        Double lastMps = last == null ? null : MotionFigures.swingMps(last);
        if (firstMps == null || lastMps == null || firstMps < LEAST_SWING_MPS) {
            return "";
        }
        if (Objects.requireNonNullElse(Objects.requireNonNull(first).minSpeedMps(), 0.0) < LEAST_SWING_MPS) {
            return ""; // after a stop every vehicle has the same range
        }
        // Behind a leader that keeps swaying, the start would hide the answer.
        Double lateMps = first.speedAmplitudeMps();
        Double lateRatio = summary.stringStabilityRatio();
        boolean late = lateRatio != null && lateMps != null && lateMps > firstMps / 2;
        double frontMps = 2 * (late ? Objects.requireNonNull(lateMps) : firstMps);
        double ratio = late ? Objects.requireNonNull(lateRatio) : lastMps / firstMps;
        return "The swing of speed "
                + (ratio > 1 + UNDECIDED ? "grows" : ratio < 1 - UNDECIDED ? "shrinks" : "stays about the same")
                + " from front to back: " + (late ? "in the last 25 s " : "") + "it spans " + number(frontMps, 1)
                + " m/s in the first vehicle, and " + number(ratio * frontMps, 1) + " m/s in the last.";
    }

    /** The first few, which usually say why the run went as it did. */
    private static String events(Scenario scenario, Summary summary) {
        List<String> events = scenario.timeline().stream()
                .filter(event -> (double) event.at().toNanos() / 1e9 <= summary.simulatedS())
                .map(EventText::sentence)
                .toList();
        return String.join(" ", events.subList(0, Math.min(MOST_EVENTS, events.size())))
                + (events.size() > MOST_EVENTS ? " The other events are listed below." : "");
    }

    private static String laneChanges(Summary summary) {
        List<String> changes = summary.vehicles().entrySet().stream()
                .filter(entry -> entry.getValue().laneChangeAtM() != null)
                .map(entry -> entry.getKey() + " at " + number(entry.getValue().laneChangeAtM(), 0) + " m")
                .toList();
        return changes.isEmpty()
                ? ""
                : changes.size() > MOST_LANE_CHANGES
                        ? changes.size() + " vehicles changed lane."
                        : "Changed lane: " + String.join(", ", changes) + ".";
    }

    private static String number(@Nullable Double value, int places) {
        return RunReport.number(value, places);
    }
}
