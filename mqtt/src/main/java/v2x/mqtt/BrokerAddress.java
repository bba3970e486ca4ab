package v2x.mqtt;

import java.nio.file.Path;
import java.security.Security;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import v2x.core.InputException;
import v2x.input.config.InputErrors;
import v2x.input.scenario.LocalFiles;
import v2x.input.text.TextDecoder;

/** Where a broker is and how to get in. The password appears in no message, log or command line. */
public record BrokerAddress(
        boolean tls,
        String host,
        int port,
        @Nullable String username,
        @Nullable String password,
        @Nullable Path caFile) {
    public static final String USERNAME = "V2X_USERNAME";
    public static final String PASSWORD = "V2X_PASSWORD";
    public static final String PASSWORD_FILE = "V2X_PASSWORD_FILE";

    private static final Pattern URL =
            Pattern.compile("(?i)(mqtts?|tcp|ssl)://([\\w.-]+|\\[[0-9a-f:.]+])(?::(\\d{1,5}))?/?");

    static {
        // Java would remember a failed look-up for 10 s and an address for 30 s, which outlasts a short outage.
        Security.setProperty("networkaddress.cache.negative.ttl", "0");
        Security.setProperty("networkaddress.cache.ttl", "1");
    }

    /** Reads a URL, and takes the credentials from the environment. */
    public static BrokerAddress parse(String url, @Nullable Path caFile, Map<String, String> environment) {
        if (url.contains("@")) {
            throw new InputException("--broker must not hold a user or password, which others could see. Set "
                    + USERNAME + " and " + PASSWORD + " instead.");
        }
        Matcher parts = URL.matcher(url.strip());
        boolean matches = parts.matches();
        boolean tls = matches && Set.of("mqtts", "ssl").contains(parts.group(1).toLowerCase(Locale.ROOT));
        int port = matches && parts.group(3) != null ? Integer.parseInt(parts.group(3)) : tls ? 8883 : 1883;
        if (!matches || port < 1 || port > 65535) {
            throw new InputException("--broker is " + InputErrors.quote(url)
                    + ", but must look like mqtt://localhost:1883 or mqtts://host:8883.");
        }
        if (caFile != null && !tls) {
            throw new InputException(
                    "--ca-file has no effect without TLS. Write the broker as mqtts://" + parts.group(2) + ".");
        }
        String username = nonEmpty(environment.get(USERNAME));
        String password = password(environment);
        if (password != null && username == null) {
            throw new InputException("a broker password is set, but no user. Set " + USERNAME + " too.");
        }
        return new BrokerAddress(tls, parts.group(2), port, username, password, caFile);
    }

    private static @Nullable String password(Map<String, String> environment) {
        String typed = nonEmpty(environment.get(PASSWORD));
        String file = nonEmpty(environment.get(PASSWORD_FILE));
        if (file == null) {
            return typed;
        }
        if (typed != null) {
            throw new InputException("both " + PASSWORD + " and " + PASSWORD_FILE + " are set. Keep one.");
        }
        try {
            String text =
                    TextDecoder.decode(file, LocalFiles.read(LocalFiles.resolve(Path.of(""), file), 65535, "64 KB"));
            return text.lines().findFirst().orElse("");
        } catch (InputException e) {
            throw new InputException(PASSWORD_FILE + ": " + e.getMessage());
        }
    }

    private static @Nullable String nonEmpty(@Nullable String text) {
        return text == null || text.isEmpty() ? null : text;
    }

    public boolean onLoopback() {
        return host.matches("(?i)localhost|127\\.[\\d.]+|\\[::1]");
    }

    /** Puts the credentials in a child's environment, where a process list does not show them. */
    public void export(Map<String, String> environment) {
        environment.keySet().removeAll(Set.of(USERNAME, PASSWORD, PASSWORD_FILE));
        if (username != null) {
            environment.put(USERNAME, username);
        }
        if (password != null) {
            environment.put(PASSWORD, password);
        }
    }

    /** The URL, without credentials. */
    @Override
    public String toString() {
        return (tls ? "mqtts://" : "mqtt://") + host + ":" + port;
    }
}
