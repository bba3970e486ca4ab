package v2x.radio.air;

import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import v2x.core.road.Pose;
import v2x.core.scenario.SumoRoad;
import v2x.input.sumo.LaneCentreLine;
import v2x.input.sumo.SumoNetwork;

/** The edges of a SUMO network that cars may use, laid end to end, for background stations to drive on. */
final class NetworkCarriageways {
    private final NavigableMap<Double, LaneCentreLine> byStartM = new TreeMap<>();
    private double totalM;

    NetworkCarriageways(SumoRoad road) {
        for (SumoNetwork.SumoEdge edge : SumoNetwork.of(road).edges().values()) {
            edge.lanes().stream()
                    .filter(lane -> !lane.internal() && lane.lengthM() > 0 && lane.allows("passenger"))
                    .findFirst()
                    .ifPresent(lane -> {
                        byStartM.put(totalM, new LaneCentreLine(lane));
                        totalM += lane.lengthM();
                    });
        }
    }

    /** An edge is one way, and a density counts both ways together. */
    double twoWayLengthM() {
        return totalM / 2;
    }

    /** Where a station is that began at a share of the total length. At its edge's end it starts that edge again. */
    Pose place(double share, double drivenM) {
        Map.Entry<Double, LaneCentreLine> edge = byStartM.floorEntry(share * totalM);
        LaneCentreLine line = edge.getValue();
        return line.at((share * totalM - edge.getKey() + drivenM) % line.lengthM());
    }
}
