package v2x.network.host;

import v2x.core.config.Catalogue;
import v2x.network.mqtt.ChildProcess;
import v2x.network.mqtt.Launch;
import v2x.network.mqtt.MqttTransport;
import v2x.network.program.Programs;
import v2x.network.program.Roles;
import v2x.network.program.Switchboard;

/** A process that hosts nodes of any kind. */
public final class HostMain {
    private HostMain() {}

    public static void main(String[] arguments) {
        Launch launch = Launch.parse(arguments);
        var programs = new Programs(Roles.from(System.getenv()), ChildProcess::log);
        var switchboard = new Switchboard(
                programs,
                launch.run(),
                () -> MqttTransport.connect(
                        launch.broker(), launch.run(), launch.claim().hostName() + "-controllers", () -> false));
        ChildProcess.run(
                launch,
                launch.claim().hostName(),
                transport -> new Host(
                        transport, launch.claim(), Catalogue.installed(), launch.startTimeoutMs(), switchboard),
                () -> {
                    switchboard.close();
                    programs.close();
                });
    }
}
