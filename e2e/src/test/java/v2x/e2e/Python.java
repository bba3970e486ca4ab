package v2x.e2e;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import v2x.testing.Needs;

/** The interpreters that tests use: those in V2X_PYTHONS, the system's, and the one on the PATH. */
public final class Python {
    public static final Path PACKAGE = Started.ROOT.resolve("python");
    public static final Path EXAMPLES = Started.ROOT.resolve("examples/python");

    private static final Map<String, Optional<String>> FOUND = new ConcurrentHashMap<>();

    private Python() {}

    /** The first in which a statement, such as an import, succeeds. */
    public static String that(String statement) {
        Optional<String> found = FOUND.computeIfAbsent(
                statement,
                unused -> Stream.concat(
                                Stream.of(Objects.requireNonNullElse(System.getenv("V2X_PYTHONS"), "")
                                        .split(File.pathSeparator)),
                                Stream.of("/usr/bin/python3", "python3"))
                        .filter(python -> succeeds(List.of(python, "-c", statement)))
                        .findFirst());
        Needs.that(found.isPresent(), "no Python can " + statement + "; name one in V2X_PYTHONS");
        return found.orElseThrow();
    }

    public static String any() {
        return that("import sys; assert sys.version_info >= (3, 9)");
    }

    public static String withPaho(int major) {
        return that("import paho.mqtt as paho; assert paho.__version__.startswith('" + major + ".')");
    }

    /** A command for --controller. In the tests' own JVM, no launcher has put the package on Python's path. */
    public static String command(Object script) {
        return "'%s' 'PYTHONPATH=%s' '%s' '%s'".formatted(Needs.program("env"), PACKAGE, any(), script);
    }

    private static boolean succeeds(List<String> command) {
        try {
            return new ProcessBuilder(command)
                            .redirectError(ProcessBuilder.Redirect.DISCARD)
                            .start()
                            .onExit()
                            .join()
                            .exitValue()
                    == 0;
        } catch (IOException missing) {
            return false;
        }
    }
}
