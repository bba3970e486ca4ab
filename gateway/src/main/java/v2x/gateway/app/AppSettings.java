package v2x.gateway.app;

import org.jspecify.annotations.Nullable;

/**
 * How a run's endpoints are served.
 *
 * @param firstPort that of the first node, or null for any free ones
 * @param password null to admit everybody
 * @param waits whether the clock starts only once an application has connected to each
 */
public record AppSettings(
        String bind, @Nullable Integer firstPort, @Nullable String password, boolean waits) {
    public static final String LOOPBACK = "127.0.0.1";

    /** The name that is printed. An endpoint takes any. */
    public static final String USERNAME = "app";

    public static final String PASSWORD_VARIABLE = "V2X_APP_PASSWORD";
}
