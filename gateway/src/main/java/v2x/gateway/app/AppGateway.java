package v2x.gateway.app;

import static java.util.Objects.requireNonNull;

import io.vertx.core.Context;
import io.vertx.core.Vertx;
import io.vertx.core.VertxOptions;
import io.vertx.core.file.FileSystemOptions;
import io.vertx.mqtt.MqttServer;
import io.vertx.mqtt.MqttServerOptions;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;
import v2x.core.InputException;
import v2x.core.frame.AppTransfer;
import v2x.core.message.AppMessage;
import v2x.core.message.Packet;
import v2x.core.scenario.Scenario;
import v2x.input.config.InputErrors;
import v2x.input.message.MessageJson;
import v2x.network.protocol.AppCounts;
import v2x.protocol.AppBridge;

/** Serves the endpoints of a run on one thread of its own, and joins them to the conductor. */
public final class AppGateway implements AppBridge {
    /** Where a vehicle's endpoint publishes its own state. */
    public static final String STATE_TOPIC = AppMessage.RESERVED + "self/state";

    /** It would print a stack trace for each connection that breaks before its CONNECT. */
    private static final Logger CONNECTION_LOG = Logger.getLogger("io.vertx.core.net");

    private static final int CONNECT_WAIT_S = 10;
    private static final int CLOSE_WAIT_S = 2;
    private static final int LONGEST_CLIENT_ID = 65_535;

    private final Vertx vertx;
    private final Context serverThread;
    private final AppCounter counter;
    private final Map<String, AppEndpoint> endpoints = new LinkedHashMap<>();
    private final Map<String, Integer> ports = new LinkedHashMap<>();
    private final Set<String> awaited = ConcurrentHashMap.newKeySet();
    private boolean closed;

    /** Opens the ports, or throws {@link InputException}. {@code warn} may be called from any thread. */
    public AppGateway(Scenario scenario, AppSettings settings, Consumer<String> warn) {
        InetAddress address = resolve(settings.bind());
        if (settings.password() == null && !address.isLoopbackAddress()) {
            warn.accept(
                    "with --app-anonymous and --app-bind, anybody who can reach this machine can use the endpoints.");
        }
        counter = new AppCounter(warn);
        CONNECTION_LOG.setLevel(Level.OFF);
        System.setProperty("vertx.disableDnsResolver", "true"); // it never looks a name up
        vertx = Vertx.vertx(new VertxOptions()
                .setEventLoopPoolSize(1)
                .setWorkerPoolSize(1)
                .setUseDaemonThread(true)
                .setMaxEventLoopExecuteTime(1) // on a busy machine, the usual 2 s would print stack traces
                .setMaxEventLoopExecuteTimeUnit(TimeUnit.HOURS)
                .setFileSystemOptions(new FileSystemOptions().setClassPathResolvingEnabled(false)));
        vertx.exceptionHandler(
                fault -> counter.warnOnce("fault", "a connection to an endpoint failed: " + fault.getMessage()));
        serverThread = vertx.getOrCreateContext();
        scenario.appsByNode()
                .forEach((node, entries) ->
                        endpoints.put(node, new AppEndpoint(node, entries, scenario.network(), counter)));
        if (settings.waits()) {
            awaited.addAll(endpoints.keySet());
        }
        endpoints.values().forEach(endpoint -> listen(endpoint, address, settings));
    }

    private static InetAddress resolve(String bind) {
        try {
            return InetAddress.getByName(bind);
        } catch (UnknownHostException e) {
            throw new InputException("--app-bind is " + InputErrors.quote(bind)
                    + ", which is no address. Use 0.0.0.0 for every network of this machine.");
        }
    }

    private void listen(AppEndpoint endpoint, InetAddress address, AppSettings settings) {
        int port = settings.firstPort() == null ? 0 : settings.firstPort() + ports.size();
        var options = new MqttServerOptions()
                .setMaxMessageSize(AppConnection.MOST_PACKET_BYTES)
                .setMaxClientIdLength(LONGEST_CLIENT_ID)
                .setTimeoutOnConnect(CONNECT_WAIT_S);
        MqttServer server = MqttServer.create(vertx, options).endpointHandler(client -> {
            if (new AppConnection(client, endpoint, counter).admit(settings.password())) {
                awaited.remove(endpoint.node);
            }
        });
        try {
            server.listen(port, address.getHostAddress())
                    .toCompletionStage()
                    .toCompletableFuture()
                    .join();
        } catch (CompletionException e) {
            close();
            throw new InputException("cannot open the endpoint of " + endpoint.node + " on "
                    + InputErrors.quote(settings.bind()) + (port == 0 ? "" : ", port " + port) + ": "
                    + requireNonNull(e.getCause()).getMessage() + ". Choose another --app-ports or --app-bind.");
        }
        ports.put(endpoint.node, server.actualPort());
    }

    /** Each node's port, in the order of {@link Scenario#appsByNode}. */
    public Map<String, Integer> ports() {
        return Collections.unmodifiableMap(ports);
    }

    @Override
    public List<String> awaited() {
        return endpoints.keySet().stream().filter(awaited::contains).toList();
    }

    @Override
    public List<AppMessage> take(String node, double timeS) {
        return endpointOf(node).outbox.take(timeS);
    }

    @Override
    public void showState(String vehicle, @Nullable Packet state) {
        serverThread.runOnContext(
                unused -> endpointOf(vehicle).showState(state == null ? new byte[0] : MessageJson.write(state)));
    }

    @Override
    public void deliver(AppTransfer delivered) {
        serverThread.runOnContext(unused -> endpointOf(delivered.node()).receive(delivered.message()));
    }

    private AppEndpoint endpointOf(String node) {
        return requireNonNull(endpoints.get(node));
    }

    /** Hangs up after the last deliveries. A client that reads no more does not hold it up for long. */
    @Override
    public void close() {
        if (closed) {
            return;
        }
        closed = true;
        var over = new CompletableFuture<Boolean>();
        serverThread.runOnContext(unused -> {
            endpoints.values().forEach(endpoint -> endpoint.closed = true);
            var unusedFuture = vertx.close().onComplete(result -> over.complete(true));
        });
        over.completeOnTimeout(false, CLOSE_WAIT_S, TimeUnit.SECONDS).join();
    }

    @Override
    public AppCounts counts(long sent) {
        return counter.counts(sent);
    }
}
