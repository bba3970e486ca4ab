package v2x.cli;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import v2x.core.InputException;
import v2x.core.config.Catalogue;
import v2x.core.config.Problems;
import v2x.core.scenario.NodeSpec;
import v2x.emulator.NodeRole;
import v2x.network.program.Roles;
import v2x.network.protocol.Claim;
import v2x.network.protocol.Emu;

/** {@code v2x node}. */
@CommandLine.Command(
        name = "node",
        description = "Run vehicles or RSUs for a conductor elsewhere. The conductor sends all that they need.",
        footer = "%nExample: v2x node --id m3 --broker mqtt://lab-pc --run trial-1")
final class NodeCommand extends Subcommand {
    @Option(names = "--id", paramLabel = "ID", split = ",", description = "A node of the scenario. Repeatable.")
    private List<String> ids = new ArrayList<>();

    @Option(
            names = "--share",
            paramLabel = "I/N",
            description = "Instead of ids: the I-th of N equal shares of the nodes.")
    private @Nullable String share;

    @Mixin
    private ControllerOptions controllers = new ControllerOptions();

    @Mixin
    private VenueOptions venueOptions = new VenueOptions();

    @Override
    public Integer call() {
        Roles roles = controllers.roles();
        var role = new NodeRole(claim(), venueOptions.venue(), this::note);
        Signals.onInterrupt(role::interrupt);
        Emu.End end = role.perform(Catalogue.installed(), roles);
        return exitAs(end.status(), end.cause());
    }

    private Claim claim() {
        if (ids.isEmpty() == (share == null)) {
            throw new InputException("say which nodes to run, either with --id m3 or with --share 1/4.");
        }
        if (share != null) {
            Fraction fraction = Fraction.parse("--share", share);
            return Claim.ofShare(fraction.index(), fraction.count());
        }
        for (String id : ids) {
            if (!NodeSpec.isId(id)) {
                throw new InputException("--id is " + Problems.quote(id)
                        + ", but an id starts with a letter or digit, and goes on with those, -, _ or dots.");
            }
        }
        return Claim.of(ids);
    }
}
