package v2x.vehicle;

import static java.util.Objects.requireNonNull;
import static v2x.core.speed.FastMinMax.max;

import org.jspecify.annotations.Nullable;
import v2x.control.spatial.SampledTrajectory;
import v2x.core.driving.Contact;
import v2x.core.message.PlannedPath;
import v2x.core.message.VehicleState;
import v2x.core.scenario.Stale;
import v2x.core.topology.Row;

/** One entry of the neighbour table: the newest state of a vehicle, and the estimate made from it. */
final class NeighbourEntry implements Contact {
    private final NeighbourTable table;
    private final String id;
    private String originLane;
    private int placesAhead;
    private @Nullable VehicleState last;
    private long stampTick;
    private @Nullable PlannedPath path;
    private @Nullable SampledTrajectory planned;
    private long pathTick;

    /** What has been added to the positions in {@link #last} and {@link #path}. */
    private double shiftM;

    NeighbourEntry(NeighbourTable table, Row.Neighbour place) {
        this.table = table;
        id = place.id();
        originLane = place.originLane();
        placesAhead = place.placesAhead();
    }

    void moveTo(Row.Neighbour newPlace) {
        originLane = newPlace.originLane();
        placesAhead = newPlace.placesAhead();
        double newShiftM = newPlace.shiftM() == null ? 0 : newPlace.shiftM();
        if (newShiftM != shiftM) {
            last = last == null ? null : last.movedTo(last.positionM() - shiftM + newShiftM);
            path = path == null ? null : path.movedBy(newShiftM - shiftM);
            planned = null;
            shiftM = newShiftM;
        }
    }

    double shiftM() {
        return shiftM;
    }

    /** Jitter reorders messages, so the last to arrive need not be the newest. */
    void hear(long tick, VehicleState state) {
        if (last == null || tick >= stampTick) {
            last = shiftM == 0 ? table.inOwnLap(state, tick, placesAhead) : state.movedTo(state.positionM() + shiftM);
            stampTick = tick;
        }
    }

    void hear(long tick, PlannedPath newPath) {
        if (path == null || tick >= pathTick) {
            path = shiftM == 0 ? newPath : newPath.movedBy(shiftM);
            pathTick = tick;
            planned = null;
        }
    }

    /** The plan to read the neighbour from, if the policy says so and it has published one. */
    private @Nullable SampledTrajectory plan() {
        if (path == null || table.policy() != Stale.Policy.PLAN) {
            return null;
        }
        if (planned == null) {
            planned = SampledTrajectory.of(path);
        }
        return planned;
    }

    @Override
    public @Nullable PlannedPath path() {
        return path;
    }

    @Override
    public double pathAgeS() {
        return path == null ? Double.POSITIVE_INFINITY : table.secondsSince(pathTick);
    }

    @Override
    public String id() {
        return id;
    }

    @Override
    public int placesAhead() {
        return placesAhead;
    }

    @Override
    public String originLane() {
        return originLane;
    }

    @Override
    public boolean heard() {
        return last != null;
    }

    @Override
    public VehicleState last() {
        return requireNonNull(last, "nothing has been heard of this neighbour yet; ask heard() first");
    }

    @Override
    public double ageS() {
        return table.secondsSince(stampTick);
    }

    @Override
    public boolean timedOut() {
        return last == null || table.timedOut(stampTick);
    }

    @Override
    public double positionM() {
        VehicleState state = last();
        SampledTrajectory plan = plan();
        if (plan != null) {
            // A state that came after the plan shows how far the sender has strayed from it.
            double strayM = stampTick > pathTick
                    ? state.positionM() - plan.atTime(table.timeS() - ageS()).positionM()
                    : 0;
            return plan.atTime(table.timeS()).positionM() + strayM;
        }
        double ageS = table.extrapolates() ? ageS() : 0;
        double movingS = hasStopped(state, ageS) ? -state.speedMps() / state.accelMps2() : ageS;
        return state.positionM() + state.speedMps() * movingS + state.accelMps2() * movingS * movingS / 2;
    }

    @Override
    public double speedMps() {
        VehicleState state = last();
        SampledTrajectory plan = plan();
        if (plan != null) {
            return plannedMps(plan, 0) + (stampTick > pathTick ? state.speedMps() - plannedMps(plan, -ageS()) : 0);
        }
        return table.extrapolates() ? max(0, state.speedMps() + state.accelMps2() * ageS()) : state.speedMps();
    }

    @Override
    public double accelMps2() {
        SampledTrajectory plan = plan();
        if (plan != null) {
            return (plannedMps(plan, table.tickS()) - plannedMps(plan, 0)) / table.tickS();
        }
        return table.extrapolates() && hasStopped(last(), ageS()) ? 0 : last().accelMps2();
    }

    private double plannedMps(SampledTrajectory plan, double inS) {
        return 1 / plan.atTime(table.timeS() + inS).paceSPerM();
    }

    private static boolean hasStopped(VehicleState state, double ageS) {
        return state.speedMps() + state.accelMps2() * ageS < 0;
    }
}
