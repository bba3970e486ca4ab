package v2x.emulator;

import java.nio.file.Path;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import v2x.network.mqtt.Broker;

/**
 * Where processes that are started by hand meet.
 *
 * @param healthFile a file that is to exist for as long as this process is connected
 */
public record Venue(
        Broker broker,
        String run,
        Duration startTimeout,
        @Nullable Path healthFile) {}
