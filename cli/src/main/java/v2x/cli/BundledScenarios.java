package v2x.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.net.URISyntaxException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/** The scenarios that come with v2x. Each starts with a comment line that says what it shows. */
final class BundledScenarios {
    private static final String FOLDER = "/v2x/scenarios";
    private static final String SUFFIX = ".yaml";

    private BundledScenarios() {}

    /** Every scenario's text, by name. */
    static SortedMap<String, String> all() {
        Path code = code();
        var textByName = new TreeMap<String, String>();
        try (FileSystem jar = Files.isDirectory(code) ? null : FileSystems.newFileSystem(code);
                DirectoryStream<Path> files = Files.newDirectoryStream(
                        jar == null ? Path.of(code + FOLDER) : jar.getPath(FOLDER), "*" + SUFFIX)) {
            for (Path file : files) {
                textByName.put(String.valueOf(file.getFileName()).replace(SUFFIX, ""), Files.readString(file));
            }
            return textByName;
        } catch (IOException e) {
            throw new IllegalStateException(e);
        }
    }

    /** One scenario's text, without opening the jar as a file system. */
    static Optional<String> named(String name) {
        if (!name.matches("[a-z0-9-]+")) {
            return Optional.empty();
        }
        try (InputStream text = BundledScenarios.class.getResourceAsStream(FOLDER + "/" + name + SUFFIX)) {
            return text == null ? Optional.empty() : Optional.of(new String(text.readAllBytes(), UTF_8));
        } catch (IOException e) {
            throw new IllegalStateException(e);
        }
    }

    /** The jar, or the folder of classes, that this runs from. */
    static Path code() {
        try {
            CodeSource source = BundledScenarios.class.getProtectionDomain().getCodeSource();
            return Path.of(source.getLocation().toURI());
        } catch (URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }

    static String summary(String text) {
        return text.lines().findFirst().orElse("").replaceFirst("^# *", "");
    }
}
