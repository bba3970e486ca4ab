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
import v2x.core.config.Problems;
import v2x.core.scenario.Links;
import v2x.core.scenario.Scenario;
import v2x.monitor.metrics.Range;
import v2x.monitor.metrics.Summary;
import v2x.network.protocol.Emu;
import v2x.network.protocol.NodeReport;
import v2x.study.Lab;
import v2x.study.measure.Requirements;

/**
 * Searches links and start times for the shortest blackout that breaks the requirements. Each candidate takes one run:
 * a blackout just shorter than the best so far. That assumes that a longer blackout from the same start is no safer.
 */
public final class WorstCase {
    /** Where a blackout may begin. Times are counted in beacon periods. */
    private record Start(String from, String to, long at) {}

    /** Tells whether two runs moved alike. */
    private static final class Motion implements Consumer<Emu.Frame> {
        private long hash;

        @Override
        public void accept(Emu.Frame frame) {
            for (NodeReport node : frame.nodes()) {
                hash = 31 * hash
                        + (node.truth() == null ? 0 : node.truth().state().hashCode());
            }
        }
    }

    private final Scenario scenario;
    private final Requirements requirements;
    private final Lab lab;
    private final Duration period;
    private final long endPeriods;
    private @Nullable Start best;
    private long bestPeriods;

    public WorstCase(Scenario scenario, Requirements requirements, Lab lab) {
        if (scenario.network().dropOnly()) {
            throw new InputException("network.drop_only lets no blackout happen. Add --set network.drop_only=false.");
        }
        this.scenario = scenario;
        this.requirements = requirements;
        this.lab = lab;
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
    public Finding search(String from, String to, Duration step, Duration longest) {
        var usedByLink = new HashMap<List<String>, Range>();
        var motion = new Motion();
        double ticksPerPeriod = (double) period.dividedBy(scenario.tick());
        Summary plain = lab.run(
                scenario,
                motion.andThen(new Offers(
                        scenario,
                        (receiver, message) -> usedByLink
                                .computeIfAbsent(List.of(message.sender(), receiver), link -> new Range())
                                .add((double) message.sentTick() / ticksPerPeriod))));
        List<List<String>> links = chosen(usedByLink, from, to);
        long stride = Math.max(1, step.dividedBy(period));
        bestPeriods = Math.min(endPeriods, Math.max(1, longest.dividedBy(period))) + 1;
        var extent =
                new Finding.Extent(links.size(), period.multipliedBy(stride), period.multipliedBy(bestPeriods - 1));
        if (!requirements.missedBy(plain).isEmpty()) {
            return new Finding(requirements, extent, null, scenario, plain);
        }
        var starts = new ArrayList<Start>();
        for (List<String> link : thatMatter(links, motion.hash)) {
            Range used = requireNonNull(usedByLink.get(link));
            LongStream.iterate((long) used.min(), at -> (double) at <= used.max(), at -> at + stride)
                    .forEach(at -> starts.add(new Start(link.get(0), link.get(1), at)));
        }
        improve(starts, "Blackouts");
        if (best == null) {
            return new Finding(requirements, extent, null, scenario, plain);
        }
        Start coarse = best;
        improve(
                LongStream.range(Math.max(0, coarse.at() - stride + 1), coarse.at() + stride)
                        .mapToObj(at -> new Start(coarse.from(), coarse.to(), at))
                        .toList(),
                "Starts near the best");
        Blackout blackout = shortestFrom(requireNonNull(best));
        Scenario broken = blackout.addTo(scenario, lab.catalogue());
        return new Finding(requirements, extent, blackout, broken, lab.run(broken, frame -> {}));
    }

    private static List<List<String>> chosen(Map<List<String>, Range> used, String from, String to) {
        List<List<String>> links = used.keySet().stream()
                .filter(link -> Links.matches(from, link.get(0)) && Links.matches(to, link.get(1)))
                .sorted(Comparator.comparing(List::toString))
                .toList();
        if (links.isEmpty()) {
            throw new InputException("no link from " + Problems.quote(from) + " to " + Problems.quote(to)
                    + " carries a message. v2x check prints who listens to whom.");
        }
        return links;
    }

    /** Leaves out a link that can be dead throughout with no effect on any vehicle. */
    private List<List<String>> thatMatter(List<List<String>> links, long plainMotion) {
        var matter = new ArrayList<List<String>>();
        lab.watcher().begin("Links", links.size());
        lab.each(
                links.iterator(),
                (link, bench) -> {
                    Scenario dead = with(new Start(link.get(0), link.get(1), 0), endPeriods);
                    var motion = new Motion();
                    var trial = new Trial(dead, requirements);
                    Summary summary = bench.run(dead, motion.andThen(trial), () -> false);
                    return trial.missIn(summary).isPresent() || motion.hash != plainMotion;
                },
                (link, matters) -> {
                    if (matters) {
                        matter.add(link);
                    }
                    return true;
                });
        return matter;
    }

    private void improve(List<Start> starts, String stage) {
        lab.watcher().begin(stage, starts.size());
        for (int next = 0; next < starts.size() && bestPeriods > 1; next++) {
            long shorter = bestPeriods - 1;
            next = lab.first(
                            IntStream.range(next, starts.size()).iterator(),
                            (index, bench) ->
                                    Optional.of(index).filter(unused -> breaks(bench, starts.get(index), shorter)))
                    .orElse(starts.size());
            if (next < starts.size()) {
                best = starts.get(next);
                bestPeriods = bisect(best, shorter);
            }
        }
    }

    private long bisect(Start start, long breaking) {
        long safe = 0;
        long broken = breaking;
        while (broken - safe > 1) {
            long middle = (safe + broken) / 2;
            if (breaks(lab.bench(), start, middle)) {
                broken = middle;
            } else {
                safe = middle;
            }
        }
        return broken;
    }

    /** For the winner nothing is assumed: every shorter length is tried. */
    private Blackout shortestFrom(Start start) {
        lab.watcher().begin("Shorter ones", bestPeriods - 1);
        long periods = lab.first(
                        LongStream.range(1, bestPeriods).iterator(),
                        (length, bench) -> Optional.of(length).filter(unused -> breaks(bench, start, length)))
                .orElse(bestPeriods);
        return blackout(start, periods);
    }

    private boolean breaks(Lab.Bench bench, Start start, long periods) {
        return Trial.of(bench, with(start, periods), requirements, Double.POSITIVE_INFINITY)
                .isPresent();
    }

    private Scenario with(Start start, long periods) {
        return blackout(start, periods).addTo(scenario, lab.catalogue());
    }

    private Blackout blackout(Start start, long periods) {
        return new Blackout(start.from(), start.to(), period.multipliedBy(start.at()), period.multipliedBy(periods));
    }
}
