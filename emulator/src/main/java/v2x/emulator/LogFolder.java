package v2x.emulator;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import v2x.input.scenario.RunFiles;

/** The folder logs/, with one file for each process. */
public final class LogFolder {
    private static final int TAIL_LINES = 5;
    static final int TAIL_BYTES = 4096;

    private final Path folder;
    private final Map<String, Path> byProcess = new HashMap<>();
    private final Set<String> takenNames = new HashSet<>();

    LogFolder(Path runFolder) {
        folder = runFolder.resolve(RunFiles.LOGS);
    }

    /** Gives a process its file. The name is ASCII, and unique even where letter case is ignored. */
    Path open(String process, String title) {
        String encoded = URLEncoder.encode(title, UTF_8);
        String stem = encoded.substring(0, Math.min(encoded.length(), 200));
        String name = stem;
        for (int n = 2; !takenNames.add(name.toLowerCase(Locale.ROOT)); n++) {
            name = stem + "-" + n;
        }
        Path file = folder.resolve(name + ".log");
        byProcess.put(process, file);
        return file;
    }

    /** Gives a process its file, and returns a writer that adds the time to each line. */
    Consumer<String> writer(String process, String title) {
        Path file = open(process, title);
        return line -> append(file, stamped(line));
    }

    static String stamped(String line) {
        return Instant.ofEpochMilli(System.currentTimeMillis()) + " " + line + "\n";
    }

    /** The end of a log's text, without stack frames. */
    static String lastLines(String source, String text) {
        List<String> lines = text.lines().filter(line -> !line.startsWith("\t")).toList();
        return lines.isEmpty()
                ? ""
                : "The last lines of " + source + ":\n  "
                        + String.join("\n  ", lines.subList(Math.max(0, lines.size() - TAIL_LINES), lines.size()));
    }

    /** A log must never be why a run fails, so this gives up quietly. */
    public static void append(Path file, String text) {
        try {
            Files.write(file, text.getBytes(UTF_8), StandardOpenOption.CREATE, StandardOpenOption.APPEND);
        } catch (IOException e) {
            // The monitor reports a full disk.
        }
    }

    /** A process's last lines, to show with a failure. */
    String tail(String process) {
        Path file = byProcess.get(process);
        if (file == null) {
            return "";
        }
        try (InputStream in = Files.newInputStream(file)) {
            in.skipNBytes(Math.max(0, Files.size(file) - TAIL_BYTES));
            return lastLines(file.toString(), new String(in.readAllBytes(), UTF_8));
        } catch (IOException e) {
            return "";
        }
    }
}
