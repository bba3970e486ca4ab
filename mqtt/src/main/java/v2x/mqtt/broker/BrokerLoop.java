package v2x.mqtt.broker;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.net.StandardSocketOptions;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.function.Consumer;
import java.util.function.Function;

/** The broker's one thread, which serves all sockets. */
final class BrokerLoop implements Runnable {
    /** No packet waits longer. That is far more than a round takes, and far less than a host waits before it asks again. */
    static final int TICK_MS = 50;

    /** A run's processes all connect at once. */
    private static final int BACKLOG = 1024;

    private final Selector selector = Selector.open();
    private final ServerSocketChannel server = ServerSocketChannel.open();
    private final Function<ClientSocket, BrokerConnection> newConnection;
    private final List<BrokerConnection> connections = new ArrayList<>();
    private final Queue<ClientSocket> dueSockets = new ArrayDeque<>();
    private final Consumer<SelectionKey> serve = this::serve;
    private long tickedAtNanos = System.nanoTime();
    private volatile boolean stopping;

    /** Listens on a free port. */
    BrokerLoop(String host, Function<ClientSocket, BrokerConnection> newConnection) throws IOException {
        this.newConnection = newConnection;
        try {
            server.bind(new InetSocketAddress(host, 0), BACKLOG)
                    .configureBlocking(false)
                    .register(selector, SelectionKey.OP_ACCEPT);
        } catch (IOException e) {
            release();
            throw e;
        }
    }

    int port() {
        return server.socket().getLocalPort();
    }

    /** Any thread may call this. */
    void stop() {
        stopping = true;
        selector.wakeup();
    }

    @Override
    public void run() {
        try {
            try {
                while (!stopping) {
                    runOnce();
                }
            } finally {
                release();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void runOnce() throws IOException {
        selector.select(serve, TICK_MS);
        if (System.nanoTime() - tickedAtNanos >= TICK_MS * 1_000_000L) {
            tickedAtNanos = System.nanoTime();
            connections.forEach(BrokerConnection::tick);
            connections.removeIf(BrokerConnection::ended);
        }
        while (!dueSockets.isEmpty()) {
            dueSockets.remove().flush();
        }
    }

    private void serve(SelectionKey key) {
        if (key.attachment() instanceof BrokerConnection connection) {
            connection.serve(key.isValid() && key.isWritable());
        } else {
            accept();
        }
    }

    private void accept() {
        try {
            SocketChannel channel = server.accept();
            if (channel != null) {
                SelectionKey key = channel.configureBlocking(false).register(selector, SelectionKey.OP_READ);
                BrokerConnection connection = newConnection.apply(new ClientSocket(key, dueSockets));
                key.attach(connection);
                connections.add(connection);
                channel.setOption(StandardSocketOptions.TCP_NODELAY, true);
            }
        } catch (IOException e) {
            // That client finds that it has no connection, and tries again.
        }
    }

    private void release() throws IOException {
        for (SelectionKey key : selector.keys()) {
            key.channel().close();
        }
        server.close();
        selector.close();
    }
}
