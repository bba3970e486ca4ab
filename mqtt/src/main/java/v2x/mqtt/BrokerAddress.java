package v2x.mqtt;

import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.security.Security;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import v2x.core.InputException;
import v2x.input.config.InputErrors;
import v2x.input.scenario.LocalFiles;
import v2x.input.text.TextDecoder;

/**
 * Where a broker is and how to get in. The passwords appear in no message, log or command line.
 *
 * @param webSocketPath null for MQTT straight over TCP or TLS
 * @param keyPassword that of the client certificate's key
 * @param limits as far as they are known
 */
public record BrokerAddress(
        boolean tls,
        String host,
        int port,
        @Nullable String webSocketPath,
        @Nullable String username,
        @Nullable String password,
        TlsFiles files,
        @Nullable String keyPassword,
        BrokerLimits limits) {
    public static final String USERNAME = "V2X_USERNAME";
    public static final String PASSWORD = "V2X_PASSWORD";
    public static final String KEY_PASSWORD = "V2X_KEY_PASSWORD";

    /** Added to a password's variable, for one that names a file with it. */
    private static final String FILE = "_FILE";

    /** Every variable that credentials are read from. */
    public static final Set<String> CREDENTIALS =
            Set.of(USERNAME, PASSWORD, PASSWORD + FILE, KEY_PASSWORD, KEY_PASSWORD + FILE);

    private static final Pattern URL =
            Pattern.compile("(?i)(mqtts?|tcp|ssl|wss?)://([\\w.-]+|\\[[0-9a-f:.]+])(?::(\\d{1,5}))?(/[\\w.~:/-]*)?");

    static {
        // Java would remember a failed look-up for 10 s and an address for 30 s, which outlasts a short outage.
        Security.setProperty("networkaddress.cache.negative.ttl", "0");
        Security.setProperty("networkaddress.cache.ttl", "1");
    }

    /** Over plain TCP. */
    public BrokerAddress(String host, int port, @Nullable String username, @Nullable String password) {
        this(false, host, port, null, username, password, TlsFiles.NONE, null, BrokerLimits.NONE);
    }

    public BrokerAddress with(BrokerLimits found) {
        return new BrokerAddress(tls, host, port, webSocketPath, username, password, files, keyPassword, found);
    }

    /** Who logs in, for a message. */
    String user() {
        return username != null
                ? "user " + username
                : files.certificate() != null ? "this certificate's user" : "an anonymous client";
    }

    /** Whether the host has no place in a URI, as a name with an underscore has none. */
    static boolean isIrregular(String host) {
        try {
            return new URI("ws://" + host).getHost() == null;
        } catch (URISyntaxException e) {
            return true;
        }
    }

    /** Reads a URL, and takes the credentials from the environment. */
    public static BrokerAddress parse(String url, TlsFiles files, Map<String, String> environment) {
        if (url.contains("@")) {
            throw new InputException("--broker must not hold a user or password, which others could see. Set "
                    + USERNAME + " and " + PASSWORD + " instead.");
        }
        if (url.contains("?")) {
            throw new InputException(
                    "--broker must not hold a query, whose tokens others could see. End it at its path.");
        }
        Matcher parts = URL.matcher(url.strip());
        boolean matches = parts.matches();
        String scheme = matches ? parts.group(1).toLowerCase(Locale.ROOT) : "";
        boolean tls = Set.of("mqtts", "ssl", "wss").contains(scheme);
        boolean webSocket = scheme.startsWith("ws");
        int usualPort = webSocket ? (tls ? 443 : 80) : (tls ? 8883 : 1883);
        int port = matches && parts.group(3) != null ? Integer.parseInt(parts.group(3)) : usualPort;
        String path = matches ? parts.group(4) : null;
        if (!matches || port < 1 || port > 65535 || (!webSocket && path != null && !path.equals("/"))) {
            throw new InputException("--broker is " + InputErrors.quote(url)
                    + ", but must look like mqtt://localhost:1883, mqtts://host:8883 or wss://host:443/mqtt.");
        }
        if (!tls && !files.byFlag().isEmpty()) {
            throw new InputException(files.firstFlag()
                    + " has no effect without TLS. Write the broker as " + (webSocket ? "wss://" : "mqtts://")
                    + parts.group(2) + ".");
        }
        if (files.key() != null && files.certificate() == null) {
            throw new InputException("--key-file needs its certificate. Add --cert-file.");
        }
        if (tls && webSocket && isIrregular(parts.group(2))) {
            throw new InputException("Java's WebSocket client cannot check a certificate for the host " + parts.group(2)
                    + ". Use mqtts://, or a name of only letters, digits, hyphens and dots.");
        }
        String username = nonEmpty(environment.get(USERNAME));
        if (username != null && !username.equals(TopicEscapes.escape(username, BrokerLimits.NONE))) {
            throw new InputException(USERNAME + " has a character that the MQTT client cannot send. Name the user "
                    + TopicEscapes.escape(username, BrokerLimits.NONE) + ", as a node of that id is named in topics.");
        }
        String password = password(PASSWORD, environment);
        if (password != null && username == null) {
            throw new InputException("a broker password is set, but no user. Set " + USERNAME + " too.");
        }
        return new BrokerAddress(
                tls,
                parts.group(2),
                port,
                webSocket ? Objects.requireNonNullElse(path, "/mqtt") : null,
                username,
                password,
                files,
                files.certificate() == null ? null : password(KEY_PASSWORD, environment),
                BrokerLimits.NONE);
    }

    private static @Nullable String password(String variable, Map<String, String> environment) {
        String typed = nonEmpty(environment.get(variable));
        String file = nonEmpty(environment.get(variable + FILE));
        if (file == null) {
            return typed;
        }
        if (typed != null) {
            throw new InputException("both " + variable + " and " + variable + FILE + " are set. Keep one.");
        }
        try {
            String text =
                    TextDecoder.decode(file, LocalFiles.read(LocalFiles.resolve(Path.of(""), file), 65535, "64 KB"));
            return text.lines().findFirst().orElse("");
        } catch (InputException e) {
            throw new InputException(variable + FILE + ": " + e.getMessage());
        }
    }

    private static @Nullable String nonEmpty(@Nullable String text) {
        return text == null || text.isEmpty() ? null : text;
    }

    public @Nullable Path caFile() {
        return files.authority();
    }

    public boolean onLoopback() {
        return host.matches("(?i)localhost|127\\.[\\d.]+|\\[::1]");
    }

    /** Puts the credentials in a child's environment, where a process list does not show them. */
    public void export(Map<String, String> environment) {
        environment.keySet().removeAll(CREDENTIALS);
        if (username != null) {
            environment.put(USERNAME, username);
        }
        if (password != null) {
            environment.put(PASSWORD, password);
        }
        if (keyPassword != null) {
            environment.put(KEY_PASSWORD, keyPassword);
        }
    }

    /** The URL, without credentials. */
    @Override
    public String toString() {
        return (webSocketPath == null ? "mqtt" : "ws") + (tls ? "s://" : "://") + host + ":" + port
                + Objects.requireNonNullElse(webSocketPath, "");
    }
}
