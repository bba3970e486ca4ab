package v2x.monitor;

import java.nio.file.Path;
import v2x.core.config.Catalogue;
import v2x.network.mqtt.ChildProcess;
import v2x.network.mqtt.Launch;
import v2x.network.protocol.Emu;

/** The monitor's own process. */
public final class MonitorMain {
    private MonitorMain() {}

    public static void main(String[] arguments) {
        Launch launch = Launch.parse(arguments);
        ChildProcess.run(
                launch,
                Emu.MONITOR,
                transport -> new Monitor(
                        transport, Path.of(launch.folder()), Catalogue.installed(), launch.startTimeoutMs()));
    }
}
