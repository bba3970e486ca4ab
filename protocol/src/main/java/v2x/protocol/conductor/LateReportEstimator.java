package v2x.protocol.conductor;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import v2x.core.frame.Handover;
import v2x.core.frame.NodeReport;
import v2x.core.frame.Reception;
import v2x.core.frame.SentMessage;
import v2x.core.message.VehicleState;
import v2x.core.node.Outlook;
import v2x.core.node.Truth;
import v2x.core.road.Road;
import v2x.core.scenario.Timing;

/** One node's report at each border in real time: its own if that has come, or else an estimate. */
final class LateReportEstimator {
    private static final Truth.Conduct DEAD = new Truth.Conduct("dead", 0, 0, 0, null);

    private final Road road;
    private final Timing timing;
    private final double maxBrakeMps2;
    private final @Nullable Double demandExitM;
    private final List<Reception> receptions = new ArrayList<>();
    private final List<SentMessage> sent = new ArrayList<>();
    private final List<Handover> handovers = new ArrayList<>();
    private @Nullable Truth truth;
    private long truthTick;
    private long entryStep;
    private @Nullable Outlook outlook;
    private long solveNanos;
    private @Nullable Map<String, Double> log;
    private @Nullable List<String> filters;

    /** {@code demandExitM} is where vehicles leave under demand, and null without it. */
    LateReportEstimator(Road road, Timing timing, double maxBrakeMps2, @Nullable Double demandExitM) {
        this.road = road;
        this.timing = timing;
        this.maxBrakeMps2 = maxBrakeMps2;
        this.demandExitM = demandExitM;
    }

    /** The world has put this vehicle of the demand on the road, at the border before the step that tells its host. */
    void enter(VehicleState state, long step) {
        truth = Truth.atStart(state);
        truthTick = timing.borderTick(step - 1);
        entryStep = step;
    }

    /** Takes a report, on time or late. What its radio did goes into the next frame either way. */
    void take(NodeReport report, long tick, long lastStep) {
        // Until its host has that step, an entering vehicle is reported as off the road.
        if (lastStep >= entryStep) {
            truth = report.truth();
            truthTick = tick;
        }
        receptions.addAll(report.receptions());
        sent.addAll(report.sent());
        handovers.addAll(report.handovers());
        log = report.log();
        filters = report.filters() == null ? filters : report.filters();
        solveNanos = report.solveNanos();
        outlook = report.outlook();
    }

    /** Whether it is a vehicle on the road whose state at this tick has not come. */
    boolean lacks(long tick) {
        return truth != null && truthTick < tick;
    }

    /** A vehicle that is late is taken to hold its speed. A dead one brakes as hard as it can, and stays. */
    NodeReport at(long tick, boolean dead) {
        if (truth != null && truthTick < tick) {
            truth = moved(truth, timing.seconds(tick - truthTick), dead);
            truthTick = tick;
            solveNanos = 0;
        }
        var report = new NodeReport(
                truth,
                List.copyOf(receptions),
                List.copyOf(sent),
                solveNanos,
                log,
                outlook,
                filters,
                List.copyOf(handovers));
        receptions.clear();
        sent.clear();
        handovers.clear();
        log = null;
        filters = null;
        return report;
    }

    private @Nullable Truth moved(Truth last, double timeS, boolean dead) {
        VehicleState from = last.state();
        double movingS = dead ? Math.min(timeS, from.speedMps() / maxBrakeMps2) : timeS;
        double speedMps = dead ? Math.max(0, from.speedMps() - maxBrakeMps2 * timeS) : from.speedMps();
        double positionM = from.positionM() + (from.speedMps() + speedMps) / 2 * movingS;
        // Under demand, leaving ends the node, so a live one must report that itself. A dead one is first seen past the
        // exit.
        if (demandExitM == null ? positionM >= road.exitAtM() : dead && from.positionM() >= demandExitM) {
            return null;
        }
        double accelMps2 = dead ? (speedMps - from.speedMps()) / timeS : from.accelMps2();
        double roundS = timing.seconds(timing.roundTicks());
        return new Truth(
                new VehicleState(
                        road.laneAt(from.originLane(), positionM, from.offsetM()),
                        from.originLane(),
                        positionM,
                        speedMps,
                        accelMps2,
                        dead ? -maxBrakeMps2 : from.commandMps2(),
                        from.offsetM(),
                        from.headingRad(),
                        from.lengthM()),
                new Truth.TickSums(
                        from.speedMps() * speedMps * roundS,
                        accelMps2 * accelMps2 * roundS,
                        dead ? 0 : last.sums().energyJpkg(),
                        speedMps,
                        from.speedMps(),
                        dead ? 0 : last.sums().fuelMl()),
                dead ? null : last.spacing(),
                dead ? DEAD : new Truth.Conduct(last.mode(), 0, 0, 0, null, null, last.steeringRad()),
                last.merging());
    }
}
