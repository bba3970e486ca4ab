package v2x.study.reproduce;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import v2x.core.scenario.Scenario;
import v2x.network.transport.RunFailure;
import v2x.study.ParallelRuns;
import v2x.study.analysis.AnalysisResult;

/** The runs and analyses that some figures need, each done once. */
final class PaperData {
    private record RunGroup(PaperPoint point, LossChannel channel) {}

    private record PlannedRun(RunGroup group, int seed, List<DataNeed.RunNeed> needs) {}

    private record DoneRun(PlannedRun planned, @Nullable MeasuredRun measured, String failure, long cpuNanos) {}

    final ReproductionScope scope;

    private final List<PlannedRun> planned = new ArrayList<>();
    private final List<DataNeed.AnalysisNeed> analysisNeeds = new ArrayList<>();
    private final Map<RunGroup, List<MeasuredRun>> runsByGroup = new HashMap<>();
    private final Map<RunGroup, String> failureByGroup = new LinkedHashMap<>();
    private final Map<PaperAnalysis, AnalysisResult> results = new HashMap<>();
    private final Map<String, Double> cpuSByExperiment = new LinkedHashMap<>();

    /** Plans the runs, and refuses a scenario that cannot be run on one of the channels. */
    PaperData(Stream<DataNeed> needs, ReproductionScope scope) {
        this.scope = scope;
        var byPoint = new LinkedHashMap<PaperPoint, List<DataNeed.RunNeed>>();
        needs.forEach(need -> {
            if (need instanceof DataNeed.RunNeed run && run.point().of().isRun(run.point(), scope)) {
                byPoint.computeIfAbsent(run.point(), unused -> new ArrayList<>())
                        .add(run);
            } else if (need instanceof DataNeed.AnalysisNeed one
                    && (one.analysis().quick || scope != ReproductionScope.QUICK)) {
                analysisNeeds.add(one);
            }
        });
        byPoint.forEach((point, wanted) -> scope.channels().stream()
                .filter(channel -> point.of().channelRun(point, channel) == channel)
                .forEach(channel -> plan(new RunGroup(point, channel), wanted)));
    }

    private void plan(RunGroup group, List<DataNeed.RunNeed> needs) {
        PaperExperiment experiment = group.point().of();
        var unused = experiment.scenario(group.point().index(), group.channel(), experiment.firstSeed());
        List<DataNeed.RunNeed> ofEverySeed = needs.stream()
                .filter(need -> !(need instanceof DataNeed.CurveNeed))
                .toList();
        int seeds = ofEverySeed.isEmpty() ? 1 : experiment.seeds(group.channel(), scope);
        for (int later = 0; later < seeds; later++) {
            planned.add(new PlannedRun(group, experiment.firstSeed() + later, later == 0 ? needs : ofEverySeed));
        }
    }

    int plannedRuns() {
        return planned.size();
    }

    /** These come first, since only their results show whether a claim names a column that they lack. */
    void analyse(ParallelRuns runs) {
        double startS = processCpuS();
        for (DataNeed.AnalysisNeed need : analysisNeeds) {
            runs.stopIfInterrupted();
            need.check().accept(results.computeIfAbsent(need.analysis(), PaperAnalysis::run));
        }
        if (!results.isEmpty()) {
            cpuSByExperiment.put("analyses", processCpuS() - startS);
        }
    }

    private static double processCpuS() {
        return ProcessHandle.current()
                .info()
                .totalCpuDuration()
                .map(time -> (double) time.toMillis() / 1000)
                .orElse(0.0);
    }

    void run(ParallelRuns runs) {
        runs.listener().begin("Runs", planned.size());
        var unused = runs.each(planned.iterator(), PaperData::perform, done -> {
            keep(done);
            return true;
        });
    }

    private static DoneRun perform(PlannedRun run, ParallelRuns.ScenarioRunner runner) {
        ThreadMXBean threads = ManagementFactory.getThreadMXBean();
        long startNanos = threads.getCurrentThreadCpuTime();
        PaperPoint point = run.group().point();
        try {
            Scenario scenario = point.of().scenario(point.index(), run.group().channel(), run.seed());
            MeasuredRun measured = MeasuredRun.of(scenario, run.needs(), runner);
            return new DoneRun(run, measured, "", threads.getCurrentThreadCpuTime() - startNanos);
        } catch (RuntimeException e) {
            return new DoneRun(run, null, RunFailure.describe(e), 0);
        }
    }

    private void keep(DoneRun done) {
        RunGroup group = done.planned().group();
        String file = group.point().of().paper + "/" + group.point().of().file();
        cpuSByExperiment.merge(file, (double) done.cpuNanos() / 1e9, Double::sum);
        if (done.measured() != null) {
            runsByGroup.computeIfAbsent(group, unused -> new ArrayList<>()).add(done.measured());
        } else {
            failureByGroup.putIfAbsent(
                    group,
                    "A run of %s failed (%s, seed %s, %s): %s"
                            .formatted(
                                    file,
                                    group.point().label(),
                                    done.planned().seed(),
                                    group.channel().word(),
                                    done.failure()));
        }
    }

    /** By seed. There are none if the point was left out or if any failed, since the rest would be a biased sample. */
    List<MeasuredRun> runs(PaperPoint point, LossChannel channel) {
        var group = new RunGroup(point, point.of().channelRun(point, channel));
        return failureByGroup.containsKey(group) || !scope.channels().contains(channel)
                ? List.of()
                : runsByGroup.getOrDefault(group, List.of());
    }

    /** A sentence on how many runs of these points had a collision, on each channel. */
    String collisions(Collection<PaperPoint> points) {
        return scope.channels().stream()
                .map(channel -> {
                    List<MeasuredRun> runs = points.stream()
                            .flatMap(point -> runs(point, channel).stream())
                            .toList();
                    return runs.stream().filter(MeasuredRun::collided).count() + " of " + runs.size() + " ("
                            + channel.label.toLowerCase(Locale.ROOT) + ")";
                })
                .collect(Collectors.joining(", ", "Runs with a collision: ", "."));
    }

    Optional<AnalysisResult> result(PaperAnalysis analysis) {
        return Optional.ofNullable(results.get(analysis));
    }

    List<String> failures() {
        return List.copyOf(failureByGroup.values());
    }

    /** The runs' time is that of their threads, without the JVM's compilers and collector. */
    Map<String, Double> cpuSByExperiment() {
        return cpuSByExperiment;
    }
}
