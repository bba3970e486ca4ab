package v2x.network.channel;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonFormat;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Where all nodes were at a border, for channel models that depend on it. Nodes never see this. */
public final class Positions {
    public static final Positions UNKNOWN = new Positions(List.of());

    @JsonFormat(shape = JsonFormat.Shape.ARRAY)
    public record Place(String id, boolean vehicle, boolean onRoad, double positionM, double xM, double yM) {}

    private final Map<String, Place> byId = new HashMap<>();
    private final List<Place> vehiclesBackFirst;

    public Positions(List<Place> places) {
        places.forEach(place -> byId.put(place.id(), place));
        vehiclesBackFirst = places.stream()
                .filter(Place::onRoad)
                .sorted(Comparator.comparingDouble(Place::positionM))
                .toList();
    }

    Place of(String id) {
        return requireNonNull(byId.get(id), "a channel model that reads positions must say so in needsPositions()");
    }

    double distanceM(String from, String to) {
        double dxM = of(from).xM() - of(to).xM();
        double dyM = of(from).yM() - of(to).yM();
        return Math.sqrt(dxM * dxM + dyM * dyM);
    }

    double[] othersAheadM(String receiver, String sender, int count) {
        double hereM = of(receiver).positionM();
        int low = 0;
        for (int high = vehiclesBackFirst.size(); low < high; ) {
            int middle = (low + high) >>> 1;
            if (vehiclesBackFirst.get(middle).positionM() <= hereM) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return vehiclesBackFirst.subList(low, Math.min(vehiclesBackFirst.size(), low + count)).stream()
                .filter(place -> !place.id().equals(sender))
                .mapToDouble(place -> place.positionM() - hereM)
                .toArray();
    }
}
