package v2x.cli;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Finds the host's ports that a Compose file wants and another program holds. */
final class ComposePorts {
    private static final Pattern PUBLISHED = Pattern.compile("127\\.0\\.0\\.1:\\$\\{(\\w+_PORT):-(\\d+)}");

    private ComposePorts() {}

    static List<String> clashes(String composeFile, Map<String, String> environment) {
        return PUBLISHED
                .matcher(composeFile)
                .results()
                .<String>mapMulti((published, notes) -> {
                    String variable = published.group(1);
                    String set = environment.getOrDefault(variable, "");
                    String port = set.isEmpty() ? published.group(2) : set;
                    if (port.matches("\\d{4,5}") && taken(Integer.parseInt(port))) {
                        notes.accept(
                                "port " + port + " is in use on this machine, so Compose could not start here. Set "
                                        + variable + " to a free port, in the environment or in .env.");
                    }
                })
                .toList();
    }

    private static boolean taken(int port) {
        // Docker may take the ports below 1024, which this process may not.
        if (port < 1024 || port > 65_535) {
            return false;
        }
        try (var socket = new ServerSocket()) {
            socket.bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), port));
            return false;
        } catch (IOException e) {
            return true;
        }
    }
}
