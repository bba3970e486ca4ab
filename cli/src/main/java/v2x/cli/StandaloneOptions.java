package v2x.cli;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import v2x.core.InputException;
import v2x.emulator.BrokerSettings;
import v2x.mqtt.BrokerAddress;

/** The flags of a role that is started by hand. */
final class StandaloneOptions {
    @Mixin
    private BrokerOptions brokerOptions = new BrokerOptions();

    @Option(
            names = "--health-file",
            paramLabel = "FILE",
            description =
                    "A new file that is to exist while this process is connected, for a container's health check.")
    private @Nullable String healthFile;

    BrokerSettings settings() {
        BrokerAddress broker = brokerOptions.broker();
        String run = brokerOptions.runName().orElse(null);
        if (broker == null || run == null) {
            throw new InputException((broker == null ? "--broker" : "--run")
                    + " is missing. Give every role the same two, as in --broker mqtt://lab-pc:1883 --run trial-1.");
        }
        if (healthFile != null && FlagValues.path(healthFile).toFile().length() > 0) {
            throw new InputException("--health-file " + healthFile + " is in use for something else. Name a new file.");
        }
        return new BrokerSettings(
                broker, run, brokerOptions.startTimeout(), healthFile == null ? null : FlagValues.path(healthFile));
    }
}
