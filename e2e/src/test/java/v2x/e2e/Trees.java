package v2x.e2e;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Source trees, for tests that read or build them. */
final class Trees {
    /** A build that lasts seconds gains nothing from the optimising compiler. */
    static final Map<String, String> QUICK_MAVEN = Map.of("MAVEN_OPTS", "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC");

    private static final Set<String> NO_SOURCE =
            Set.of(".git", "target", "node_modules", "runs", ".mypy_cache", "__pycache__");

    private Trees() {}

    /** The files that a fresh clone would hold, with the changes that are not committed yet. */
    static List<Path> files(Path folder) throws IOException {
        var files = new ArrayList<Path>();
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(
                folder, entry -> !NO_SOURCE.contains(entry.getFileName().toString()))) {
            for (Path entry : entries) {
                files.addAll(Files.isDirectory(entry) ? files(entry) : List.of(entry));
            }
        }
        return files;
    }

    static Path copy(Path from, Path to) throws IOException {
        for (Path file : files(from)) {
            Path copy = to.resolve(from.relativize(file));
            Files.createDirectories(copy.getParent());
            Files.copy(file, copy, StandardCopyOption.COPY_ATTRIBUTES);
        }
        return to;
    }
}
