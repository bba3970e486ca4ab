package v2x.input.sumo;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import v2x.core.InputException;
import v2x.input.config.InputErrors;
import v2x.input.sumo.SumoNetwork.MapBounds;
import v2x.input.sumo.SumoNetwork.MapPoint;
import v2x.input.sumo.SumoNetwork.SumoConnection;
import v2x.input.sumo.SumoNetwork.SumoEdge;
import v2x.input.sumo.SumoNetwork.SumoJunction;
import v2x.input.sumo.SumoNetwork.SumoLane;

/** Parses a .net.xml as netconvert writes it. */
final class SumoNetworkReader {
    private static final double USUAL_LANE_WIDTH_M = 3.2;

    private final Map<String, SumoEdge> edges = new LinkedHashMap<>();
    private final Map<String, SumoLane> lanes = new LinkedHashMap<>();
    private final Map<String, List<SumoConnection>> connections = new LinkedHashMap<>();
    private final List<SumoJunction> junctions = new ArrayList<>();
    private MapPoint netOffset = new MapPoint(0, 0);
    private String projParameter = "!";
    private @Nullable SumoEdge edge;

    private SumoNetworkReader() {}

    static SumoNetwork read(String file, byte[] content) {
        var reader = new SumoNetworkReader();
        SumoXml.read(file, content, reader::visit);
        return reader.network(file);
    }

    private void visit(SumoXml element) {
        switch (element.parent() + "/" + element.name()) {
            case "net/location" -> {
                netOffset = point(element, "netOffset", element.text("netOffset", "0,0"));
                projParameter = element.text("projParameter", "!");
            }
            case "net/edge" -> {
                edge = new SumoEdge(
                        element.text("id"),
                        element.text("function", "normal"),
                        element.text("from", ""),
                        element.text("to", ""),
                        new ArrayList<>());
                edges.put(edge.id(), edge);
            }
            case "edge/lane" -> lane(element);
            case "net/junction" -> {
                if (!element.text("type", "").equals("internal")) {
                    junctions.add(new SumoJunction(
                            element.text("id"),
                            element.text("type", ""),
                            new MapPoint(element.number("x"), element.number("y")),
                            shape(element)));
                }
            }
            case "net/connection" -> {
                var connection = new SumoConnection(
                        element.text("from"),
                        (int) element.number("fromLane"),
                        element.text("to"),
                        (int) element.number("toLane"),
                        element.optional("via"),
                        element.text("state", "M"),
                        element.optional("tl"),
                        (int) element.number("linkIndex", -1));
                connections
                        .computeIfAbsent(connection.from() + "_" + connection.fromLane(), unused -> new ArrayList<>())
                        .add(connection);
            }
            default -> {
                if (element.parent().isEmpty() && !element.name().equals("net")) {
                    throw element.refusal("this is no SUMO network, since it starts with <" + element.name()
                            + ">. Make one with netconvert or netedit.");
                }
            }
        }
    }

    private void lane(SumoXml element) {
        if (edge == null) {
            return;
        }
        var lane = new SumoLane(
                element.text("id"),
                edge.id(),
                edge.lanes().size(),
                shape(element),
                element.number("width", USUAL_LANE_WIDTH_M),
                element.number("length"),
                element.number("speed"),
                edge.internal(),
                element.text("allow", ""),
                element.text("disallow", ""));
        if (lane.shape().isEmpty()) {
            throw element.refusal("the lane has no shape. Make the network again with netconvert.");
        }
        edge.lanes().add(lane);
        lanes.put(lane.id(), lane);
    }

    private static List<MapPoint> shape(SumoXml element) {
        return SumoDemand.words(element.text("shape", "")).stream()
                .map(text -> point(element, "shape", text))
                .toList();
    }

    /** A third number, the height, is left out. */
    private static MapPoint point(SumoXml element, String attribute, String text) {
        String[] numbers = text.split(",", -1);
        if (numbers.length < 2 || numbers.length > 3) {
            throw element.refusal(
                    attribute + " holds " + InputErrors.quote(text) + ", but a point is written as 1.5,20.");
        }
        return new MapPoint(element.parsed(attribute, numbers[0]), element.parsed(attribute, numbers[1]));
    }

    private SumoNetwork network(String file) {
        edges.values().removeIf(each -> each.lanes().isEmpty());
        if (edges.isEmpty()) {
            throw new InputException(file + " has no edge with a lane. Make it again with netconvert or netedit.");
        }
        edges.replaceAll(
                (id, each) -> new SumoEdge(id, each.function(), each.from(), each.to(), List.copyOf(each.lanes())));
        connections.replaceAll((lane, list) -> List.copyOf(list));
        // The file's own bounds are those of the edges' reference lines, and have no height for a straight road.
        var xM = points().mapToDouble(MapPoint::xM).summaryStatistics();
        var yM = points().mapToDouble(MapPoint::yM).summaryStatistics();
        return new SumoNetwork(
                Collections.unmodifiableMap(edges),
                Collections.unmodifiableMap(lanes),
                Collections.unmodifiableMap(connections),
                List.copyOf(junctions),
                new MapBounds(xM.getMin(), yM.getMin(), xM.getMax(), yM.getMax()),
                netOffset,
                projParameter);
    }

    private Stream<MapPoint> points() {
        return lanes.values().stream().flatMap(lane -> lane.shape().stream());
    }
}
