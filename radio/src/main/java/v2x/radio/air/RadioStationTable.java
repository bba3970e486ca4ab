package v2x.radio.air;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import v2x.core.channel.NodePosition;
import v2x.core.channel.RadioModel.Border;
import v2x.core.channel.RadioModel.RadioSetup;
import v2x.radio.air.StationIdentity.StationRole;

/** The stations that there are, as nodes and background come, move and go from border to border. */
final class RadioStationTable<S extends RadioStation> {
    private final RadioSetup setup;
    private final Function<StationIdentity, S> factory;
    private final BackgroundTraffic traffic;
    private final Map<String, S> nodes = new LinkedHashMap<>();
    private final List<S> background = new ArrayList<>();
    private final List<S> inOrder = new ArrayList<>();

    RadioStationTable(RadioSetup setup, Background background, Function<StationIdentity, S> factory) {
        this.setup = setup;
        this.factory = factory;
        traffic = new BackgroundTraffic(background, setup.road());
    }

    /** Takes a border's stations, and returns those that have gone. */
    List<S> update(Border border, long nowMicros) {
        var gone = new ArrayList<S>();
        inOrder.clear();
        updateNodes(border, nowMicros, gone);
        updateBackground(border, nowMicros, gone);
        for (int i = 0; i < inOrder.size(); i++) {
            inOrder.get(i).order = i;
        }
        gone.forEach(station -> station.gone = true);
        return gone;
    }

    private void updateNodes(Border border, long nowMicros, List<S> gone) {
        boolean ring = setup.road().closed();
        for (NodePosition node : border.stations()) {
            S station = nodes.get(node.id());
            if (station == null) {
                station = create(node.id(), node.vehicle() ? StationRole.VEHICLE : StationRole.RSU, nowMicros);
                nodes.put(node.id(), station);
            }
            station.lastSeenTick = border.tick();
            station.moveTo(ring ? node.positionM() : node.xM(), ring ? 0 : node.yM());
            inOrder.add(station);
        }
        if (nodes.size() > inOrder.size()) {
            nodes.values().stream()
                    .filter(station -> station.lastSeenTick != border.tick())
                    .forEach(gone::add);
            nodes.values().removeIf(station -> station.lastSeenTick != border.tick());
        }
    }

    private void updateBackground(Border border, long nowMicros, List<S> gone) {
        int wanted = traffic.stationsAt(border);
        while (background.size() > wanted) {
            gone.add(background.remove(background.size() - 1));
        }
        while (background.size() < wanted) {
            // No node's id has a space.
            background.add(create("background " + background.size(), StationRole.BACKGROUND, nowMicros));
        }
        traffic.move(background, border);
        inOrder.addAll(background);
    }

    private S create(String id, StationRole role, long nowMicros) {
        return factory.apply(new StationIdentity(role, setup.dice().forPurpose(id), nowMicros));
    }

    @Nullable
    S node(String id) {
        return nodes.get(id);
    }

    List<S> background() {
        return background;
    }

    List<S> inOrder() {
        return inOrder;
    }
}
