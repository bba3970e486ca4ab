package v2x.e2e;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SortedMap;
import java.util.TreeMap;

/** The files in scenarios/, which the build bundles into the jar. */
final class BundledScenarios {
    private BundledScenarios() {}

    /** Each one's text, by name. */
    static SortedMap<String, String> all() {
        var textByName = new TreeMap<String, String>();
        try (DirectoryStream<Path> files = Files.newDirectoryStream(Started.ROOT.resolve("scenarios"), "*.yaml")) {
            for (Path file : files) {
                textByName.put(file.getFileName().toString().replace(".yaml", ""), Files.readString(file));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return textByName;
    }
}
