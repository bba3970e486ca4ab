package v2x.monitor.live;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Reads a replay's scenes for a clip, with the vehicles moved on to any time between two of them. */
final class ClipScenes {
    static final double MESSAGE_LIFE_S = 0.6;

    /** A vehicle at its place of that instant. */
    record PlacedCar(Scene.Car car, Scene.Spot at) {}

    /** One instant. {@code recent} are the scenes whose messages are still drawn. */
    record ClipMoment(
            double timeS, Scene scene, Map<String, PlacedCar> cars, List<Scene.OtherCar> others, List<Scene> recent) {}

    private final SceneStore store;
    private final NavigableMap<Double, Scene> read = new TreeMap<>();

    ClipScenes(SceneStore store) {
        this.store = store;
    }

    /** A run that is over by then stands at its end. */
    ClipMoment at(double wantedS) {
        double timeS = Math.min(wantedS, store.endS());
        double lastS = Objects.requireNonNullElse(store.byTimeS.floorKey(timeS + 1e-9), store.byTimeS.firstKey());
        double nextS = Objects.requireNonNullElse(store.byTimeS.higherKey(lastS), lastS);
        double oldestS = Math.min(lastS, timeS - MESSAGE_LIFE_S);
        read.keySet().removeIf(keptS -> keptS < oldestS || keptS > nextS);
        double share = nextS == lastS ? 0 : Math.max(0, (timeS - lastS) / (nextS - lastS));
        Scene scene = scene(lastS);
        Map<String, Scene.Spot> later = spots(scene(nextS));
        var cars = new TreeMap<String, PlacedCar>();
        scene.cars()
                .forEach(car -> cars.put(car.id(), new PlacedCar(car, between(car.at(), later.get(car.id()), share))));
        var others = new ArrayList<Scene.OtherCar>();
        for (Scene.OtherCar other : othersIn(scene)) {
            Scene.Spot at = between(spotOf(other), later.get(other.id()), share);
            others.add(
                    new Scene.OtherCar(other.id(), at.x(), at.y(), at.headingRad(), other.lengthM(), other.widthM()));
        }
        List<Scene> recent = store.byTimeS.subMap(oldestS, true, lastS, true).keySet().stream()
                .map(this::scene)
                .toList();
        return new ClipMoment(timeS, scene, cars, others, recent);
    }

    private Scene scene(double timeS) {
        return read.computeIfAbsent(
                timeS,
                key -> PageJson.scene(
                        Objects.requireNonNull(store.byTimeS.get(key)).get()));
    }

    private static List<Scene.OtherCar> othersIn(Scene scene) {
        return Objects.requireNonNullElse(scene.others(), List.of());
    }

    static Scene.Spot spotOf(Scene.OtherCar other) {
        return new Scene.Spot(other.x(), other.y(), other.headingRad());
    }

    private static Map<String, Scene.Spot> spots(Scene scene) {
        var spots = new HashMap<String, Scene.Spot>();
        othersIn(scene).forEach(other -> spots.put(other.id(), spotOf(other)));
        scene.cars().forEach(car -> spots.put(car.id(), car.at()));
        return spots;
    }

    private static Scene.Spot between(Scene.Spot from, Scene.@Nullable Spot to, double share) {
        if (to == null) {
            return from;
        }
        return new Scene.Spot(
                from.x() + (to.x() - from.x()) * share,
                from.y() + (to.y() - from.y()) * share,
                from.headingRad() + StrictMath.IEEEremainder(to.headingRad() - from.headingRad(), 2 * Math.PI) * share);
    }
}
