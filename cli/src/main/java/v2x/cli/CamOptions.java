package v2x.cli;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.ObjLongConsumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import v2x.core.InputException;
import v2x.core.driving.OutsideStation;
import v2x.core.earth.Georeference;
import v2x.core.scenario.NodeSpec;
import v2x.core.scenario.Scenario;
import v2x.core.scenario.VehicleSpec;
import v2x.gateway.CamGateway;
import v2x.gateway.cam.CamDialect;
import v2x.input.config.InputErrors;
import v2x.input.config.SpellingHint;
import v2x.mqtt.BrokerAddress;
import v2x.mqtt.TlsFiles;
import v2x.network.protocol.CamCounts;
import v2x.network.transport.RunFailure;
import v2x.protocol.conductor.ClockMode;
import v2x.protocol.conductor.RunPlan;
import v2x.results.export.SumoProjection;

/** The flags of the CAM gateway. */
final class CamOptions {
    private static final Pattern PREFIX = Pattern.compile("[\\p{L}\\p{N}_.:-]{1,64}(/[\\p{L}\\p{N}_.:-]{1,64}){0,7}");

    @Option(
            names = "--cam",
            paramLabel = "DIALECT",
            description = "Exchange ETSI CAMs as JSON: its-client (2.4.0), its-client-1.1.3 or vanetza.")
    private @Nullable String dialect;

    @Option(
            names = "--cam-broker",
            paramLabel = "URL",
            description =
                    "The CAMs' broker, if not --broker. Credentials come from V2X_CAM_USERNAME and V2X_CAM_PASSWORD.")
    private @Nullable String url;

    @Option(
            names = "--cam-ca-file",
            paramLabel = "PEM",
            description = "The authority that signed that broker's certificate.")
    private @Nullable String caFile;

    @Option(names = "--cam-cert-file", paramLabel = "FILE", description = "A client certificate for that broker.")
    private @Nullable String certFile;

    @Option(
            names = "--cam-key-file",
            paramLabel = "PEM",
            description = "Its key, unless that file holds it. A password comes from V2X_CAM_KEY_PASSWORD.")
    private @Nullable String keyFile;

    @Option(
            names = "--cam-heard-by",
            paramLabel = "ID",
            description = "Publish CAMs as that node hears them, and not as sent.")
    private @Nullable String heardBy;

    @Option(
            names = "--cam-queue",
            paramLabel = "QUEUE",
            description = "out (the default): publish for applications. in: publish into a real stack or platform.")
    private @Nullable String queue;

    @Option(
            names = "--cam-prefix",
            paramLabel = "TOPIC",
            description = "The first level of the CAMs' topics (default, or vanetza).")
    private @Nullable String prefix;

    /** The plan with a connected gateway, if one was asked for. The caller closes its bridge. */
    RunPlan connect(RunPlan plan, @Nullable BrokerAddress runsBroker, Consumer<String> warn) {
        CamGateway.Settings settings = settings(plan, runsBroker != null);
        if (settings == null) {
            return plan;
        }
        Georeference origin = origin(plan, warn);
        BrokerAddress own = ownBroker();
        try {
            return plan.bridged(
                    new CamGateway(
                            plan.scenario(),
                            origin,
                            own == null ? Objects.requireNonNull(runsBroker) : own,
                            settings,
                            warn),
                    heardBy == null ? List.of() : List.of(heardBy));
        } catch (InputException e) {
            throw new InputException(withCamFlags(e));
        } catch (RunFailure e) {
            throw new RunFailure(withCamFlags(e), e);
        }
    }

    /** Checks the flags for a conductor in a container, and returns the CAMs' own broker if they have one. */
    @Nullable
    BrokerAddress brokerElsewhere(RunPlan plan, Consumer<String> warn) {
        if (settings(plan, true) != null) {
            origin(plan, warn);
        }
        return ownBroker();
    }

    /** Null if no gateway was asked for. */
    private CamGateway.@Nullable Settings settings(RunPlan plan, boolean runHasBroker) {
        Scenario scenario = plan.scenario();
        boolean onWallClock = plan.pace().equals(new ClockMode(true, 1));
        for (VehicleSpec vehicle : scenario.vehiclesAndTypes()) {
            if (OutsideStation.of(vehicle) != null && (dialect == null || !onWallClock)) {
                throw new InputException(vehicle.id()
                        + " is an outside station, which needs --cam DIALECT and --clock realtime at speed 1.");
            }
        }
        if (dialect == null) {
            if (Stream.of(url, caFile, certFile, keyFile, heardBy, queue, prefix)
                    .anyMatch(Objects::nonNull)) {
                throw new InputException("the --cam-... flags need a dialect. Add --cam its-client or --cam vanetza.");
            }
            return null;
        }
        var settings =
                new CamGateway.Settings(CamDialect.named(dialect, prefix()), queue(), listener(scenario), onWallClock);
        TlsFiles files = FlagValues.tlsFiles(caFile, certFile, keyFile);
        if (url == null && (!runHasBroker || !files.equals(TlsFiles.NONE))) {
            throw new InputException((files.equals(TlsFiles.NONE)
                            ? "--cam needs a broker that other software can reach"
                            : files.firstFlag().replace("--", "--cam-") + " needs its broker")
                    + ". Add --cam-broker mqtt://localhost:1883.");
        }
        return settings;
    }

    private static Georeference origin(RunPlan plan, Consumer<String> warn) {
        Georeference origin =
                SumoProjection.orOrigin(plan.scenario(), "Add origin: {latitude: 48.2, longitude: 11.6}.", warn);
        if (plan.pace().equals(ClockMode.UNPACED)) {
            warn.accept(
                    "the CAMs come as fast as the run goes. For their true rate, add --speed 1 or --clock realtime.");
        }
        return origin;
    }

    private @Nullable BrokerAddress ownBroker() {
        try {
            return url == null
                    ? null
                    : BrokerAddress.parse(url, FlagValues.tlsFiles(caFile, certFile, keyFile), credentials());
        } catch (InputException e) {
            throw new InputException(withCamFlags(e));
        }
    }

    private @Nullable String prefix() {
        if (prefix != null && !PREFIX.matcher(prefix).matches()) {
            throw FlagValues.invalid(
                    "--cam-prefix", prefix, "topic levels of letters, digits, -, _, : or dots, such as lab/obu1");
        }
        return prefix;
    }

    private CamDialect.TopicQueue queue() {
        boolean in = queue != null
                && FlagValues.oneOf("--cam-queue", queue, "out", "in").equals("in");
        return in ? CamDialect.TopicQueue.IN : CamDialect.TopicQueue.OUT;
    }

    private @Nullable String listener(Scenario scenario) {
        List<String> ids = scenario.nodes().stream()
                .filter(node -> !(node instanceof VehicleSpec vehicle && OutsideStation.of(vehicle) != null))
                .map(NodeSpec::id)
                .toList();
        if (heardBy != null && !ids.contains(heardBy) && !scenario.expects(heardBy)) {
            throw new InputException("--cam-heard-by is " + InputErrors.quote(heardBy)
                    + ", which is no emulated vehicle or RSU. " + SpellingHint.hint(heardBy, "", ids));
        }
        return heardBy;
    }

    /** Another broker must never be sent the password of the run's. */
    private static Map<String, String> credentials() {
        var own = new HashMap<String, String>();
        System.getenv().forEach((name, value) -> {
            if (name.startsWith("V2X_CAM_")) {
                own.put(name.replace("V2X_CAM_", "V2X_"), value);
            }
        });
        return own;
    }

    /** An error about a broker names the flags and variables of the run's broker, but this one has its own. */
    private String withCamFlags(RuntimeException problem) {
        String text = String.valueOf(problem.getMessage());
        return url == null
                ? text
                : text.replaceAll("--(broker|ca-file|cert-file|key-file)", "--cam-$1")
                        .replaceAll("V2X_(USERNAME|PASSWORD|KEY_PASSWORD)", "V2X_CAM_$1");
    }

    static String describe(CamCounts counts) {
        var text = new StringBuilder("CAMs: " + counts.published() + " published");
        ObjLongConsumer<String> add = (name, number) -> text.append(number == 0 ? "" : ", " + number + " " + name);
        add.accept("unsent", counts.unsent());
        add.accept("accepted", counts.accepted());
        add.accept("malformed", counts.malformed());
        add.accept("stale", counts.stale());
        add.accept("far away", counts.far());
        add.accept("without a position", counts.noPosition());
        add.accept("ignored", counts.ignored());
        add.accept("dropped", counts.dropped());
        return text.toString();
    }
}
