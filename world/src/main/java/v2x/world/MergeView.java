package v2x.world;

import org.jspecify.annotations.Nullable;
import v2x.core.driving.Surroundings;
import v2x.core.driving.Surroundings.Seen;
import v2x.core.road.Road;
import v2x.core.scenario.Scenario;

/** Finds every driver's {@link Surroundings} in two passes along the road. */
final class MergeView {
    private final Traffic traffic;
    private final double rangeM;
    private final @Nullable RampMeter meter;

    // By place in the traffic.
    private Seen[] seen = {};
    private int[] ahead = {};
    private int[] behind = {};
    private int[] streamAhead = {};
    private int[] streamBehind = {};
    private int waiting;
    private long surveyedTick = -1;

    MergeView(Scenario scenario, Traffic traffic, @Nullable RampMeter meter) {
        this.traffic = traffic;
        this.meter = meter;
        rangeM = scenario.sensors().rangeM();
    }

    Surroundings from(int place, long tick) {
        if (tick != surveyedTick) {
            surveyedTick = tick;
            survey();
        }
        Double lightM = meter == null ? null : meter.redLightM(traffic.at(place));
        return new Surroundings(
                sight(place, ahead[place]),
                sight(place, behind[place]),
                sight(place, streamAhead[place]),
                sight(place, streamBehind[place]),
                sight(place, waiting < place ? waiting : Traffic.NOBODY),
                lightM != null && lightM - positionM(place) <= rangeM ? lightM : null);
    }

    private void survey() {
        int size = traffic.size();
        if (seen.length < size) {
            seen = new Seen[2 * size];
            ahead = new int[2 * size];
            behind = new int[2 * size];
            streamAhead = new int[2 * size];
            streamBehind = new int[2 * size];
        }
        int[] lastOnMainAndRamp = {Traffic.NOBODY, Traffic.NOBODY};
        int lastInStream = Traffic.NOBODY;
        waiting = Traffic.NOBODY;
        for (int place = 0; place < size; place++) {
            int vehicle = traffic.at(place);
            seen[place] =
                    new Seen(traffic.reading(vehicle), traffic.spec(vehicle).connected(), traffic.merging(vehicle));
            int way = traffic.carriageway(vehicle).equals(Road.MAIN) ? 0 : 1;
            ahead[place] = lastOnMainAndRamp[way];
            behind[place] = Traffic.NOBODY;
            if (ahead[place] != Traffic.NOBODY) {
                behind[ahead[place]] = place;
            }
            lastOnMainAndRamp[way] = place;
            streamAhead[place] = lastInStream;
            if (traffic.inStream(vehicle)) {
                lastInStream = place;
            } else if (waiting == Traffic.NOBODY) {
                waiting = place;
            }
        }
        lastInStream = Traffic.NOBODY;
        for (int place = size - 1; place >= 0; place--) {
            streamBehind[place] = lastInStream;
            lastInStream = traffic.inStream(traffic.at(place)) ? place : lastInStream;
        }
    }

    private @Nullable Seen sight(int place, int other) {
        return other != Traffic.NOBODY && Math.abs(positionM(other) - positionM(place)) <= rangeM ? seen[other] : null;
    }

    private double positionM(int place) {
        return seen[place].reading().positionM();
    }
}
