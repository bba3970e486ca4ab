package v2x.emulator.deploy;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.security.Security;

/** Ends once {@code HOST PORT} accepts a connection. A pod runs it first, since a user's program may try only once. */
public final class AwaitPortMain {
    private static final int CONNECT_MS = 2000;
    private static final long PAUSE_MS = 250;

    private AwaitPortMain() {}

    public static void main(String[] arguments) throws InterruptedException {
        Security.setProperty("networkaddress.cache.negative.ttl", "0");
        while (true) {
            try (var socket = new Socket()) {
                socket.connect(new InetSocketAddress(arguments[0], Integer.parseInt(arguments[1])), CONNECT_MS);
                return;
            } catch (IOException notYet) {
                Thread.sleep(PAUSE_MS);
            }
        }
    }
}
