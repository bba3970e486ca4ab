package v2x.cli;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import v2x.core.InputException;
import v2x.core.scenario.NodeSpec;
import v2x.emulator.StandaloneHost;
import v2x.gateway.program.ProgramSettings;
import v2x.input.config.InputErrors;
import v2x.input.config.TypeCatalogue;
import v2x.protocol.EmuMessage;
import v2x.protocol.HostClaim;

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
    private StandaloneOptions standaloneOptions = new StandaloneOptions();

    @Override
    public Integer call() {
        ProgramSettings programSettings = controllers.installedPrograms();
        var process = new StandaloneHost(claim(), standaloneOptions.settings(), this::note);
        InterruptHandler.onInterrupt(process::interrupt);
        EmuMessage.End end = process.perform(TypeCatalogue.installed(), programSettings);
        return exitAs(end.status(), end.cause());
    }

    private HostClaim claim() {
        if (ids.isEmpty() == (share == null)) {
            throw new InputException("say which nodes to run, either with --id m3 or with --share 1/4.");
        }
        if (share != null) {
            FractionArgument fraction = FractionArgument.parse("--share", share);
            return HostClaim.ofShare(fraction.index(), fraction.count());
        }
        for (String id : ids) {
            if (!NodeSpec.isId(id)) {
                throw new InputException("--id is " + InputErrors.quote(id)
                        + ", but an id starts with a letter or digit, and goes on with those, -, _ or dots.");
            }
        }
        return HostClaim.of(ids);
    }
}
