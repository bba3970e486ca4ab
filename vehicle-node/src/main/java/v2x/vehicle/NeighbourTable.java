package v2x.vehicle;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import v2x.core.driving.Contact;
import v2x.core.message.Packet;
import v2x.core.message.PlannedPath;
import v2x.core.message.Sighting;
import v2x.core.message.VehicleState;
import v2x.core.node.Outlook;
import v2x.core.node.Truth;
import v2x.core.road.Road;
import v2x.core.scenario.Stale;
import v2x.core.scenario.Timing;
import v2x.core.speed.SequentialMap;
import v2x.core.topology.Row;

/** What a vehicle knows of those in its row, and how old that knowledge is. */
final class NeighbourTable {
    private final Road road;
    private final DoubleSupplier ownPositionM;
    private final double tickS;
    private final long timeoutTicks;

    private Stale.Policy policy;
    private Set<String> departed = Set.of();
    private SequentialMap<NeighbourEntry> byId = new SequentialMap<>();
    private ContactList ahead = ContactList.EMPTY;
    private ContactList behind = ContactList.EMPTY;
    private ContactList others = ContactList.EMPTY;
    private Row row = new Row(null, List.of());
    private @Nullable String predecessor;
    private long tick;

    NeighbourTable(Stale stale, Timing timing, Road road, DoubleSupplier ownPositionM) {
        this.road = road;
        this.ownPositionM = ownPositionM;
        tickS = timing.seconds(1);
        timeoutTicks = timing.ticks(stale.timeout());
        policy = stale.policy();
    }

    /** Takes a row, keeping what is known of those who stay in it. Says whether it differs from the last. */
    boolean follow(Row given) {
        Row newRow = departed.isEmpty() ? given : given.without(departed);
        if (newRow.equals(row)) {
            return false;
        }
        row = newRow;
        predecessor = row.predecessor() == null ? null : row.predecessor().id();
        var kept = new SequentialMap<NeighbourEntry>();
        var newAhead = new ArrayList<NeighbourEntry>();
        var newBehind = new ArrayList<NeighbourEntry>();
        var newOthers = new ArrayList<NeighbourEntry>();
        for (Row.Neighbour place : row.listens()) {
            NeighbourEntry neighbour = requireNonNullElse(byId.get(place.id()), new NeighbourEntry(this, place));
            neighbour.moveTo(place);
            if (kept.get(place.id()) == null) {
                int places = place.placesAhead();
                (places > 0 ? newAhead : places < 0 ? newBehind : newOthers).add(kept.put(place.id(), neighbour));
            }
        }
        byId = kept;
        ahead = ContactList.of(newAhead);
        behind = ContactList.of(newBehind);
        others = ContactList.of(newOthers);
        return true;
    }

    /** A roster only fills in neighbours not heard yet, so that a roadside unit cannot relay past a lossy link. */
    void introduce(List<Sighting> roster) {
        for (Sighting sighting : roster) {
            NeighbourEntry neighbour = byId.get(sighting.id());
            if (neighbour != null && !neighbour.heard()) {
                neighbour.hear(sighting.tick(), sighting.state());
            }
        }
    }

    /** Says whether the row has changed, as it does when a neighbour says that it has left the road. */
    boolean hear(Packet packet) {
        NeighbourEntry neighbour = byId.get(packet.sender());
        if (neighbour == null) {
            return false;
        }
        if (packet.payload() instanceof PlannedPath path) {
            neighbour.hear(packet.tick(), path);
        } else if (packet.payload() instanceof VehicleState state) {
            neighbour.hear(packet.tick(), state);
            if (state.lane().equals(VehicleState.OFF_ROAD)) {
                departed = departed.isEmpty() ? new HashSet<>() : departed;
                departed.add(packet.sender());
                return follow(row);
            }
        }
        return false;
    }

    /** Each position is counted along the neighbour's own route, so that it compares with the truth. */
    List<Outlook.Belief> beliefs() {
        return Stream.of(ahead, behind, others)
                .flatMap(List::stream)
                .map(NeighbourEntry.class::cast)
                .filter(Contact::heard)
                .map(each -> new Outlook.Belief(
                        each.id(),
                        each.originLane(),
                        new Outlook.Place(
                                each.positionM() - each.shiftM(), each.last().offsetM()),
                        each.last().lengthM(),
                        each.ageS(),
                        each.timedOut(),
                        each.speedMps(),
                        each.accelMps2()))
                .toList();
    }

    /** On a ring each vehicle counts its own laps. This moves a state into the lap ahead of this vehicle, the one behind, or the nearest. */
    VehicleState inOwnLap(VehicleState state, long stampTick, int placesAhead) {
        if (!road.closed()) {
            return state;
        }
        double nowM = state.positionM() + state.speedMps() * secondsSince(stampTick);
        double overlapM = state.lengthM() / 2;
        double startM = placesAhead > 0 ? -overlapM : placesAhead < 0 ? overlapM - road.lapM() : -road.lapM() / 2;
        double fromM = ownPositionM.getAsDouble() + startM;
        return state.movedTo(state.positionM() + road.lapsIntoM(nowM, fromM));
    }

    /** A wanted spacing as the difference of the two vehicles' own positions, which is what results compare it with. */
    Truth.@Nullable Spacing withoutShift(Truth.@Nullable Spacing spacing) {
        double shiftM = spacing != null && !ahead.isEmpty() && ahead.get(0).placesAhead() == 1
                ? ahead.get(0).shiftM()
                : 0;
        return spacing == null || shiftM == 0
                ? spacing
                : new Truth.Spacing(spacing.predecessor(), spacing.desiredM() - shiftM);
    }

    void switchPolicy(Stale.Policy newPolicy) {
        policy = newPolicy;
    }

    Stale.Policy policy() {
        return policy;
    }

    double tickS() {
        return tickS;
    }

    double timeS() {
        return secondsSince(0);
    }

    void advanceTo(long now) {
        tick = now;
    }

    /** The id of the row's predecessor. */
    @Nullable
    String predecessor() {
        return predecessor;
    }

    Row row() {
        return row;
    }

    List<Contact> ahead() {
        return ahead;
    }

    List<Contact> behind() {
        return behind;
    }

    List<Contact> others() {
        return others;
    }

    double secondsSince(long stampTick) {
        return (double) (tick - stampTick) * tickS;
    }

    boolean timedOut(long stampTick) {
        return tick - stampTick > timeoutTicks;
    }

    boolean extrapolates() {
        return policy != Stale.Policy.HOLD;
    }
}
