package v2x.cli;

import java.security.SecureRandom;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import v2x.core.InputException;
import v2x.monitor.live.PageServer;
import v2x.monitor.live.PageView;

/** Where the live page is served. */
final class LivePageOptions {
    private static final int TOKEN_BYTES = 16;
    private static final int LAST_PORT = 65_535;

    @Option(
            names = "--port",
            paramLabel = "N",
            description = "The page's port; 8080 by default, or any free one if that is taken or N is 0.")
    private @Nullable Integer port;

    @Option(
            names = "--bind",
            paramLabel = "ADDRESS",
            description = "Where the page listens; 127.0.0.1 by default. 0.0.0.0 opens it to a room.")
    private @Nullable String bind;

    boolean given() {
        return port != null || bind != null;
    }

    /** Starts the server and prints its address, with the token if there is anything to steer. */
    PageServer serve(PageView view, boolean steerable, Subcommand command) {
        checkPort(port);
        var server = new PageServer(view, bind == null ? "127.0.0.1" : bind, port, token());
        command.out().println("Page: " + (steerable ? server.addressWithToken() : server.address()));
        server.addressesForOthers().forEach(address -> command.out().println("To look on only: " + address));
        return server;
    }

    static void checkPort(@Nullable Integer port) {
        if (port != null && (port < 0 || port > LAST_PORT)) {
            throw FlagValues.invalid("--port", port, "from 0 to " + LAST_PORT);
        }
    }

    private static String token() {
        String chosen = System.getenv("V2X_TOKEN");
        if (chosen == null || chosen.isEmpty()) {
            var secret = new byte[TOKEN_BYTES];
            new SecureRandom().nextBytes(secret);
            return HexFormat.of().formatHex(secret);
        }
        if (!chosen.matches("[\\w.~-]{1,200}")) {
            throw new InputException("V2X_TOKEN goes into an address, so use only letters, digits and . _ ~ - in it.");
        }
        return chosen;
    }
}
