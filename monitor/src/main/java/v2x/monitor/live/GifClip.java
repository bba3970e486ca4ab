package v2x.monitor.live;

import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import v2x.core.InputException;
import v2x.input.config.InputErrors;
import v2x.input.config.SpellingHint;
import v2x.network.transport.RunFailure;
import v2x.results.files.DecimalWriter;
import v2x.results.files.SafeFiles;

/** A short stretch of one or two saved runs, as an animated GIF. */
public final class GifClip {
    /** The layout's width. A picture of another width is the same, scaled. */
    public static final int USUAL_WIDTH_PX = 880;

    private static final double USUAL_PLAYING_S = 10;
    private static final double LONGEST_PLAYING_S = 60;
    private static final double SHARE_BEFORE_MARK = 0.7;
    private static final int FRAME_CS = 8;
    private static final int LAST_FRAME_CS = 150;
    private static final int MARGIN_PX = 60;
    private static final int FLAT_ROAD_PX = 130;
    private static final int DEEPEST_ROAD_PX = 440;

    /**
     * What the user chose. The rest follows from the runs.
     *
     * @param speed simulated seconds in each second of the clip
     * @param follow the vehicle that the camera stays with
     */
    public record ClipChoices(
            @Nullable Double fromS,
            @Nullable Double toS,
            @Nullable Double speed,
            int widthPx,
            @Nullable String follow) {}

    private final List<ReplayView> replays;
    private final ClipChoices choices;
    private final double fromS;
    private final double toS;
    private final List<Double> timesS;

    /** It refuses choices that do not fit the runs. */
    public GifClip(List<ReplayView> replays, ClipChoices choices) {
        this.replays = List.copyOf(replays);
        this.choices = choices;
        PageStatus.Title title = PageStatus.Title.of(replays.get(0).viewedRun());
        double endS = replays.stream()
                .mapToDouble(replay -> replay.scenes().endS())
                .max()
                .orElseThrow();
        double speed = choices.speed() != null ? choices.speed() : title.speed();
        double usualS = USUAL_PLAYING_S * speed;
        if (choices.fromS() != null) {
            fromS = choices.fromS();
        } else if (choices.toS() != null) {
            fromS = Math.max(0, Math.min(endS, choices.toS()) - usualS);
        } else {
            double wantedS = firstCollision(0, endS)
                    .map(mark -> mark.timeS() - SHARE_BEFORE_MARK * usualS)
                    .orElse(title.startS());
            fromS = Math.max(0, Math.min(Math.rint(10 * wantedS) / 10, endS - usualS));
        }
        toS = Math.min(endS, choices.toS() != null ? choices.toS() : fromS + usualS);
        if (fromS >= toS) {
            throw new InputException("there is nothing to show from " + seconds(fromS) + " to " + seconds(toS)
                    + ". The run ends at " + seconds(endS) + ". Give a --from before that, and before --to.");
        }
        if ((toS - fromS) / speed > LONGEST_PLAYING_S) {
            throw new InputException("the GIF would play for " + seconds((toS - fromS) / speed) + ", and the limit is "
                    + seconds(LONGEST_PLAYING_S) + ". Bring --from and --to closer, or raise --speed.");
        }
        double stepS = speed * FRAME_CS / 100;
        timesS = IntStream.rangeClosed(0, (int) Math.ceil((toS - fromS) / stepS - 1e-6))
                .mapToObj(frame -> Math.min(toS, fromS + frame * stepS))
                .toList();
        if (choices.follow() != null) {
            requireOnRoad(choices.follow());
        }
    }

    private void requireOnRoad(String id) {
        for (ReplayView replay : replays) {
            var scenes = new ClipScenes(replay.scenes());
            if (timesS.stream().noneMatch(timeS -> scenes.at(timeS).cars().containsKey(id))) {
                throw new InputException("--follow is " + InputErrors.quote(id) + ", which is not on the road " + span()
                        + ". "
                        + SpellingHint.hint(id, "", scenes.at(fromS).cars().keySet()));
            }
        }
    }

    private Optional<PageStatus.TimelineMark> firstCollision(double afterS, double untilS) {
        return replays.stream()
                .flatMap(replay -> replay.status().marks().stream())
                .filter(mark -> mark.collision() && afterS <= mark.timeS() && mark.timeS() <= untilS)
                .min(Comparator.comparingDouble(PageStatus.TimelineMark::timeS));
    }

    /** Such as "from 2 s to 12 s". */
    public String span() {
        return "from " + seconds(fromS) + " to " + seconds(toS);
    }

    private static String seconds(double timeS) {
        return DecimalWriter.format(timeS, 2) + " s";
    }

    /** Why a run's messages are missing from the clip, for each that lacks them. */
    public List<String> warnings() {
        return replays.stream()
                .flatMap(replay -> Stream.ofNullable(replay.status().note())
                        .map(note -> replay.viewedRun().folder() + ": " + note))
                .toList();
    }

    /** Writes the whole file or nothing. Each run has a label. */
    public void save(Path file, List<String> labels) {
        System.setProperty("java.awt.headless", "true");
        requireFonts();
        PageStatus.TimelineMark key = firstCollision(fromS, toS).orElse(null);
        List<ClipPanel> panels = IntStream.range(0, replays.size())
                .mapToObj(i -> new ClipPanel(labels.get(i), replays.get(i), timesS, choices.follow(), key))
                .toList();
        SafeFiles.replace(file, draft -> {
            try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(draft));
                    var gif = new GifWriter(out, ClipColours.palette())) {
                write(panels, gif);
            }
        });
    }

    /** A slim Java lacks the libraries or the fonts, and says so with one of several errors. */
    private static void requireFonts() {
        try {
            var unused = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB)
                    .createGraphics()
                    .getFontMetrics()
                    .stringWidth("v2x");
        } catch (LinkageError | InternalError | RuntimeException e) {
            throw new RunFailure(
                    "this Java cannot draw text, which a GIF needs. Install fontconfig, HarfBuzz and a font, as with"
                            + " apt install fontconfig libharfbuzz0b fonts-dejavu-core.",
                    e);
        }
    }

    /** Long roads lie one above the other, and rings beside each other. All have one scale. */
    private void write(List<ClipPanel> panels, GifWriter gif) throws IOException {
        double spanM = panels.stream().mapToDouble(ClipPanel::spanM).max().orElseThrow();
        double depthM = panels.stream().mapToDouble(ClipPanel::depthM).max().orElseThrow();
        int columns = depthM > spanM / 2 ? panels.size() : 1;
        int rows = panels.size() / columns;
        int widthPx = USUAL_WIDTH_PX / columns;
        int deepestPx = DEEPEST_ROAD_PX / rows;
        double pxPerM = Math.min((widthPx - MARGIN_PX) / spanM, (deepestPx - MARGIN_PX) / Math.max(1, depthM));
        int heightPx = ClipPanel.HEADER_PX
                + (panels.get(0).onMap() ? deepestPx : Math.min(deepestPx, FLAT_ROAD_PX + (int) (depthM * pxPerM)));
        var speedsMps = new DoubleSummaryStatistics();
        panels.forEach(panel -> speedsMps.combine(panel.speedsMps()));

        double zoom = (double) choices.widthPx() / USUAL_WIDTH_PX;
        var picture = new BufferedImage(choices.widthPx(), (int) (zoom * rows * heightPx), BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = picture.createGraphics();
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        graphics.scale(zoom, zoom);
        for (int frame = 0; frame < timesS.size(); frame++) {
            for (int i = 0; i < panels.size(); i++) {
                var part =
                        (Graphics2D) graphics.create(i % columns * widthPx, i / columns * heightPx, widthPx, heightPx);
                panels.get(i).draw(part, frame, pxPerM, speedsMps);
                part.dispose();
            }
            gif.add(picture, frame == timesS.size() - 1 ? LAST_FRAME_CS : FRAME_CS);
        }
        graphics.dispose();
    }
}
