package v2x.emulator;

import java.nio.file.Path;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import v2x.mqtt.BrokerAddress;

/**
 * Where processes that are started by hand meet.
 *
 * @param healthFile a file that is to exist for as long as this process is connected
 */
public record BrokerSettings(
        BrokerAddress broker,
        String run,
        Duration startTimeout,
        @Nullable Path healthFile) {}
