package v2x.network.host;

import v2x.core.config.TypeCatalogue;
import v2x.network.mqtt.ChildArguments;
import v2x.network.mqtt.ChildProcess;
import v2x.network.mqtt.MqttTransport;
import v2x.network.program.ProgramPool;
import v2x.network.program.ProgramRouter;
import v2x.network.program.ProgramSettings;

/** A process that hosts nodes of any kind. */
public final class HostMain {
    private HostMain() {}

    public static void main(String[] arguments) {
        ChildArguments launch = ChildArguments.parse(arguments);
        var programs = new ProgramPool(ProgramSettings.from(System.getenv()), ChildProcess::log);
        var router = new ProgramRouter(
                programs,
                launch.run(),
                () -> MqttTransport.connect(
                        launch.broker(), launch.run(), launch.claim().hostName() + "-controllers", () -> false));
        ChildProcess.run(
                launch,
                launch.claim().hostName(),
                transport ->
                        new Host(transport, launch.claim(), TypeCatalogue.installed(), launch.startTimeoutMs(), router),
                () -> {
                    router.close();
                    programs.close();
                });
    }
}
