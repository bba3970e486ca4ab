package v2x.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import v2x.core.InputException;
import v2x.monitor.live.GifClip;
import v2x.results.files.SavedRun;

/** The flags of {@code v2x export --format gif}. */
final class GifOptions {
    private static final int LEAST_WIDTH_PX = 320;
    private static final int MOST_WIDTH_PX = 1920;

    @Option(
            names = "--from",
            paramLabel = "TIME",
            description = "Where a GIF begins; by default shortly before the first collision.")
    private @Nullable String from;

    @Option(
            names = "--to",
            paramLabel = "TIME",
            description = "Where it ends; by default after it has played for 10 s.")
    private @Nullable String to;

    @Option(names = "--speed", paramLabel = "X", description = "Simulated seconds for each second of it.")
    private @Nullable String speed;

    @Option(names = "--width", paramLabel = "PIXELS", description = "Its width; 880 by default.")
    private int widthPx = GifClip.USUAL_WIDTH_PX;

    @Option(names = "--follow", paramLabel = "ID", description = "The vehicle that its camera stays with.")
    private @Nullable String follow;

    @Option(names = "--label", paramLabel = "TEXT", description = "The line above a run in it. Once for each run.")
    private List<String> labels = new ArrayList<>();

    @Mixin
    private SumoOptions sumo = new SumoOptions();

    void export(List<SavedRun> runs, Path file, Subcommand command) {
        if (widthPx < LEAST_WIDTH_PX || widthPx > MOST_WIDTH_PX) {
            throw FlagValues.invalid("--width", widthPx, "from " + LEAST_WIDTH_PX + " to " + MOST_WIDTH_PX);
        }
        if (!labels.isEmpty() && labels.size() != runs.size()) {
            throw new InputException("give --label once for each run, or not at all.");
        }
        var choices = new GifClip.ClipChoices(
                seconds("--from", from),
                seconds("--to", to),
                speed == null ? null : FlagValues.speed(speed),
                widthPx,
                follow);
        try (var replays = new OpenReplays(runs)) {
            var clip = new GifClip(replays.views(), choices);
            replays.recoverScenes(sumo.settings(), () -> false);
            clip.warnings().forEach(command::warn);
            clip.save(file, labels.isEmpty() ? replays.labels() : labels);
            command.out().println("Wrote " + file + ", " + clip.span());
        }
    }

    private static @Nullable Double seconds(String flag, @Nullable String typed) {
        return typed == null
                ? null
                : (double) FlagValues.time(flag, typed, Duration.ZERO).toMillis() / 1000;
    }
}
