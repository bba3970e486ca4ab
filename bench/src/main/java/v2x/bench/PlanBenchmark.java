package v2x.bench;

import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;
import v2x.control.spatial.PlanRequest;
import v2x.control.spatial.SpatialPlanner;

/**
 * The mean time of one plan at the 80 m horizon, over a closed-loop drive. The planner is timed from request to finished
 * plan. The comparison favours ojAlgo, whose Hessians and rows are computed beforehand.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@OperationsPerInvocation(PlannerTestDrive.PLANS)
@Warmup(iterations = 5, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(1)
public class PlanBenchmark {
    private static final double COST_TOLERANCE = 1e-6;

    @Param
    public PlannerTestDrive drive = PlannerTestDrive.OPEN_ROAD;

    private SpatialPlanner planner = drive.planner();
    private List<PlanRequest> requests = List.of();
    private List<OjAlgoPlan> problems = List.of();

    /** Refuses to compare times unless both sides find the same optimum. */
    @Setup
    public void prepare() {
        planner = drive.planner();
        requests = drive.requests();
        problems = requests.stream()
                .map(request -> OjAlgoPlan.of(drive.settings(), request))
                .toList();
        for (int i = 0; i < requests.size(); i++) {
            double ours = planner.plan(requests.get(i)).cost();
            double theirs = problems.get(i).leastCost();
            if (!(Math.abs(ours - theirs) <= COST_TOLERANCE)) {
                throw new IllegalStateException("plan " + i + " costs " + ours + ", but " + theirs + " by ojAlgo");
            }
        }
    }

    @Benchmark
    public void planner(Blackhole sink) {
        for (PlanRequest request : requests) {
            sink.consume(planner.plan(request));
        }
    }

    @Benchmark
    public void ojAlgo(Blackhole sink) {
        for (OjAlgoPlan problem : problems) {
            sink.consume(problem.leastCost());
        }
    }
}
