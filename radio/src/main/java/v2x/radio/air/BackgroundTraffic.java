package v2x.radio.air;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.jspecify.annotations.Nullable;
import v2x.core.channel.NodePosition;
import v2x.core.channel.RadioModel.Border;
import v2x.core.road.Pose;
import v2x.core.road.Road;
import v2x.core.scenario.SumoRoad;

/**
 * How many background stations there are, and where. Off a ring their pattern repeats along the main lane, and only the
 * stretch around the vehicles exists: a station that falls off one end comes in at the other. They fill all of a SUMO network.
 */
final class BackgroundTraffic {
    private final Background background;
    private final Road road;
    private final double stretchM;
    private final @Nullable NetworkCarriageways carriageways;
    private double centreM;

    BackgroundTraffic(Background background, Road road) {
        this.background = background;
        this.road = road;
        SumoRoad network = SumoRoad.of(road);
        carriageways = network == null ? null : new NetworkCarriageways(network);
        stretchM = carriageways == null ? background.stretchM(road) : carriageways.twoWayLengthM();
    }

    int stationsAt(Border border) {
        long wanted = Background.stations(border.backgroundPerKm().orElse(background.perKm()), stretchM);
        return (int) Math.min(wanted, Background.MOST_STATIONS);
    }

    void move(List<? extends RadioStation> stations, Border border) {
        if (stations.isEmpty()) {
            return;
        }
        double fromM = road.closed() ? 0 : centreM(border) - stretchM / 2;
        double drivenM = background.speedMps() * ((double) border.time().toNanos() / 1e9);
        for (int i = 0; i < stations.size(); i++) {
            RadioStation station = stations.get(i);
            if (carriageways != null) {
                Pose pose = carriageways.place((i + station.placeDraw) / stations.size(), drivenM);
                station.moveTo(pose.xM(), pose.yM());
                continue;
            }
            double startM = (i + station.placeDraw) * stretchM / stations.size();
            double positionM = startM + (i % 2 == 0 ? drivenM : -drivenM);
            positionM -= Math.floor((positionM - fromM) / stretchM) * stretchM;
            if (road.closed()) {
                station.moveTo(positionM, 0);
            } else {
                Pose pose = road.centreAt(Road.MAIN, positionM);
                station.moveTo(pose.xM(), pose.yM());
            }
        }
    }

    /** Midway between the first and the last vehicle. On an empty road it stays where it was. */
    private double centreM(Border border) {
        DoubleSummaryStatistics vehicles = border.stations().stream()
                .filter(NodePosition::vehicle)
                .mapToDouble(NodePosition::positionM)
                .summaryStatistics();
        if (vehicles.getCount() > 0) {
            centreM = (vehicles.getMin() + vehicles.getMax()) / 2;
        }
        return centreM;
    }
}
