package v2x.cli;

import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ObjLongConsumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import v2x.core.InputException;
import v2x.core.scenario.Scenario;
import v2x.emulator.deploy.AppEndpoints;
import v2x.gateway.app.AppGateway;
import v2x.gateway.app.AppSettings;
import v2x.network.protocol.AppCounts;
import v2x.protocol.conductor.RunPlan;

/** The flags of the MQTT endpoints for applications. */
final class AppOptions {
    private static final int LAST_PORT = 65_535;
    private static final int LOWEST_UNPRIVILEGED_PORT = 1024;
    private static final int FIRST_PORT_IN_CONTAINER = 1900;
    private static final int PASSWORD_BYTES = 12;

    @Option(
            names = "--app-ports",
            paramLabel = "N",
            description = "Number the MQTT endpoints of the scenario's apps from this port; free ones by default.")
    private @Nullable Integer firstPort;

    @Option(
            names = "--app-anonymous",
            description = "Ask applications for no password. Otherwise it is V2X_APP_PASSWORD, or a new one.")
    private boolean anonymous;

    @Option(
            names = "--app-bind",
            paramLabel = "ADDRESS",
            description = "Where those endpoints listen; 127.0.0.1 by default. 0.0.0.0 opens them to containers.")
    private @Nullable String bind;

    @Option(names = "--app-wait", description = "Start the clock only once a client has connected to each endpoint.")
    private boolean waits;

    /** Kept, so that applications can return when the live page starts the run again. */
    private @Nullable String madePassword;

    /** The plan with open endpoints, which are printed, if its scenario has live applications. The caller closes them. */
    RunPlan serve(RunPlan plan, Subcommand command) {
        Scenario scenario = plan.scenario();
        if (!scenario.hasLiveApps()) {
            checkUnusedFlags(scenario, command);
            return plan;
        }
        checkPorts(scenario, 1);
        var settings =
                new AppSettings(Objects.requireNonNullElse(bind, AppSettings.LOOPBACK), firstPort, password(), waits);
        var gateway = new AppGateway(scenario, settings, command::warn);
        command.err().println(instructions(settings, gateway.ports()));
        return plan.with(gateway);
    }

    private void checkPorts(Scenario scenario, int lowest) {
        int highestFirst = LAST_PORT + 1 - scenario.appsByNode().size();
        if (firstPort != null && (firstPort < lowest || firstPort > highestFirst)) {
            throw FlagValues.invalid("--app-ports", firstPort, "from " + lowest + " to " + highestFirst);
        }
    }

    /** The endpoints of a conductor in a container, to which these images are to connect. */
    AppEndpoints inContainer(Scenario scenario, Map<String, String> imageByNode, Subcommand command) {
        if (bind != null) {
            throw new InputException("in a container the endpoints listen on its own network. Leave out --app-bind.");
        }
        if (!scenario.hasLiveApps()) {
            checkUnusedFlags(scenario, command);
            return AppEndpoints.NONE;
        }
        checkPorts(scenario, LOWEST_UNPRIVILEGED_PORT);
        return new AppEndpoints(
                List.copyOf(scenario.appsByNode().keySet()),
                Objects.requireNonNullElse(firstPort, FIRST_PORT_IN_CONTAINER),
                firstPort != null,
                anonymous,
                imageByNode);
    }

    /** That conductor's flags. Where every endpoint has a container, none of them is to miss the start. */
    List<String> conductorFlags(AppEndpoints apps) {
        return apps.nodes().isEmpty()
                ? List.of()
                : List.of(
                        "--app-bind=0.0.0.0",
                        "--app-ports=" + apps.firstPort(),
                        "--app-anonymous=" + anonymous,
                        "--app-wait=" + (waits || apps.imageByNode().keySet().containsAll(apps.nodes())));
    }

    /** With a recording they only earn a warning, so that a live run's flags also serve for its repeat. */
    private void checkUnusedFlags(Scenario scenario, Subcommand command) {
        if (firstPort == null && bind == null && !anonymous && !waits) {
            return;
        }
        if (scenario.appsByNode().isEmpty()) {
            throw new InputException("the --app-... flags need a scenario with apps. Add one, as in"
                    + " apps: [{nodes: [v1, v2], topics: [\"hazard/#\"]}].");
        }
        command.warn("this scenario repeats its app_messages, and opens no endpoint. For live applications, add"
                + " --set app_messages=null.");
    }

    @Nullable
    String password() {
        String chosen = System.getenv(AppSettings.PASSWORD_VARIABLE);
        if (anonymous || (chosen != null && !chosen.isEmpty())) {
            return anonymous ? null : chosen;
        }
        if (madePassword == null) {
            var secret = new byte[PASSWORD_BYTES];
            new SecureRandom().nextBytes(secret);
            madePassword = HexFormat.of().formatHex(secret);
        }
        return madePassword;
    }

    /** It shows a password that was made for the run, never the user's own. */
    private String instructions(AppSettings settings, Map<String, Integer> ports) {
        var text = new StringBuilder("MQTT endpoints for applications"
                + (anonymous || madePassword != null
                        ? ":"
                        : ", with the password in " + AppSettings.PASSWORD_VARIABLE + ":"));
        ports.forEach((node, port) -> text.append(System.lineSeparator())
                .append("  V2X_APP_NODE=" + node + " V2X_APP_HOST=" + settings.bind() + " V2X_APP_PORT=" + port)
                .append(anonymous ? "" : " V2X_APP_USERNAME=" + AppSettings.USERNAME)
                .append(madePassword == null ? "" : " " + AppSettings.PASSWORD_VARIABLE + "=" + madePassword));
        return text.toString();
    }

    static String describe(AppCounts counts) {
        var text = new StringBuilder("Applications: " + counts.published() + " published, " + counts.sent() + " sent, "
                + counts.received() + " received");
        ObjLongConsumer<String> add = (name, number) -> text.append(number == 0 ? "" : ", " + number + " " + name);
        add.accept("kept on board", counts.local());
        add.accept("too large", counts.tooLarge());
        add.accept("dropped in a flood", counts.dropped());
        add.accept("unsent", counts.unsent());
        add.accept("unread", counts.unread());
        return text.toString();
    }
}
