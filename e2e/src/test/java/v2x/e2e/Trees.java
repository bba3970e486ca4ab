package v2x.e2e;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Map;
import java.util.Set;

/** Copies of source trees, for tests that build them. */
final class Trees {
    /** A build that lasts seconds gains nothing from the optimising compiler. */
    static final Map<String, String> QUICK_MAVEN = Map.of("MAVEN_OPTS", "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC");

    private static final Set<String> NO_SOURCE = Set.of(".git", "target", "node_modules", "runs");

    private Trees() {}

    /** What a fresh clone would hold, with the changes that are not committed yet. */
    static Path copy(Path from, Path to) throws IOException {
        Files.createDirectories(to);
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(
                from, entry -> !NO_SOURCE.contains(entry.getFileName().toString()))) {
            for (Path entry : entries) {
                if (Files.isDirectory(entry)) {
                    copy(entry, to.resolve(entry.getFileName()));
                } else {
                    Files.copy(entry, to.resolve(entry.getFileName()), StandardCopyOption.COPY_ATTRIBUTES);
                }
            }
        }
        return to;
    }
}
