package v2x.emulator;

import java.nio.file.Path;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import v2x.mqtt.BrokerAddress;

/**
 * The broker and the run name by which processes that are started by hand find each other.
 *
 * @param healthFile a file that is to exist for as long as this process is connected
 */
public record BrokerSettings(
        BrokerAddress broker,
        String run,
        Duration startTimeout,
        @Nullable Path healthFile) {}
