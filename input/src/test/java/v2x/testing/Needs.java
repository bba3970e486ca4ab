package v2x.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;

/** What a test needs from the machine. Without it the test skips and says why, unless V2X_NO_SKIP is set, as in CI. */
public final class Needs {
    private Needs() {}

    public static void that(boolean present, String why) {
        if (System.getenv("V2X_NO_SKIP") != null) {
            assertThat(present).as(why).isTrue();
        }
        assumeTrue(present, why);
    }

    public static String program(String name) {
        Optional<Path> found = Stream.of((System.getenv("PATH") + ":/usr/sbin:/usr/local/sbin").split(":"))
                .map(folder -> Path.of(folder, name))
                .filter(Files::isExecutable)
                .findFirst();
        that(found.isPresent(), name + " is not installed");
        return found.orElseThrow().toString();
    }

    /** A published file that the project may not hold itself. */
    public static Path published(String name) {
        String folder = System.getenv("V2X_SHARED");
        assumeTrue(folder != null, "V2X_SHARED does not name a folder of published data");
        return Path.of(folder, "data", name);
    }
}
