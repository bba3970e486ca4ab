package v2x.cli;

import java.time.Duration;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import v2x.core.InputException;
import v2x.mqtt.BrokerAddress;
import v2x.mqtt.TlsFiles;

/** The flags by which a run's processes find each other. */
final class BrokerOptions {
    private static final Pattern RUN_NAME = Pattern.compile("[A-Za-z0-9][\\w.-]{0,63}");

    @Option(
            names = "--broker",
            paramLabel = "URL",
            description =
                    "mqtt://host:port, mqtts://, or ws:// or wss:// with a path. Credentials come from V2X_USERNAME and V2X_PASSWORD.")
    private @Nullable String url;

    @Option(
            names = "--ca-file",
            paramLabel = "PEM",
            description = "The authority that signed an mqtts:// or wss:// broker's certificate.")
    private @Nullable String caFile;

    @Option(
            names = "--cert-file",
            paramLabel = "FILE",
            description = "A client certificate for that broker, as PEM or PKCS#12.")
    private @Nullable String certFile;

    @Option(
            names = "--key-file",
            paramLabel = "PEM",
            description = "Its key, unless that file holds it. A password comes from V2X_KEY_PASSWORD.")
    private @Nullable String keyFile;

    @Option(names = "--run", paramLabel = "NAME", description = "The run's name in topics: v2x/NAME/...")
    private @Nullable String run;

    @Option(
            names = "--start-timeout",
            paramLabel = "TIME",
            description = "How long to wait for all processes at the start (2min).")
    private String startTimeout = "2min";

    @Nullable
    BrokerAddress broker() {
        TlsFiles files = FlagValues.tlsFiles(caFile, certFile, keyFile);
        if (url == null && !files.equals(TlsFiles.NONE)) {
            throw new InputException(files.firstFlag() + " needs a broker. Add --broker mqtts://host:8883.");
        }
        return url == null ? null : BrokerAddress.parse(url, files, System.getenv());
    }

    Optional<String> runName() {
        if (run != null && !RUN_NAME.matcher(run).matches()) {
            throw FlagValues.invalid("--run", run, "up to 64 ASCII letters, digits, -, _ or dots, such as trial-1");
        }
        return Optional.ofNullable(run);
    }

    Duration startTimeout() {
        return FlagValues.time("--start-timeout", startTimeout, Duration.ofSeconds(1));
    }
}
