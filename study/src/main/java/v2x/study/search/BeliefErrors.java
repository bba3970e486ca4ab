package v2x.study.search;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import v2x.core.frame.NodeReport;
import v2x.core.frame.SlotTable;
import v2x.core.message.VehicleState;
import v2x.core.node.Outlook;
import v2x.core.node.Truth;
import v2x.core.road.Road;
import v2x.core.scenario.Scenario;
import v2x.core.scenario.Timing;
import v2x.protocol.EmuMessage;
import v2x.results.files.OutputFolder;
import v2x.results.plot.Colours;
import v2x.results.plot.Curve;
import v2x.results.plot.Figure;
import v2x.results.plot.Figure.Series;
import v2x.results.plot.Figure.Style;
import v2x.results.report.HtmlPage;
import v2x.study.FigureFiles;
import v2x.study.ParallelRuns;
import v2x.study.search.RequirementWatcher.MissedRequirement;

/** What a receiver believed of a sender until a run failed, beside the truth. Distances are from front to front. */
public record BeliefErrors(String sender, String receiver, List<BeliefSample> samples) {
    private static final int MOST_LINKS = 2;
    private static final List<String> HEADER = List.of(
            "time_s",
            "true_distance_m",
            "believed_distance_m",
            "true_speed_mps",
            "believed_speed_mps",
            "true_accel_mps2",
            "believed_accel_mps2");

    record BeliefSample(double timeS, TrueAndBelieved distanceM, TrueAndBelieved speedMps, TrueAndBelieved accelMps2) {}

    record TrueAndBelieved(double truth, double belief) {
        double error() {
            return belief - truth;
        }
    }

    /** The links of those who collided come first, and then those whose errors add up to most within a second. */
    static List<BeliefErrors> worst(
            Scenario scenario, Predicate<String> senders, MissedRequirement miss, ParallelRuns runs) {
        var errorByLink = new LinkedHashMap<List<String>, Double>();
        runs.watch(scenario, sampler(scenario, miss, (link, sample) -> {
            if (senders.test(link.get(0))) {
                double errorM = Math.abs(sample.distanceM().error())
                        + Math.abs(sample.speedMps().error())
                        + Math.abs(sample.accelMps2().error()) / 2;
                errorByLink.merge(link, errorM, Math::max);
            }
        }));
        Map<List<String>, BeliefErrors> chosen = new LinkedHashMap<>();
        errorByLink.entrySet().stream()
                .sorted(Comparator.<Map.Entry<List<String>, Double>>comparingLong(link -> -link.getKey().stream()
                                .filter(miss.pair()::contains)
                                .count())
                        .thenComparingDouble(link -> -link.getValue()))
                .limit(MOST_LINKS)
                .map(Map.Entry::getKey)
                .forEach(link -> chosen.put(link, new BeliefErrors(link.get(0), link.get(1), new ArrayList<>())));
        // A second run, since every link's samples would not fit into memory.
        runs.watch(scenario, sampler(scenario, miss, (link, sample) -> {
            BeliefErrors errors = chosen.get(link);
            if (errors != null) {
                errors.samples().add(sample);
            }
        }));
        return List.copyOf(chosen.values());
    }

    private static Consumer<EmuMessage.Frame> sampler(
            Scenario scenario, MissedRequirement miss, BiConsumer<List<String>, BeliefSample> taker) {
        var slots = new SlotTable(scenario);
        Timing timing = Timing.of(scenario);
        return frame -> {
            slots.apply(frame.nodeChanges());
            double timeS = timing.seconds(timing.borderTick(frame.border()));
            for (int slot = 0; slot < frame.nodes().size() && timeS <= miss.certainAtS(); slot++) {
                NodeReport own = frame.nodes().get(slot);
                if (own.truth() == null || own.outlook() == null) {
                    continue;
                }
                for (Outlook.Belief belief : own.outlook().beliefs()) {
                    int from = slots.slotOf(belief.id());
                    Truth other = from < 0 ? null : frame.nodes().get(from).truth();
                    if (other != null) {
                        taker.accept(
                                List.of(belief.id(), slots.id(slot)),
                                sample(scenario.road(), timeS, own.truth().state(), other.state(), belief));
                    }
                }
            }
        };
    }

    private static BeliefSample sample(
            Road road, double timeS, VehicleState own, VehicleState other, Outlook.Belief belief) {
        double distanceM = other.positionM() - own.positionM();
        double errorM = belief.place().positionM() - other.positionM();
        if (road.closed()) {
            // Each vehicle counts its own laps.
            distanceM = Math.IEEEremainder(distanceM, road.lapM());
            errorM = Math.IEEEremainder(errorM, road.lapM());
        } else if (own.map() != null) {
            // Each counts along its own route.
            distanceM = road.poseOf(own).distanceM(road.poseOf(other));
        }
        return new BeliefSample(
                timeS,
                new TrueAndBelieved(distanceM, distanceM + errorM),
                new TrueAndBelieved(other.speedMps(), requireNonNullElse(belief.speedMps(), other.speedMps())),
                new TrueAndBelieved(other.accelMps2(), requireNonNullElse(belief.accelMps2(), other.accelMps2())));
    }

    String inWords() {
        return String.format(
                Locale.ROOT,
                "Until the failure, %s was wrong about %s by up to %+.1f m in distance, %+.1f m/s in speed and %+.1f m/s2 in acceleration.",
                receiver,
                sender,
                greatest(BeliefSample::distanceM),
                greatest(BeliefSample::speedMps),
                greatest(BeliefSample::accelMps2));
    }

    /** To a tenth, and never minus zero. */
    private double greatest(Function<BeliefSample, TrueAndBelieved> part) {
        double error = samples.stream()
                .map(part)
                .map(TrueAndBelieved::error)
                .max(Comparator.comparingDouble(Math::abs))
                .orElse(0.0);
        return (double) Math.round(error * 10) / 10;
    }

    /** Writes their figures in place of an earlier explanation's, and adds them to the page. */
    static void publish(List<BeliefErrors> links, OutputFolder folder, HtmlPage page) {
        for (int number = 1; number <= MOST_LINKS; number++) {
            for (String quantity : List.of("distance", "speed", "accel")) {
                FigureFiles.remove(folder, "wrong-" + quantity + "-" + number);
            }
            if (number <= links.size()) {
                BeliefErrors link = links.get(number - 1);
                link.files("wrong-distance-" + number, "distance", "m", BeliefSample::distanceM)
                        .publish(folder, page);
                link.files("wrong-speed-" + number, "speed", "m/s", BeliefSample::speedMps)
                        .publish(folder, page);
                if (link.greatest(BeliefSample::accelMps2) != 0) {
                    link.files("wrong-accel-" + number, "acceleration", "m/s²", BeliefSample::accelMps2)
                            .publish(folder, page);
                }
            }
        }
    }

    private FigureFiles files(String stem, String quantity, String unit, Function<BeliefSample, TrueAndBelieved> part) {
        var truth = new Curve();
        var belief = new Curve();
        var rows = new ArrayList<List<Object>>();
        for (BeliefSample sample : samples) {
            truth.add(sample.timeS(), part.apply(sample).truth());
            belief.add(sample.timeS(), part.apply(sample).belief());
            rows.add(List.of(
                    sample.timeS(),
                    sample.distanceM().truth(),
                    sample.distanceM().belief(),
                    sample.speedMps().truth(),
                    sample.speedMps().belief(),
                    sample.accelMps2().truth(),
                    sample.accelMps2().belief()));
        }
        Figure figure = Figure.of(
                "The " + quantity + " of " + sender + ", as " + receiver + " heard it",
                "Time (s)",
                quantity.substring(0, 1).toUpperCase(Locale.ROOT) + quantity.substring(1) + " (" + unit + ")",
                List.of(
                        new Series("True", Colours.category(0), Style.LINE, truth),
                        new Series("As " + receiver + " believed", Colours.ALARM, Style.DASHED, belief)));
        return new FigureFiles(stem, figure.withCaption("From its messages, until the failure."), HEADER, rows);
    }
}
