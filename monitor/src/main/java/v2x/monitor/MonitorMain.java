package v2x.monitor;

import java.nio.file.Path;
import v2x.input.config.TypeCatalogue;
import v2x.mqtt.process.ChildArguments;
import v2x.mqtt.process.ChildProcess;
import v2x.protocol.EmuMessage;
import v2x.results.files.FolderLock;

/** The monitor's own process. */
public final class MonitorMain {
    private MonitorMain() {}

    public static void main(String[] arguments) {
        ChildArguments launch = ChildArguments.parse(arguments);
        FolderLock.holdUntilExit(Path.of(launch.folder()));
        ChildProcess.run(
                launch,
                EmuMessage.MONITOR,
                transport -> new Monitor(
                        transport, Path.of(launch.folder()), TypeCatalogue.installed(), launch.startTimeoutMs(), null),
                () -> {});
    }
}
