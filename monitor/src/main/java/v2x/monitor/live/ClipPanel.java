package v2x.monitor.live;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import v2x.core.scenario.Scenario;
import v2x.monitor.live.ClipCamera.ViewBox;
import v2x.monitor.live.ClipScenes.ClipMoment;

/** One run's part of a clip: a line with its name and figures, over its road. */
final class ClipPanel {
    static final int HEADER_PX = 34;
    private static final int PADDING_PX = 12;
    private static final double SCENERY_MARGIN_M = 1000;

    /** So that a steady run does not turn small differences into all colours. */
    private static final double LEAST_SPEED_RANGE_MPS = 3;

    private final String label;
    private final Scenario scenario;
    private final PageStatus.Title title;
    private final List<PageStatus.TimelineMark> marks;
    private final ClipScenes scenes;
    private final List<ViewBox> views;
    private final DoubleSummaryStatistics speedsMps = new DoubleSummaryStatistics();
    private final DoubleSummaryStatistics positionsM = new DoubleSummaryStatistics();
    private final List<Double> timesS;
    private final RoadScenery scenery;

    /** It reads the frames once here, since the scale and the colours must hold for all of them. */
    ClipPanel(
            String label,
            ReplayView replay,
            List<Double> timesS,
            @Nullable String chosen,
            PageStatus.@Nullable TimelineMark key) {
        this.label = label;
        this.timesS = timesS;
        scenario = replay.viewedRun().scenario();
        title = PageStatus.Title.of(replay.viewedRun());
        marks = replay.status().marks();
        scenes = new ClipScenes(replay.scenes());
        var camera = new ClipCamera(
                scenario,
                title,
                scenes.at(key == null ? timesS.get(timesS.size() / 2) : key.timeS()),
                chosen,
                key == null ? null : key.vehicle());
        views = timesS.stream().map(timeS -> survey(scenes.at(timeS), camera)).toList();
        boolean empty = positionsM.getCount() == 0;
        scenery = title.lapM() != null
                ? RoadScenery.of(scenario, 0, title.lapM())
                : RoadScenery.of(
                        scenario,
                        (empty ? 0 : positionsM.getMin()) - SCENERY_MARGIN_M,
                        (empty ? 0 : positionsM.getMax()) + SCENERY_MARGIN_M);
    }

    private ViewBox survey(ClipMoment moment, ClipCamera camera) {
        for (Scene.Car car : moment.scene().cars()) {
            speedsMps.accept(car.speedMps());
            positionsM.accept(car.positionM());
        }
        return camera.viewAt(moment);
    }

    double spanM() {
        return views.stream()
                .mapToDouble(view -> view.bounds().getWidth())
                .max()
                .orElseThrow();
    }

    double depthM() {
        return views.stream()
                .mapToDouble(view -> view.bounds().getHeight())
                .max()
                .orElseThrow();
    }

    boolean onMap() {
        return title.onMap();
    }

    DoubleSummaryStatistics speedsMps() {
        return speedsMps;
    }

    /** {@code graphics} is clipped to the panel. {@code allMps} are the speeds of every panel, so that a colour means the same in each. */
    void draw(Graphics2D graphics, int frame, double pxPerM, DoubleSummaryStatistics allMps) {
        int widthPx = graphics.getClipBounds().width;
        int heightPx = graphics.getClipBounds().height;
        ClipMoment moment = scenes.at(timesS.get(frame));
        graphics.setColor(ClipColours.GROUND);
        graphics.fillRect(0, 0, widthPx, heightPx);
        graphics.setFont(new Font(Font.SANS_SERIF, Font.BOLD, 12));
        var painter = new ClipPainter(
                graphics, views.get(frame).toPicture(widthPx / 2.0, (HEADER_PX + heightPx) / 2.0, pxPerM), moment);
        double slowMps = Math.max(0, Math.min(allMps.getMin(), allMps.getMax() - LEAST_SPEED_RANGE_MPS));
        double fastMps = Math.max(allMps.getMax(), slowMps + LEAST_SPEED_RANGE_MPS);
        List<String> roster = title.roster();
        boolean bySpeed = roster.isEmpty() || title.lapM() != null;
        painter.road(scenery);
        painter.radio();
        painter.cars(
                car -> ClipColours.ofScale(
                        bySpeed
                                ? (fastMps - car.speedMps()) / (fastMps - slowMps)
                                : (double) roster.indexOf(car.id()) / Math.max(1, roster.size() - 1)),
                !bySpeed);
        painter.crashes(marks);
        graphics.setFont(new Font(Font.SANS_SERIF, Font.PLAIN, 13));
        footer(graphics, moment, heightPx - 9);
        if (bySpeed && allMps.getCount() > 0) {
            int leftPx = textBefore(
                    graphics,
                    String.format(Locale.ROOT, "%.0f m/s", fastMps),
                    widthPx,
                    heightPx - 9,
                    ClipColours.ofScale(0));
            for (int step = 0; step <= 15; step++) {
                graphics.setColor(ClipColours.ofScale(step / 15.0));
                graphics.fillRect(leftPx - 10 - 4 * step, heightPx - 18, 4, 8);
            }
            textBefore(
                    graphics,
                    String.format(Locale.ROOT, "%.0f", slowMps),
                    leftPx - 64,
                    heightPx - 9,
                    ClipColours.ofScale(1));
        }
        header(graphics, moment, widthPx);
    }

    private List<PageStatus.TimelineMark> crashesBy(double timeS) {
        return marks.stream()
                .filter(mark -> mark.collision() && mark.timeS() <= timeS)
                .toList();
    }

    private void footer(Graphics2D graphics, ClipMoment moment, int baselinePx) {
        List<PageStatus.TimelineMark> crashes = crashesBy(moment.timeS());
        if (!crashes.isEmpty()) {
            PageStatus.TimelineMark last = crashes.get(crashes.size() - 1);
            graphics.setColor(ClipColours.ALARM);
            graphics.drawString(
                    String.format(Locale.ROOT, "%.1f s: %s", last.timeS(), last.text()), PADDING_PX, baselinePx);
        }
    }

    private void header(Graphics2D graphics, ClipMoment moment, int widthPx) {
        Scene scene = moment.scene();
        long collisions = scene.collisions()
                + crashesBy(moment.timeS()).stream()
                        .filter(mark -> mark.timeS() > scene.timeS())
                        .count();
        int baselinePx = 22;
        graphics.setColor(ClipColours.PANEL);
        graphics.fillRect(0, 0, widthPx, HEADER_PX);
        // Each figure has a column of its own, so that none moves as another grows.
        textBefore(
                graphics,
                collisions + (collisions == 1 ? " collision" : " collisions"),
                widthPx,
                baselinePx,
                collisions > 0 ? ClipColours.ALARM : ClipColours.TEXT);
        textBefore(
                graphics,
                String.format(Locale.ROOT, "%.1f s", moment.timeS()),
                widthPx - 100,
                baselinePx,
                ClipColours.TEXT);
        int endPx = widthPx - 165;
        if (widthPx > 600) {
            double gapM = scene.cars().stream()
                    .map(Scene.Car::gapM)
                    .filter(Objects::nonNull)
                    .mapToDouble(Double::doubleValue)
                    .min()
                    .orElse(Double.NaN);
            textBefore(
                    graphics,
                    Double.isNaN(gapM) ? "" : "least gap " + Math.round(gapM) + " m",
                    endPx,
                    baselinePx,
                    gapM < 1 ? ClipColours.ALARM : ClipColours.MUTED);
            textBefore(
                    graphics,
                    scene.loss() == null ? "" : Math.round(100 * scene.loss()) + "% lost",
                    endPx - 125,
                    baselinePx,
                    ClipColours.MUTED);
            endPx -= 200;
        }
        graphics.setFont(new Font(Font.SANS_SERIF, Font.BOLD, 15));
        graphics.setColor(ClipColours.TEXT);
        String shown = label;
        for (int letters = label.length();
                letters > 0 && graphics.getFontMetrics().stringWidth(shown) > endPx - 2 * PADDING_PX;
                letters--) {
            shown = label.substring(0, letters - 1) + "…";
        }
        graphics.drawString(shown, PADDING_PX, baselinePx);
    }

    /** Returns where the text begins. */
    private static int textBefore(Graphics2D graphics, String text, int endPx, int baselinePx, Color colour) {
        int startPx = endPx - PADDING_PX - graphics.getFontMetrics().stringWidth(text);
        graphics.setColor(colour);
        graphics.drawString(text, startPx, baselinePx);
        return startPx;
    }
}
