package v2x.e2e;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.ArrayList;
import java.util.List;

/** A TCP relay on loopback between a browser and a page, which a test can pull out and plug in again. */
final class Wire implements AutoCloseable {
    private final ServerSocket entrance = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());
    private final List<Socket> open = new ArrayList<>();
    private final Site site;
    private boolean plugged = true;

    Wire(Site site) throws IOException {
        this.site = site;
        inBackground(() -> {
            while (!entrance.isClosed()) {
                relay(entrance.accept());
            }
        });
    }

    String address() {
        return site.address().toString().replace(":" + site.address().getPort(), ":" + entrance.getLocalPort());
    }

    private synchronized void relay(Socket browser) throws IOException {
        if (!plugged) {
            browser.close();
            return;
        }
        Socket server = site.connect();
        open.addAll(List.of(browser, server));
        copy(browser, server);
        copy(server, browser);
    }

    private static void copy(Socket from, Socket to) {
        inBackground(() -> {
            try (from;
                    to) {
                from.getInputStream().transferTo(to.getOutputStream());
            }
        });
    }

    synchronized void plug(boolean in) throws IOException {
        plugged = in;
        for (Socket socket : open) {
            socket.close();
        }
        open.clear();
    }

    private interface Work {
        void run() throws IOException;
    }

    private static void inBackground(Work work) {
        var thread = new Thread(() -> {
            try {
                work.run();
            } catch (IOException closed) {
                // That is how each of these threads ends.
            }
        });
        thread.setDaemon(true);
        thread.start();
    }

    @Override
    public void close() throws IOException {
        entrance.close();
        plug(false);
    }
}
