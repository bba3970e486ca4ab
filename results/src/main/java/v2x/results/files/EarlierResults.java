package v2x.results.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import v2x.input.scenario.RunFiles;

/** Removes what an earlier run left in a folder, and nothing else. */
final class EarlierResults {
    /** The new run writes over the first two in one step. */
    private static final Set<String> KEPT = Set.of(RunFiles.SCENARIO, RunFiles.SUMMARY, RunFiles.LOGS);

    private EarlierResults() {}

    static void removeRun(Path folder) throws IOException {
        for (String name : RunFiles.ALL) {
            if (!KEPT.contains(name)) {
                Files.deleteIfExists(folder.resolve(name));
            }
        }
        new SumoOutputs(folder).removeEarlier();
        remove(folder, "against-*.html", EarlierResults::isComparison);
        remove(folder, ".*.part", SafeFiles::isDraft);
        remove(folder.resolve(RunFiles.LOGS), "*.log", log -> true);
    }

    /** A page that {@code v2x report} made of this run and another. */
    private static boolean isComparison(Path page) throws IOException {
        try (var in = Files.newInputStream(page)) {
            return new String(in.readNBytes(4096), UTF_8).matches("(?s).*href=\"data:,\">\n<title>[^<]* against .*");
        }
    }

    private static void remove(Path folder, String glob, DirectoryStream.Filter<Path> ours) throws IOException {
        if (Files.isDirectory(folder)) {
            try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, glob)) {
                for (Path file : files) {
                    if (Files.isRegularFile(file) && ours.accept(file)) {
                        Files.delete(file);
                    }
                }
            }
        }
    }
}
