package v2x.vehicle;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import v2x.core.driving.Contact;
import v2x.core.message.VehicleState;
import v2x.core.topology.Row;

/** One entry of the neighbour table: the newest state of a vehicle, and the estimate made from it. */
final class Neighbour implements Contact {
    private final NeighbourTable table;
    private Row.Neighbour place;
    private @Nullable VehicleState last;
    private long stampTick;

    Neighbour(NeighbourTable table, Row.Neighbour place) {
        this.table = table;
        this.place = place;
    }

    void moveTo(Row.Neighbour newPlace) {
        place = newPlace;
    }

    /** Jitter reorders messages, so the last to arrive need not be the newest. */
    void hear(long tick, VehicleState state) {
        if (last == null || tick >= stampTick) {
            last = state;
            stampTick = tick;
        }
    }

    @Override
    public String id() {
        return place.id();
    }

    @Override
    public int placesAhead() {
        return place.placesAhead();
    }

    @Override
    public String originLane() {
        return place.originLane();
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
        double ageS = table.extrapolates() ? ageS() : 0;
        double movingS = hasStopped(state, ageS) ? -state.speedMps() / state.accelMps2() : ageS;
        return state.positionM() + state.speedMps() * movingS + state.accelMps2() * movingS * movingS / 2;
    }

    @Override
    public double speedMps() {
        VehicleState state = last();
        return table.extrapolates() ? Math.max(0, state.speedMps() + state.accelMps2() * ageS()) : state.speedMps();
    }

    @Override
    public double accelMps2() {
        return table.extrapolates() && hasStopped(last(), ageS()) ? 0 : last().accelMps2();
    }

    private static boolean hasStopped(VehicleState state, double ageS) {
        return state.speedMps() + state.accelMps2() * ageS < 0;
    }
}
