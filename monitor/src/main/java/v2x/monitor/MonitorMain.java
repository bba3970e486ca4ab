package v2x.monitor;

import java.nio.file.Path;
import v2x.core.config.TypeCatalogue;
import v2x.network.mqtt.ChildArguments;
import v2x.network.mqtt.ChildProcess;
import v2x.network.protocol.EmuMessage;

/** The monitor's own process. */
public final class MonitorMain {
    private MonitorMain() {}

    public static void main(String[] arguments) {
        ChildArguments launch = ChildArguments.parse(arguments);
        ChildProcess.run(
                launch,
                EmuMessage.MONITOR,
                transport -> new Monitor(
                        transport, Path.of(launch.folder()), TypeCatalogue.installed(), launch.startTimeoutMs()));
    }
}
