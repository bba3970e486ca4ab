package v2x.study.search;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import v2x.core.InputException;
import v2x.core.frame.NodeReport;
import v2x.core.scenario.Links;
import v2x.core.scenario.Scenario;
import v2x.input.config.InputErrors;
import v2x.monitor.metrics.Summary;
import v2x.protocol.EmuMessage;
import v2x.results.metrics.MinMax;
import v2x.study.ParallelRuns;
import v2x.study.measure.Requirements;

/**
 * Searches links and start times for the shortest blackout that breaks the requirements. Each candidate takes one run:
 * a blackout just shorter than the best so far. That assumes that a longer blackout from the same start is no safer.
 */
public final class WorstCaseSearch {
    /** Where a blackout may begin. Times are counted in beacon periods. */
    private record BlackoutStart(String from, String to, long at) {}

    /** Tells whether two runs moved alike. */
    private static final class MotionHash implements Consumer<EmuMessage.Frame> {
        private long hash;

        @Override
        public void accept(EmuMessage.Frame frame) {
            for (NodeReport node : frame.nodes()) {
                hash = 31 * hash
                        + (node.truth() == null ? 0 : node.truth().state().hashCode());
            }
        }
    }

    private final Scenario scenario;
    private final Requirements requirements;
    private final ParallelRuns runs;
    private final Duration period;
    private final long endPeriods;
    private @Nullable BlackoutStart best;
    private long bestPeriods;

    public WorstCaseSearch(Scenario scenario, Requirements requirements, ParallelRuns runs) {
        if (scenario.network().dropOnly()) {
            throw new InputException("network.drop_only lets no blackout happen. Add --set network.drop_only=false.");
        }
        this.scenario = scenario;
        this.requirements = requirements;
        this.runs = runs;
        period = scenario.network().beacon().period();
        endPeriods = scenario.duration().dividedBy(period) + 1;
    }

    /**
     * Searches with the scenario's own seed.
     *
     * @param from the sender of the links to try, or * for any
     * @param step the time between the starts tried; around the best, every beacon is
     * @param longest no longer blackout is tried
     */
    public WorstCaseResult search(String from, String to, Duration step, Duration longest) {
        var usedByLink = new HashMap<List<String>, MinMax>();
        var motion = new MotionHash();
        double ticksPerPeriod = (double) period.dividedBy(scenario.tick());
        var offers = new OfferedMessages(scenario, (receiver, message) -> {
            MinMax used = usedByLink.computeIfAbsent(List.of(message.sender(), receiver), link -> new MinMax());
            used.add((double) message.sentTick() / ticksPerPeriod);
        });
        Summary undisturbed = runs.run(scenario, motion.andThen(offers));
        requirements.requireLoggedIn(undisturbed);
        List<List<String>> links = chosen(usedByLink, from, to);
        long stride = Math.max(1, step.dividedBy(period));
        bestPeriods = Math.min(endPeriods, Math.max(1, longest.dividedBy(period))) + 1;
        var extent = new WorstCaseResult.SearchExtent(
                links.size(), period.multipliedBy(stride), period.multipliedBy(bestPeriods - 1));
        if (requirements.missedBy(undisturbed).isEmpty()) {
            var starts = new ArrayList<BlackoutStart>();
            for (List<String> link : thatMatter(links, motion.hash)) {
                MinMax used = requireNonNull(usedByLink.get(link));
                LongStream.iterate((long) used.min(), at -> (double) at <= used.max(), at -> at + stride)
                        .forEach(at -> starts.add(new BlackoutStart(link.get(0), link.get(1), at)));
            }
            improve(starts, "Blackouts");
        }
        if (best == null) {
            return new WorstCaseResult(requirements, extent, null, scenario, undisturbed);
        }
        BlackoutStart coarse = best;
        improve(
                LongStream.range(Math.max(0, coarse.at() - stride + 1), coarse.at() + stride)
                        .mapToObj(at -> new BlackoutStart(coarse.from(), coarse.to(), at))
                        .toList(),
                "Starts near the best");
        Blackout blackout = shortestFrom(requireNonNull(best));
        Scenario broken = blackout.addTo(scenario, runs.catalogue());
        return new WorstCaseResult(requirements, extent, blackout, broken, runs.run(broken, frame -> {}));
    }

    private static List<List<String>> chosen(Map<List<String>, MinMax> used, String from, String to) {
        List<List<String>> links = used.keySet().stream()
                .filter(link -> Links.matches(from, link.get(0)) && Links.matches(to, link.get(1)))
                .sorted(Comparator.comparing(List::toString))
                .toList();
        if (links.isEmpty()) {
            throw new InputException("no link from " + InputErrors.quote(from) + " to " + InputErrors.quote(to)
                    + " carries a message. v2x check prints who listens to whom.");
        }
        return links;
    }

    /** Leaves out a link that can be dead throughout with no effect on any vehicle. */
    private List<List<String>> thatMatter(List<List<String>> links, long undisturbedHash) {
        var matter = new ArrayList<List<String>>();
        runs.listener().begin("Links", links.size());
        runs.each(
                links.iterator(),
                (link, worker) -> {
                    Scenario dead = with(new BlackoutStart(link.get(0), link.get(1), 0), endPeriods);
                    var motion = new MotionHash();
                    var watcher = new RequirementWatcher(dead, requirements);
                    boolean matters =
                            watcher.missIn(worker, dead, motion, () -> false).isPresent()
                                    || motion.hash != undisturbedHash;
                    return Optional.of(link).filter(unused -> matters);
                },
                link -> {
                    link.ifPresent(matter::add);
                    return true;
                });
        return matter;
    }

    private void improve(List<BlackoutStart> starts, String stage) {
        runs.listener().begin(stage, starts.size());
        for (int next = 0; next < starts.size() && bestPeriods > 1; next++) {
            long shorter = bestPeriods - 1;
            next = runs.first(
                            IntStream.range(next, starts.size()).iterator(),
                            (index, worker) ->
                                    Optional.of(index).filter(unused -> breaks(worker, starts.get(index), shorter)))
                    .orElse(starts.size());
            if (next < starts.size()) {
                best = starts.get(next);
                bestPeriods = bisect(best, shorter);
            }
        }
    }

    private long bisect(BlackoutStart start, long breaking) {
        long safe = 0;
        long broken = breaking;
        while (broken - safe > 1) {
            long middle = (safe + broken) / 2;
            if (runs.one(worker -> breaks(worker, start, middle))) {
                broken = middle;
            } else {
                safe = middle;
            }
        }
        return broken;
    }

    /** For the best start, every shorter length is tried, in case bisection stepped over one. */
    private Blackout shortestFrom(BlackoutStart start) {
        runs.listener().begin("Shorter ones", bestPeriods - 1);
        long periods = runs.first(
                        LongStream.range(1, bestPeriods).iterator(),
                        (length, worker) -> Optional.of(length).filter(unused -> breaks(worker, start, length)))
                .orElse(bestPeriods);
        return blackout(start, periods);
    }

    private boolean breaks(ParallelRuns.ScenarioRunner worker, BlackoutStart start, long periods) {
        return RequirementWatcher.of(worker, with(start, periods), requirements, Double.POSITIVE_INFINITY)
                .isPresent();
    }

    private Scenario with(BlackoutStart start, long periods) {
        return blackout(start, periods).addTo(scenario, runs.catalogue());
    }

    private Blackout blackout(BlackoutStart start, long periods) {
        return new Blackout(start.from(), start.to(), period.multipliedBy(start.at()), period.multipliedBy(periods));
    }
}
