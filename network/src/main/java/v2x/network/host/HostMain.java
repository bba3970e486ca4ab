package v2x.network.host;

import v2x.core.config.Catalogue;
import v2x.network.mqtt.ChildProcess;
import v2x.network.mqtt.Launch;

/** A process that hosts nodes of any kind. */
public final class HostMain {
    private HostMain() {}

    public static void main(String[] arguments) {
        Launch launch = Launch.parse(arguments);
        ChildProcess.run(
                launch,
                launch.claim().hostName(),
                transport -> new Host(transport, launch.claim(), Catalogue.installed(), launch.startTimeoutMs()));
    }
}
