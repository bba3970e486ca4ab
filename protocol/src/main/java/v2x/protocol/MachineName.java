package v2x.protocol;

import java.io.IOException;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Path;

/** The name of the machine that this process runs on. */
public final class MachineName {
    /** A container has a host name of its own, so whoever places it says where it is. */
    public static final String VARIABLE = "V2X_MACHINE";

    public static final String CURRENT = find();

    private MachineName() {}

    private static String find() {
        String given = System.getenv().getOrDefault(VARIABLE, "");
        if (!given.isBlank()) {
            return given;
        }
        try {
            // Java's own way also looks the name up, which fails or takes seconds where no DNS knows it.
            Path linux = Path.of("/proc/sys/kernel/hostname");
            return Files.exists(linux)
                    ? Files.readAllLines(linux).get(0)
                    : InetAddress.getLocalHost().getHostName();
        } catch (IOException e) {
            return "unknown";
        }
    }
}
