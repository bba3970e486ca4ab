package v2x.emulator;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import v2x.gateway.program.ProgramPool;
import v2x.gateway.program.ProgramRouter;
import v2x.gateway.program.ProgramSettings;
import v2x.input.config.TypeCatalogue;
import v2x.mqtt.MqttTransport;
import v2x.protocol.EmuMessage;
import v2x.protocol.HostClaim;
import v2x.protocol.host.Host;

/** A host that is started by hand. It gets its nodes from the conductor. */
public final class StandaloneHost {
    private final HostClaim claim;
    private final BrokerSettings settings;
    private final StandaloneProcess role;
    private volatile @Nullable ProgramRouter inUse;

    public StandaloneHost(HostClaim claim, BrokerSettings settings, Consumer<String> console) {
        this.claim = claim;
        this.settings = settings;
        String title = claim.ids().isEmpty() ? "host-" + claim.share() : "node-" + claim.hostName();
        role = new StandaloneProcess(settings, claim.hostName(), title, console);
    }

    public EmuMessage.End perform(TypeCatalogue catalogue, ProgramSettings programSettings) {
        try (var transport = role.connect();
                var unused = new StandardErrorCopy(role.journal()::add);
                var programs = new ProgramPool(programSettings, role::log);
                var router = new ProgramRouter(
                        programs,
                        settings.run(),
                        () -> MqttTransport.connect(
                                settings.broker(), settings.run(), claim.hostName() + "-controllers", () -> false))) {
            inUse = router;
            ControllerProvenance.of(programSettings).lines().forEach(role::log);
            var host = new Host(
                    transport, claim, catalogue, settings.startTimeout().toMillis(), router);
            return role.play(transport, host, envelope -> false);
        }
    }

    /** Any thread may call this. */
    public void interrupt() {
        role.interrupt();
        ProgramRouter router = inUse;
        if (router != null) {
            router.cancel();
        }
    }
}
