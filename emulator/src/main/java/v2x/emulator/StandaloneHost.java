package v2x.emulator;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import v2x.gateway.program.ProgramPool;
import v2x.gateway.program.ProgramRouter;
import v2x.gateway.program.ProgramSettings;
import v2x.input.config.TypeCatalogue;
import v2x.mqtt.MqttTransport;
import v2x.mqtt.TopicProofs;
import v2x.protocol.EmuMessage;
import v2x.protocol.HostClaim;
import v2x.protocol.host.Host;

/** A host that is started by hand. It gets its nodes from the conductor. */
public final class StandaloneHost extends StandaloneProcess {
    private final HostClaim claim;

    private volatile @Nullable ProgramRouter inUse;

    public StandaloneHost(HostClaim claim, BrokerSettings settings, Consumer<String> console) {
        super(
                settings,
                claim.hostName(),
                claim.ids().isEmpty() ? "host-" + claim.share() : "node-" + claim.hostName(),
                console);
        this.claim = claim;
    }

    public EmuMessage.End perform(TypeCatalogue catalogue, ProgramSettings programSettings) {
        try (var transport = connect();
                var unused = new StandardErrorCopy(log::add);
                var programs = new ProgramPool(programSettings, this::log);
                var router = new ProgramRouter(
                        programs,
                        settings.run(),
                        () -> MqttTransport.connect(
                                transport.broker(), settings.run(), claim.hostName() + "-controllers", () -> false))) {
            inUse = router;
            ControllerProvenance.of(programSettings).lines().forEach(this::log);
            var host = new Host(
                    new TopicProofs(transport),
                    claim,
                    catalogue,
                    settings.startTimeout().toMillis(),
                    router);
            return run(transport, host, envelope -> false);
        }
    }

    @Override
    public void interrupt() {
        super.interrupt();
        ProgramRouter router = inUse;
        if (router != null) {
            router.cancel();
        }
    }
}
