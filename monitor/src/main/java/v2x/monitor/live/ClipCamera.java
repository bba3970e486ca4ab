package v2x.monitor.live;

import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import v2x.core.road.Merge;
import v2x.core.scenario.Scenario;
import v2x.monitor.live.ClipScenes.ClipMoment;
import v2x.monitor.live.ClipScenes.PlacedCar;

/** What a clip holds in view: a ring, the stretch that the scenario names, a platoon, or the surroundings of one vehicle. */
final class ClipCamera {
    private static final double PLATOON_REACH_M = 330;
    private static final double TRAFFIC_REACH_M = 110;
    private static final double LEAST_SPAN_M = 70;
    private static final double LEVEL_RAD = 0.08;

    /** A box on the map, after the map has been turned so that {@code alongRad} points to the right. */
    record ViewBox(Rectangle2D bounds, double alongRad) {
        /** From the map to a picture whose middle shows the box's middle. */
        AffineTransform toPicture(double middleXPx, double middleYPx, double pxPerM) {
            var transform = AffineTransform.getTranslateInstance(middleXPx, middleYPx);
            transform.scale(pxPerM, -pxPerM);
            transform.translate(-bounds.getCenterX(), -bounds.getCenterY());
            transform.rotate(-alongRad);
            return transform;
        }
    }

    private final boolean turns;
    private final boolean alone;
    private final List<String> followed;
    private ViewBox last;

    /**
     * Chooses what to show from the clip's key moment.
     *
     * @param chosen the vehicle that the user asked for
     * @param involved the vehicle of that moment's collision or closest call
     */
    ClipCamera(
            Scenario scenario,
            PageStatus.Title title,
            ClipMoment key,
            @Nullable String chosen,
            @Nullable String involved) {
        turns = !title.onMap() && Merge.of(scenario.road()) == null;
        List<Scene.Spot> fixed = chosen == null ? fixedView(scenario, title) : List.of();
        List<Scene.Car> cars = key.scene().cars().stream()
                .sorted(Comparator.comparingDouble(car -> -car.positionM()))
                .toList();
        String wanted = chosen != null ? chosen : involved;
        Scene.Car centre = cars.stream()
                .filter(car -> car.id().equals(wanted))
                .findFirst()
                .orElse(cars.isEmpty() ? null : cars.get(cars.size() / 2));
        alone = chosen != null || title.roster().isEmpty() || title.onMap();
        if (!fixed.isEmpty() || (centre == null && chosen == null)) {
            followed = List.of();
        } else if (chosen != null) {
            followed = List.of(chosen);
        } else {
            Scene.Car middle = Objects.requireNonNull(centre);
            followed = alone
                    ? List.of(middle.id())
                    : cars.stream()
                            .filter(car -> Math.abs(car.positionM() - middle.positionM()) <= PLATOON_REACH_M)
                            .map(Scene.Car::id)
                            .toList();
        }
        last = box(fixed.isEmpty() ? List.of(centre == null ? new Scene.Spot(0, 0, 0) : centre.at()) : fixed, 0);
    }

    private static List<Scene.Spot> fixedView(Scenario scenario, PageStatus.Title title) {
        if (title.lapM() != null) {
            List<Double> outline =
                    RoadScenery.of(scenario, 0, title.lapM()).surfaces().get(0);
            var points = new ArrayList<Scene.Spot>();
            for (int i = 0; i < outline.size(); i += 2) {
                points.add(new Scene.Spot(outline.get(i), outline.get(i + 1), 0));
            }
            return points;
        }
        return title.watchAt() == null ? title.stand() : around(title.watchAt(), 0);
    }

    /** Once the followed vehicles have left, it stays where it was. */
    ViewBox viewAt(ClipMoment moment) {
        List<Scene.Spot> spots = followed.stream()
                .map(moment.cars()::get)
                .filter(Objects::nonNull)
                .flatMap(placed -> Stream.of(placed.at(), rear(placed)))
                .toList();
        if (!spots.isEmpty()) {
            Scene.Spot head = spots.get(0);
            Scene.Spot tail = spots.get(spots.size() - 1);
            double chordRad = StrictMath.atan2(head.y() - tail.y(), head.x() - tail.x());
            // Cars that have driven through each other must not turn the picture over.
            chordRad += StrictMath.cos(chordRad - head.headingRad()) < 0 ? Math.PI : 0;
            double alongRad =
                    turns && Math.abs(StrictMath.IEEEremainder(chordRad, 2 * Math.PI)) > LEVEL_RAD ? chordRad : 0;
            last = box(alone ? around(head, alongRad) : spots, alongRad);
        }
        return last;
    }

    private static Scene.Spot rear(PlacedCar placed) {
        Scene.Spot front = placed.at();
        double lengthM = placed.car().lengthM();
        return new Scene.Spot(
                front.x() - lengthM * StrictMath.cos(front.headingRad()),
                front.y() - lengthM * StrictMath.sin(front.headingRad()),
                front.headingRad());
    }

    private static List<Scene.Spot> around(Scene.Spot spot, double alongRad) {
        double dxM = TRAFFIC_REACH_M * StrictMath.cos(alongRad);
        double dyM = TRAFFIC_REACH_M * StrictMath.sin(alongRad);
        return List.of(
                new Scene.Spot(spot.x() + dxM, spot.y() + dyM, 0), new Scene.Spot(spot.x() - dxM, spot.y() - dyM, 0));
    }

    private static ViewBox box(List<Scene.Spot> spots, double alongRad) {
        var turn = AffineTransform.getRotateInstance(-alongRad);
        List<Point2D> points = spots.stream()
                .map(spot -> turn.transform(new Point2D.Double(spot.x(), spot.y()), null))
                .toList();
        var bounds = new Rectangle2D.Double(points.get(0).getX(), points.get(0).getY(), 0, 0);
        points.forEach(bounds::add);
        double widthM = Math.max(LEAST_SPAN_M, bounds.width);
        bounds.setRect(bounds.getCenterX() - widthM / 2, bounds.y, widthM, bounds.height);
        return new ViewBox(bounds, alongRad);
    }
}
