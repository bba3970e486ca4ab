package v2x.monitor.live;

import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.VertxOptions;
import io.vertx.core.file.FileSystemOptions;
import io.vertx.core.http.HttpServer;
import io.vertx.core.http.HttpServerOptions;
import java.net.Inet4Address;
import java.net.InetAddress;
import java.net.NetworkInterface;
import java.net.SocketException;
import java.net.UnknownHostException;
import java.util.List;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import v2x.core.InputException;
import v2x.input.config.InputErrors;

/** The HTTP server of the page. Nothing else loads Vert.x. */
public final class PageServer implements AutoCloseable {
    public static final int USUAL_PORT = 8080;
    private static final int IDLE_S = 30;

    private final Vertx vertx;
    private final InetAddress bound;
    private final String token;
    private final int port;

    /** With no {@code port} it takes the usual one, or any that is free. */
    public PageServer(PageView view, String bind, @Nullable Integer port, String token) {
        this.token = token;
        bound = resolve(bind);
        System.setProperty("vertx.disableDnsResolver", "true"); // it never looks a name up
        vertx = Vertx.vertx(new VertxOptions()
                .setEventLoopPoolSize(1)
                .setWorkerPoolSize(1)
                .setUseDaemonThread(true)
                .setMaxEventLoopExecuteTime(1) // on a busy machine, the usual 2 s would print stack traces
                .setMaxEventLoopExecuteTimeUnit(TimeUnit.HOURS)
                .setFileSystemOptions(new FileSystemOptions().setClassPathResolvingEnabled(false)));
        var routes = new HttpRoutes(vertx, view, new AccessControl(bound.isLoopbackAddress(), token));
        Future<HttpServer> listening =
                port == null ? listen(routes, USUAL_PORT).recover(taken -> listen(routes, 0)) : listen(routes, port);
        try {
            this.port = join(listening).actualPort();
        } catch (CompletionException e) {
            join(vertx.close());
            throw new InputException("cannot serve the page on " + InputErrors.quote(bind)
                    + (port == null ? "" : ", port " + port) + ": "
                    + String.valueOf(e.getCause()).replaceFirst("^[\\w.]+: ", "")
                    + ". Choose another --port or --bind.");
        }
    }

    private static InetAddress resolve(String bind) {
        try {
            return InetAddress.getByName(bind);
        } catch (UnknownHostException e) {
            throw new InputException("--bind is " + InputErrors.quote(bind)
                    + ", which is no address. Use 0.0.0.0 for every network of this machine.");
        }
    }

    private Future<HttpServer> listen(HttpRoutes routes, int wanted) {
        return vertx.createHttpServer(
                        new HttpServerOptions().setIdleTimeout(IDLE_S).setHttp2ClearTextEnabled(false))
                .requestHandler(routes)
                .exceptionHandler(browserWentAway -> {})
                .listen(wanted, bound.getHostAddress());
    }

    /** The view-only address on this machine. */
    public String address() {
        return addressOn(bound.isAnyLocalAddress() ? InetAddress.getLoopbackAddress() : bound);
    }

    /** The address for whoever steers. */
    public String addressWithToken() {
        return address() + "?token=" + token;
    }

    /** The view-only addresses for other machines, if the page is open to them. */
    public List<String> addressesForOthers() {
        if (!bound.isAnyLocalAddress()) {
            return bound.isLoopbackAddress() ? List.of() : List.of(address());
        }
        try {
            return NetworkInterface.networkInterfaces()
                    .flatMap(NetworkInterface::inetAddresses)
                    .filter(own -> own instanceof Inet4Address && !own.isLoopbackAddress())
                    .map(this::addressOn)
                    .toList();
        } catch (SocketException e) {
            return List.of();
        }
    }

    private String addressOn(InetAddress host) {
        String name = host instanceof Inet4Address ? host.getHostAddress() : "[" + host.getHostAddress() + "]";
        return "http://" + name + ":" + port + "/";
    }

    private static <T> T join(Future<T> future) {
        return future.toCompletionStage().toCompletableFuture().join();
    }

    @Override
    public void close() {
        join(vertx.close());
    }
}
