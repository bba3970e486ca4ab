package v2x.monitor.live;

import static v2x.monitor.live.ClipColours.ACCENT;
import static v2x.monitor.live.ClipColours.ALARM;
import static v2x.monitor.live.ClipColours.EDGE;
import static v2x.monitor.live.ClipColours.GROUND;
import static v2x.monitor.live.ClipColours.TEXT;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.QuadCurve2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import v2x.monitor.live.ClipScenes.ClipMoment;
import v2x.monitor.live.ClipScenes.PlacedCar;

/** Draws the road from above for one frame of a clip, with the live page's symbols. */
final class ClipPainter {
    static final double CRASH_SHOWN_S = 3;
    private static final double LEAST_CAR_PX = 9;
    private static final int MOST_ARCS = 60;
    private static final double LOST_AT = 0.55;

    private final Graphics2D graphics;
    private final AffineTransform toPicture;
    private final double pxPerM;
    private final ClipMoment moment;
    private final List<Rectangle2D> labels = new ArrayList<>();

    ClipPainter(Graphics2D graphics, AffineTransform toPicture, ClipMoment moment) {
        this.graphics = graphics;
        this.toPicture = toPicture;
        this.moment = moment;
        pxPerM = Math.sqrt(Math.abs(toPicture.getDeterminant()));
    }

    void road(RoadScenery scenery) {
        // Every edge first and every surface over them, so that roads which meet have one outline.
        List<Shape> surfaces = scenery.surfaces().stream()
                .map(this::outline)
                .filter(this::inView)
                .toList();
        surfaces.forEach(surface -> stroke(surface, EDGE, 2));
        surfaces.forEach(surface -> fill(surface, ClipColours.ROAD));
        scenery.markings().stream()
                .map(this::outline)
                .filter(this::inView)
                .forEach(marking -> stroke(marking, ClipColours.LINK, 1));
        scenery.obstacles().forEach(obstacle -> fill(outline(obstacle), ALARM));
        for (RoadScenery.Zone zone : scenery.zones()) {
            if (zone.fromS() <= moment.timeS() && moment.timeS() < zone.untilS()) {
                stroke(
                        outline(zone.outline()),
                        zone.kind().equals("range") ? ACCENT : zone.kind().equals("stop") ? TEXT : ALARM,
                        1);
            }
        }
        Map<String, String> states = moment.scene().signals();
        for (RoadScenery.SignalLine signal : scenery.signals()) {
            String state = states == null ? "" : states.getOrDefault(signal.light(), "");
            if (signal.index() < state.length()) {
                Color colour = switch (state.charAt(signal.index())) {
                    case 'G', 'g' -> ClipColours.GREEN;
                    case 'y', 'Y', 'u' -> ClipColours.AMBER;
                    case 'r', 'R' -> ClipColours.RED;
                    default -> EDGE;
                };
                stroke(outline(signal.line()), colour, 3);
            }
        }
        scenery.signs().forEach(this::sign);
    }

    private void sign(RoadScenery.Sign sign) {
        AffineTransform at = frameAt(new Scene.Spot(sign.x(), sign.y(), sign.headingRad()));
        boolean post = sign.kind().equals("post");
        stroke(at.createTransformedShape(new Line2D.Double(0, 0, 0, post ? 4 : 24)), EDGE, 1.5);
        if (!post) {
            label(
                    sign.kind().equals("rsu") ? "roadside unit" : "limit " + sign.text(),
                    at.transform(new Point2D.Double(0, 32), null),
                    ACCENT);
        }
    }

    /** The links between vehicles, and their messages, unless there are too many to tell apart. */
    void radio() {
        if (moment.scene().links().stream().filter(link -> arc(link) != null).count() > MOST_ARCS) {
            return;
        }
        for (Scene.LinkState link : moment.scene().links()) {
            QuadCurve2D arc = arc(link);
            if (arc != null) {
                stroke(arc, link.cut() ? ALARM : ClipColours.LINK, 1.2);
            }
        }
        for (Scene scene : moment.recent()) {
            double share = Math.max(0, moment.timeS() - scene.timeS()) / ClipScenes.MESSAGE_LIFE_S;
            for (Scene.LinkState link : scene.links()) {
                QuadCurve2D arc = arc(link);
                if (arc != null && link.delivered() > 0) {
                    Point2D at = along(arc, share);
                    fill(new Ellipse2D.Double(at.getX() - 2.2, at.getY() - 2.2, 4.4, 4.4), TEXT);
                } else if (arc != null && link.lost() > 0 && share < LOST_AT) {
                    Point2D at = along(arc, share);
                    stroke(new Line2D.Double(at.getX() - 3, at.getY() - 3, at.getX() + 3, at.getY() + 3), ALARM, 1.6);
                    stroke(new Line2D.Double(at.getX() - 3, at.getY() + 3, at.getX() + 3, at.getY() - 3), ALARM, 1.6);
                }
            }
        }
    }

    private @Nullable QuadCurve2D arc(Scene.LinkState link) {
        PlacedCar sender = moment.cars().get(link.from());
        PlacedCar receiver = moment.cars().get(link.to());
        if (sender == null || receiver == null) {
            return null;
        }
        Point2D from = beside(sender, -2);
        Point2D to = beside(receiver, -2);
        double lengthPx = from.distance(to);
        double bow = Math.min(0.8, (44 + 0.1 * lengthPx) / Math.max(1, lengthPx));
        var arc = new QuadCurve2D.Double(
                from.getX(),
                from.getY(),
                (from.getX() + to.getX()) / 2 + bow * (from.getY() - to.getY()),
                (from.getY() + to.getY()) / 2 - bow * (from.getX() - to.getX()),
                to.getX(),
                to.getY());
        return lengthPx > 2 * LEAST_CAR_PX && inView(arc) ? arc : null;
    }

    private static Point2D along(QuadCurve2D arc, double share) {
        double a = (1 - share) * (1 - share);
        double b = 2 * share * (1 - share);
        double c = share * share;
        return new Point2D.Double(
                a * arc.getX1() + b * arc.getCtrlX() + c * arc.getX2(),
                a * arc.getY1() + b * arc.getCtrlY() + c * arc.getY2());
    }

    void cars(Function<Scene.Car, Color> paint, boolean named) {
        for (Scene.OtherCar other : moment.others()) {
            fill(frameAt(ClipScenes.spotOf(other)).createTransformedShape(body(other.lengthM(), other.widthM())), EDGE);
        }
        for (PlacedCar placed : moment.cars().values()) {
            Scene.Car car = placed.car();
            AffineTransform at = frameAt(placed.at());
            RoundRectangle2D body = body(car.lengthM(), car.widthM());
            Shape outline = at.createTransformedShape(body);
            if (!inView(outline)) {
                continue;
            }
            Color colour = car.gapM() != null && car.gapM() < 0 ? ALARM : paint.apply(car);
            fill(outline, car.radio() || body.getWidth() < 2 * LEAST_CAR_PX ? colour : GROUND);
            stroke(outline, colour, 1);
            if (car.braking()) {
                fill(
                        at.createTransformedShape(
                                new Rectangle2D.Double(body.getX() - 2, body.getY(), 2.5, body.getHeight())),
                        ClipColours.RED);
            }
            if (car.guarding()) {
                stroke(
                        at.createTransformedShape(new Line2D.Double(4, body.getY() - 2, 4, body.getMaxY() + 2)),
                        ClipColours.GUARD,
                        3);
            }
            if (named) {
                label(car.id(), beside(placed, 17), paint.apply(car));
            }
        }
    }

    void crashes(List<PageStatus.TimelineMark> marks) {
        for (PageStatus.TimelineMark mark : marks) {
            PlacedCar car = moment.cars().get(mark.vehicle());
            double ageS = moment.timeS() - mark.timeS();
            if (mark.collision() && car != null && ageS >= 0 && ageS < CRASH_SHOWN_S) {
                var star = new Path2D.Double();
                star.moveTo(0, 20);
                for (int point = 1; point <= 20; point++) {
                    double radiusPx = point % 2 == 0 ? 20 : 10;
                    star.lineTo(
                            radiusPx * StrictMath.sin(point * Math.PI / 10),
                            radiusPx * StrictMath.cos(point * Math.PI / 10));
                }
                stroke(frameAt(car.at()).createTransformedShape(star), ALARM, 2);
            }
        }
    }

    private RoundRectangle2D body(double lengthM, double widthM) {
        double lengthPx = Math.max(LEAST_CAR_PX, lengthM * pxPerM);
        double widthPx = Math.max(LEAST_CAR_PX / 2, widthM * pxPerM);
        return new RoundRectangle2D.Double(-lengthPx, -widthPx / 2, lengthPx, widthPx, 0.6 * widthPx, 0.6 * widthPx);
    }

    /** This far from the middle of a car's right side, or of its left side if it is negative. */
    private Point2D beside(PlacedCar placed, double rightPx) {
        RoundRectangle2D body = body(placed.car().lengthM(), placed.car().widthM());
        return frameAt(placed.at())
                .transform(
                        new Point2D.Double(body.getCenterX(), rightPx + Math.copySign(body.getMaxY(), rightPx)), null);
    }

    /** Pixels from a spot, with x along its heading and y to its right. */
    private AffineTransform frameAt(Scene.Spot spot) {
        var frame = new AffineTransform(toPicture);
        frame.translate(spot.x(), spot.y());
        frame.rotate(spot.headingRad());
        frame.scale(1 / pxPerM, -1 / pxPerM);
        return frame;
    }

    private Shape outline(List<Double> xy) {
        var path = new Path2D.Double();
        for (int i = 0; i < xy.size(); i += 2) {
            if (i == 0) {
                path.moveTo(xy.get(0), xy.get(1));
            } else {
                path.lineTo(xy.get(i), xy.get(i + 1));
            }
        }
        return toPicture.createTransformedShape(path);
    }

    private boolean inView(Shape shape) {
        var bounds = shape.getBounds();
        bounds.grow(2, 2);
        return bounds.intersects(graphics.getClipBounds());
    }

    /** It is left out where it would cover another. */
    private void label(String text, Point2D middle, Color colour) {
        double widthPx = graphics.getFontMetrics().stringWidth(text);
        var box = new Rectangle2D.Double(middle.getX() - widthPx / 2, middle.getY() - 7, widthPx + 2, 14);
        if (labels.stream().noneMatch(box::intersects)) {
            labels.add(box);
            graphics.setColor(colour);
            graphics.drawString(text, (float) box.getX(), (float) middle.getY() + 4);
        }
    }

    private void fill(Shape shape, Color colour) {
        graphics.setColor(colour);
        graphics.fill(shape);
    }

    private void stroke(Shape shape, Color colour, double widthPx) {
        graphics.setColor(colour);
        graphics.setStroke(new BasicStroke((float) widthPx, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
        graphics.draw(shape);
    }
}
