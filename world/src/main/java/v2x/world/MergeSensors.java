package v2x.world;

import org.jspecify.annotations.Nullable;
import v2x.core.driving.Surroundings;
import v2x.core.driving.Surroundings.Seen;
import v2x.core.road.Merge;
import v2x.core.road.Road;
import v2x.core.scenario.Demand;
import v2x.core.scenario.Scenario;

/** What drivers see at a merge. It finds the {@link Surroundings} of all of them in two passes along the road. */
final class MergeSensors {
    private final TrafficState traffic;
    private final double mergeStartM;
    private final double mergeAtM;
    private final double rangeM;
    private final @Nullable RampMeter meter;

    // By place in the traffic.
    private Seen[] seen = {};
    private int[] ahead = {};
    private int[] behind = {};
    private int[] streamAhead = {};
    private int[] streamBehind = {};
    private int waiting;
    private long scannedTick = -1;

    MergeSensors(Scenario scenario, Merge merge, TrafficState traffic) {
        this.traffic = traffic;
        Demand demand = scenario.demand();
        meter = demand == null || demand.meter() == null ? null : new RampMeter(demand, demand.meter(), traffic);
        mergeStartM = merge.mergeStartM();
        mergeAtM = merge.mergeAtM();
        rangeM = scenario.sensors().rangeM();
    }

    void advance(double timeS) {
        if (meter != null) {
            meter.advance(timeS);
        }
    }

    /** The other carriageway comes into sight with the merge, and for a guard with the acceleration lane. */
    boolean seesOtherLane(double positionM, boolean guarded) {
        return positionM < mergeAtM && (guarded ? mergeStartM : mergeAtM) - positionM <= rangeM;
    }

    Surroundings surroundings(int place, long tick) {
        if (tick != scannedTick) {
            scannedTick = tick;
            scan();
        }
        Double lightM = meter == null ? null : meter.redLightM(traffic.at(place));
        return new Surroundings(
                inRange(place, ahead[place]),
                inRange(place, behind[place]),
                inRange(place, streamAhead[place]),
                inRange(place, streamBehind[place]),
                inRange(place, waiting < place ? waiting : TrafficState.NOBODY),
                lightM != null && lightM - positionM(place) <= rangeM ? lightM : null);
    }

    private void scan() {
        int size = traffic.size();
        if (seen.length < size) {
            seen = new Seen[2 * size];
            ahead = new int[2 * size];
            behind = new int[2 * size];
            streamAhead = new int[2 * size];
            streamBehind = new int[2 * size];
        }
        int[] lastOnMainAndRamp = {TrafficState.NOBODY, TrafficState.NOBODY};
        int lastInStream = TrafficState.NOBODY;
        waiting = TrafficState.NOBODY;
        for (int place = 0; place < size; place++) {
            int vehicle = traffic.at(place);
            seen[place] =
                    new Seen(traffic.reading(vehicle), traffic.spec(vehicle).connected(), traffic.merging(vehicle));
            int carriageway = traffic.carriageway(vehicle).equals(Road.MAIN) ? 0 : 1;
            ahead[place] = lastOnMainAndRamp[carriageway];
            behind[place] = TrafficState.NOBODY;
            if (ahead[place] != TrafficState.NOBODY) {
                behind[ahead[place]] = place;
            }
            lastOnMainAndRamp[carriageway] = place;
            streamAhead[place] = lastInStream;
            if (traffic.inStream(vehicle)) {
                lastInStream = place;
            } else if (waiting == TrafficState.NOBODY) {
                waiting = place;
            }
        }
        lastInStream = TrafficState.NOBODY;
        for (int place = size - 1; place >= 0; place--) {
            streamBehind[place] = lastInStream;
            lastInStream = traffic.inStream(traffic.at(place)) ? place : lastInStream;
        }
    }

    private @Nullable Seen inRange(int place, int other) {
        return other != TrafficState.NOBODY && Math.abs(positionM(other) - positionM(place)) <= rangeM
                ? seen[other]
                : null;
    }

    private double positionM(int place) {
        return seen[place].reading().positionM();
    }
}
