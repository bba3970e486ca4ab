package v2x.monitor.live;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.vertx.core.http.HttpServerRequest;
import java.security.MessageDigest;
import java.util.Optional;
import java.util.regex.Pattern;

/** Decides who may view the page, and who may control the run. */
record AccessControl(boolean loopbackOnly, String token) {
    private static final Pattern LOOPBACK =
            Pattern.compile("(?i)(([\\w-]+\\.)*localhost|127(\\.\\d{1,3}){3}|\\[[0:]+1])(:\\d+)?");

    /** Guards against DNS rebinding, in which another site points its own name at this machine. */
    Optional<String> whyNotView(HttpServerRequest request) {
        return loopbackOnly
                        && !LOOPBACK.matcher(String.valueOf(request.getHeader("Host")))
                                .matches()
                ? Optional.of(
                        "this page answers only to localhost. Use the printed address, or open it up with --bind.")
                : Optional.empty();
    }

    Optional<String> whyNotControl(HttpServerRequest request) {
        String origin = request.getHeader("Origin");
        if (origin != null && !origin.replaceFirst("^https?://", "").equalsIgnoreCase(request.getHeader("Host"))) {
            return Optional.of("controls are refused from pages of another origin.");
        }
        return holdsToken(request)
                ? Optional.empty()
                : Optional.of("controls need the token. Open the whole address that v2x printed.");
    }

    boolean holdsToken(HttpServerRequest request) {
        return MessageDigest.isEqual(
                String.valueOf(request.getHeader("Authorization")).getBytes(UTF_8),
                ("Bearer " + token).getBytes(UTF_8));
    }
}
