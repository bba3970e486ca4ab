package v2x.emulator;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import v2x.core.config.Catalogue;
import v2x.network.host.Host;
import v2x.network.mqtt.MqttTransport;
import v2x.network.program.Programs;
import v2x.network.program.Roles;
import v2x.network.program.Switchboard;
import v2x.network.protocol.Claim;
import v2x.network.protocol.Emu;

/** A host that is started by hand. It gets its nodes from the conductor. */
public final class NodeRole {
    private final Claim claim;
    private final Venue venue;
    private final Role role;
    private volatile @Nullable Switchboard inUse;

    public NodeRole(Claim claim, Venue venue, Consumer<String> console) {
        this.claim = claim;
        this.venue = venue;
        String title = claim.ids().isEmpty() ? "host-" + claim.share() : "node-" + claim.hostName();
        role = new Role(venue, claim.hostName(), title, console);
    }

    public Emu.End perform(Catalogue catalogue, Roles roles) {
        try (var transport = role.connect();
                var unused = new StandardErrorCopy(role.journal()::add);
                var programs = new Programs(roles, role::log);
                var switchboard = new Switchboard(
                        programs,
                        venue.run(),
                        () -> MqttTransport.connect(
                                venue.broker(), venue.run(), claim.hostName() + "-controllers", () -> false))) {
            inUse = switchboard;
            Provenance.of(roles).lines().forEach(role::log);
            var host =
                    new Host(transport, claim, catalogue, venue.startTimeout().toMillis(), switchboard);
            return role.play(transport, host, envelope -> false);
        }
    }

    /** Any thread may call this. */
    public void interrupt() {
        role.interrupt();
        Switchboard switchboard = inUse;
        if (switchboard != null) {
            switchboard.cancel();
        }
    }
}
