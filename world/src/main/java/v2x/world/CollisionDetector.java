package v2x.world;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import v2x.core.message.VehicleState;
import v2x.core.road.Merge;
import v2x.core.road.Road;
import v2x.core.scenario.Scenario;
import v2x.core.scenario.Timing;
import v2x.network.protocol.Collision;

/**
 * Finds overlaps during a round and not only at its end, so that nothing tunnels. A vehicle is a rectangle of its
 * length and width, aligned with the road.
 */
final class CollisionDetector {
    /** Vehicles that merely touch, give or take rounding, have not collided. */
    private static final double TOUCH_M = 1e-9;

    private static final int MOST_SLICES = 100;

    private final TrafficState traffic;
    private final Timing timing;
    private final Road road;
    private final @Nullable Merge merge;
    private final Set<Long> collided = new HashSet<>();

    /** For each vehicle's slot, the slots of those that it has run into from behind. */
    private final Map<Integer, Set<Integer>> struckBy = new HashMap<>();

    CollisionDetector(Scenario scenario, Timing timing, TrafficState traffic) {
        this.traffic = traffic;
        this.timing = timing;
        road = scenario.road();
        merge = Merge.of(road);
    }

    /** Clears a slot for its next vehicle. */
    void forget(int vehicle) {
        collided.removeIf(pair -> pair >> Integer.SIZE == vehicle || pair.intValue() == vehicle);
        struckBy.remove(vehicle);
        struckBy.values().forEach(struck -> struck.remove(vehicle));
    }

    /** The vehicles that this one has run into from behind. */
    Set<Integer> struckBy(int vehicle) {
        return struckBy.getOrDefault(vehicle, Set.of());
    }

    /** The pairs that first overlapped between two ticks. */
    List<Collision> between(long fromTick, long toTick) {
        var found = new ArrayList<Collision>(0);
        for (int place = 0; place < traffic.size(); place++) {
            int front = traffic.at(place);
            if (merge != null && merge.hasAccelerationLane() && runsOffTheRamp(front)) {
                found.add(new Collision(
                        timing.seconds(toTick),
                        traffic.spec(front).id(),
                        "the end of the ramp",
                        merge.mergeAtM(),
                        traffic.state(front).speedMps()));
            }
            double rearM = traffic.earlierPositionM(front) - traffic.spec(front).lengthM();
            // Nobody moves backwards, so only those who are now past where this rear was can have met it.
            for (int next = place + 1; next < (road.closed() ? place : 0) + traffic.size(); next++) {
                int back = traffic.at(next < traffic.size() ? next : next - traffic.size());
                // On a ring, those at the front come up behind the last, a lap back.
                double lapM = next < traffic.size() ? 0 : road.lapM();
                if (traffic.positionM(back) - lapM <= rearM) {
                    break;
                }
                long pair = (long) Math.min(front, back) << Integer.SIZE | Math.max(front, back);
                Collision collision =
                        collided.contains(pair) ? null : firstOverlap(front, back, lapM, fromTick, toTick);
                if (collision != null) {
                    collided.add(pair);
                    boolean passed =
                            collision.behind().equals(traffic.spec(front).id());
                    struckBy.computeIfAbsent(passed ? front : back, unused -> new HashSet<>())
                            .add(passed ? back : front);
                    found.add(collision);
                }
            }
        }
        found.sort(Comparator.comparingDouble(Collision::timeS));
        return found;
    }

    private boolean runsOffTheRamp(int vehicle) {
        return !traffic.pastMerge(traffic.earlierPositionM(vehicle))
                && traffic.pastMerge(traffic.positionM(vehicle))
                && !traffic.carriageway(vehicle).equals(Road.MAIN);
    }

    private @Nullable Collision firstOverlap(int a, int b, double lapM, long fromTick, long toTick) {
        long slices = Math.max(1, Math.min(MOST_SLICES, toTick - fromTick));
        double roundS = timing.seconds(toTick - fromTick);
        boolean oneCarriageway = merge == null || traffic.carriageway(a).equals(traffic.carriageway(b));
        // One that has just come onto the road is known only at the round's end.
        boolean justEntered = traffic.justEntered(a) || traffic.justEntered(b);
        double startLeadM = justEntered
                ? traffic.positionM(a) - traffic.positionM(b) + lapM
                : traffic.earlierState(a).positionM() - traffic.earlierState(b).positionM() + lapM;
        double lastLeadM = startLeadM;
        for (long slice = justEntered ? slices : 1; slice <= slices; slice++) {
            double share = (double) slice / (double) slices;
            double aM = positionM(a, share, roundS);
            double bM = positionM(b, share, roundS) - lapM;
            double leadM = aM - bM;
            if (Math.min(lastLeadM, leadM) < traffic.spec(a).lengthM() - TOUCH_M
                    && Math.max(lastLeadM, leadM) > TOUCH_M - traffic.spec(b).lengthM()
                    && (oneCarriageway || traffic.pastMerge(Math.min(aM, bM)))
                    && Math.abs(offsetM(a, share) - offsetM(b, share))
                            <= (traffic.spec(a).widthM() + traffic.spec(b).widthM()) / 2) {
                long tick = fromTick + (toTick - fromTick) * slice / slices;
                String behind = traffic.spec(startLeadM >= 0 ? b : a).id();
                String ahead = traffic.spec(startLeadM >= 0 ? a : b).id();
                return new Collision(
                        timing.seconds(tick),
                        behind,
                        ahead,
                        road.withinLapM(startLeadM >= 0 ? bM : aM),
                        Math.abs(speedMps(a, share) - speedMps(b, share)));
            }
            lastLeadM = leadM;
        }
        return null;
    }

    /** Cubic Hermite interpolation, which is exact while the acceleration is constant or changes evenly. */
    private double positionM(int vehicle, double share, double roundS) {
        VehicleState from = traffic.earlierState(vehicle);
        VehicleState to = traffic.state(vehicle);
        double travelM = to.positionM() - from.positionM();
        double bendM = (1 - share) * (from.speedMps() * roundS - travelM) - share * (to.speedMps() * roundS - travelM);
        return from.positionM() + Math.max(0, Math.min(travelM, share * travelM + share * (1 - share) * bendM));
    }

    private double speedMps(int vehicle, double share) {
        return (1 - share) * traffic.earlierState(vehicle).speedMps()
                + share * traffic.state(vehicle).speedMps();
    }

    private double offsetM(int vehicle, double share) {
        return (1 - share) * traffic.earlierState(vehicle).offsetM()
                + share * traffic.state(vehicle).offsetM();
    }
}
