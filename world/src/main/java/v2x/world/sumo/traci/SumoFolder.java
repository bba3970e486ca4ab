package v2x.world.sumo.traci;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import v2x.network.transport.RunFailure;

/** Where SUMO runs, with the log of all that it prints. */
record SumoFolder(Path path, boolean temporary) implements AutoCloseable {
    /** SUMO's window shows its errors, and prints none. */
    static final String WINDOW_LOG = "sumo-gui-errors.log";

    private static final int TAIL_BYTES = 16_384;
    private static final int QUOTED_LINES = 8;

    static SumoFolder open(@Nullable Path given) {
        try {
            return given == null
                    ? new SumoFolder(Files.createTempDirectory("v2x-sumo-"), true)
                    : new SumoFolder(Files.createDirectories(given).toAbsolutePath(), false);
        } catch (IOException e) {
            throw new RunFailure("cannot make a folder for SUMO: " + e.getMessage(), e);
        }
    }

    /** The name keeps clear of a log that the configuration asks for. */
    Path log() {
        return path.resolve("sumo-console.log");
    }

    /** SUMO's errors if it printed any, or else its last lines. */
    List<String> lastWords() {
        List<String> inWindow = lastWords(path.resolve(WINDOW_LOG));
        return inWindow.isEmpty() ? lastWords(log()) : inWindow;
    }

    private static List<String> lastWords(Path log) {
        try (InputStream in = Files.newInputStream(log)) {
            in.skipNBytes(Math.max(0, Files.size(log) - TAIL_BYTES));
            List<String> lines = new String(in.readAllBytes(), UTF_8)
                    .lines()
                    .filter(line -> !line.isBlank() && !line.startsWith("Quitting (on"))
                    .filter(line -> !line.startsWith("Error: Answered with error")) // the client has had those
                    .toList();
            List<String> errors = lines.stream()
                    .dropWhile(line -> !line.contains("Error:"))
                    .limit(QUOTED_LINES)
                    .toList();
            return errors.isEmpty() ? lines.subList(Math.max(0, lines.size() - QUOTED_LINES), lines.size()) : errors;
        } catch (IOException e) {
            return List.of();
        }
    }

    @Override
    public void close() {
        if (temporary) {
            try (Stream<Path> files = Files.walk(path)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(file);
                }
            } catch (IOException e) {
                // A temporary file that stays is no reason to fail a run.
            }
        }
    }
}
