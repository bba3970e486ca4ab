package v2x.monitor.live;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.vertx.core.Future;
import io.vertx.core.Handler;
import io.vertx.core.Vertx;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpServerResponse;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import v2x.core.InputException;
import v2x.input.scenario.RunFiles;
import v2x.network.transport.RunFailure;

/** Answers each request. No path of a request ever becomes a path on disk: files are picked from fixed lists. */
final class HttpRoutes implements Handler<HttpServerRequest> {
    private static final int MOST_COMMAND_BYTES = 4096;
    private static final double FARTHEST_M = 1e10;
    private static final String FILES = "/files/";
    private static final String UPLOT = "/META-INF/resources/webjars/uplot/1.6.30/dist/";
    private static final Map<String, String> ALIASES =
            Map.of("/", "page/index.html", "/uplot.js", UPLOT + "uPlot.esm.js", "/uplot.css", UPLOT + "uPlot.min.css");

    private static final String PAGE_POLICY = "default-src 'self'; img-src data:; frame-ancestors ";
    private static final List<String> SIDES = List.of("/a/", "/b/");

    /** A run's folder may have come from anybody, so its report runs in a sandbox that cannot read the token. */
    private static final String FILE_POLICY = "sandbox allow-scripts allow-downloads";

    private final Vertx vertx;
    private final PageView view;
    private final AccessControl access;

    HttpRoutes(Vertx vertx, PageView view, AccessControl access) {
        this.vertx = vertx;
        this.view = view;
        this.access = access;
    }

    @Override
    public void handle(HttpServerRequest request) {
        if (request.response().writeQueueFull()) {
            var unused = request.connection().close(); // it asks for more without reading what it was sent
            return;
        }
        request.response()
                .putHeader("Cache-Control", "no-store")
                .putHeader("X-Content-Type-Options", "nosniff")
                .putHeader("Referrer-Policy", "same-origin");
        String path = String.valueOf(request.path());
        int side = SIDES.indexOf(path.substring(0, Math.min(3, path.length())));
        if (side >= 0 && side < view.sides().size()) {
            new HttpRoutes(vertx, view.sides().get(side).view(), access).route(request, path.substring(2), "'self'");
        } else {
            route(request, path, "'none'");
        }
    }

    /** {@code framedBy} says which pages may hold this one in a frame. */
    private void route(HttpServerRequest request, String path, String framedBy) {
        request.response().putHeader("Content-Security-Policy", PAGE_POLICY + framedBy);
        Optional<String> objection = access.whyNotView(request);
        if (objection.isPresent()) {
            sendText(request, 403, objection.get());
        } else if (path.equals("/control") && request.method().equals(HttpMethod.POST)) {
            access.whyNotControl(request).ifPresentOrElse(why -> sendText(request, 403, why), () -> control(request));
        } else if (!List.of(HttpMethod.GET, HttpMethod.HEAD).contains(request.method())) {
            sendText(request, 405, "only /control takes POST. Use GET.");
        } else if (path.startsWith(FILES)) {
            file(request, path.substring(FILES.length()));
        } else {
            switch (path) {
                case "/state" -> answer(request, type(".json"), () -> state(request));
                case "/scenery" -> answer(request, type(".json"), () -> scenery(request));
                case "/health" -> answer(request, type(".json"), this::health);
                case "/metrics" ->
                    answer(request, "text/plain; version=0.0.4; charset=utf-8", () -> Buffer.buffer(view.gauges()));
                default -> asset(request, path);
            }
        }
    }

    private Buffer state(HttpServerRequest request) {
        PageStatus status = view.status();
        Buffer json = Buffer.buffer("{\"maySteer\":" + access.holdsToken(request) + ",\"standing\":")
                .appendBytes(PageJson.write(status))
                .appendString(",\"sides\":")
                .appendBytes(PageJson.write(
                        view.sides().stream().map(PageView.LabelledView::label).toList()))
                .appendString(",\"scenes\":[");
        String comma = "";
        for (byte[] scene :
                view.scenes().between(number(request, "after", -1), number(request, "until", status.endS()))) {
            json.appendString(comma).appendBytes(scene);
            comma = ",";
        }
        return json.appendString("]}");
    }

    private Buffer scenery(HttpServerRequest request) {
        PageView.ViewedRun viewed = view.viewedRun();
        double fromM = number(request, "from", 0);
        double toM = number(request, "to", 1000);
        if (!(-FARTHEST_M <= fromM && fromM + 1 <= toM && toM <= FARTHEST_M)) {
            throw new InputException("from and to must be positions in metres, in that order.");
        }
        return Buffer.buffer(
                PageJson.write(viewed == null ? RoadScenery.NONE : RoadScenery.of(viewed.scenario(), fromM, toM)));
    }

    private Buffer health() {
        PageStatus status = view.status();
        List<String> silent = view.silentControllers();
        return Buffer.buffer(PageJson.write(
                silent.isEmpty()
                        ? Map.of("status", status.phase(), "simulated_s", status.endS())
                        : Map.of("status", "degraded", "simulated_s", status.endS(), "silent_controllers", silent)));
    }

    private void asset(HttpServerRequest request, String path) {
        String name = path.matches("/[a-z]+\\.(js|css)") ? "page" + path : "";
        String resource = ALIASES.getOrDefault(path, name);
        answer(request, type(resource), () -> resource.isEmpty() ? null : resource(resource));
    }

    private static @Nullable Buffer resource(String name) throws IOException {
        try (InputStream in = HttpRoutes.class.getResourceAsStream(name)) {
            return in == null ? null : Buffer.buffer(in.readAllBytes());
        }
    }

    private void file(HttpServerRequest request, String name) {
        PageView.ViewedRun viewed = view.viewedRun();
        Path file = viewed == null || !RunFiles.ALL.contains(name)
                ? null
                : viewed.folder().resolve(name);
        if (file == null || !Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
            sendText(request, 404, "the run's folder has no such file.");
            return;
        }
        var unused = request.response()
                .putHeader("Content-Type", type(name))
                .putHeader("Content-Security-Policy", FILE_POLICY)
                .sendFile(file.toAbsolutePath().toString())
                .onFailure(problem -> fail(request, problem));
    }

    private void control(HttpServerRequest request) {
        String length = String.valueOf(request.getHeader("Content-Length"));
        if (!length.matches("\\d{1,9}") || Integer.parseInt(length) > MOST_COMMAND_BYTES) {
            sendText(request, 413, "a command needs a Content-Length of at most " + MOST_COMMAND_BYTES + ".");
            return;
        }
        var unused = request.body()
                .map(body -> view.execute(PageJson.command(body.getBytes())))
                .compose(effect -> Future.fromCompletionStage(effect, vertx.getOrCreateContext()))
                .onComplete(done -> sendText(request, 200, "done."), problem -> fail(request, problem));
    }

    /** {@code work} may block, and gives null for what does not exist. */
    private void answer(HttpServerRequest request, String type, Callable<@Nullable Buffer> work) {
        var unused = vertx.executeBlocking(work)
                .onComplete(
                        body -> {
                            if (body == null) {
                                sendText(request, 404, "there is nothing at this address.");
                            } else {
                                send(request.response(), type, body);
                            }
                        },
                        problem -> fail(request, problem));
    }

    private static double number(HttpServerRequest request, String name, double fallback) {
        try {
            String text = request.getParam(name);
            return text == null ? fallback : Double.parseDouble(text);
        } catch (IllegalArgumentException e) {
            throw new InputException(name + " must be a number.");
        }
    }

    private static String type(String name) {
        String extension = name.substring(name.lastIndexOf('.') + 1);
        String type = switch (extension) {
            case "html", "css", "csv" -> "text/" + extension;
            case "js" -> "text/javascript";
            case "json" -> "application/json";
            default -> "text/plain";
        };
        return type + "; charset=utf-8";
    }

    private static void fail(HttpServerRequest request, Throwable problem) {
        sendText(request, problem instanceof InputException ? 400 : 500, RunFailure.describe(problem));
    }

    private static void sendText(HttpServerRequest request, int status, String text) {
        if (!request.response().headWritten()) {
            send(request.response().setStatusCode(status), type(".txt"), Buffer.buffer((text + "\n").getBytes(UTF_8)));
        }
    }

    private static void send(HttpServerResponse response, String type, Buffer body) {
        if (!response.closed()) {
            var unused = response.putHeader("Content-Type", type).end(body);
        }
    }
}
