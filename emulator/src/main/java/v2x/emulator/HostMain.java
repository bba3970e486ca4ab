package v2x.emulator;

import v2x.gateway.program.ProgramPool;
import v2x.gateway.program.ProgramRouter;
import v2x.gateway.program.ProgramSettings;
import v2x.input.config.TypeCatalogue;
import v2x.mqtt.MqttTransport;
import v2x.mqtt.process.ChildArguments;
import v2x.mqtt.process.ChildProcess;
import v2x.protocol.host.Host;

/** A process that hosts nodes of any kind. */
public final class HostMain {
    private HostMain() {}

    public static void main(String[] arguments) {
        ChildArguments child = ChildArguments.parse(arguments);
        var programs = new ProgramPool(ProgramSettings.from(System.getenv()), ChildProcess::log);
        var router = new ProgramRouter(programs, child.run(), () -> connectForControllers(child));
        ChildProcess.run(
                child,
                child.claim().hostName(),
                transport ->
                        new Host(transport, child.claim(), TypeCatalogue.installed(), child.startTimeoutMs(), router),
                () -> {
                    router.close();
                    programs.close();
                });
    }

    private static MqttTransport connectForControllers(ChildArguments child) {
        var transport = MqttTransport.connect(
                child.broker(), child.run(), child.claim().hostName() + "-controllers", () -> false);
        if (child.provesTopics()) {
            transport.proveNextQueued();
        }
        return transport;
    }
}
