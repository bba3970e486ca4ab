package v2x.cli;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import v2x.network.program.Program;
import v2x.network.program.Roles;

/** The flags that hand nodes to programs of the user's. */
final class ControllerOptions {
    @Option(
            names = "--controller",
            paramLabel = "NODES=COMMAND",
            description = "Start a program to control these nodes: ids, globs or followers, as in \"followers=python3"
                    + " my.py\". Repeatable.")
    private List<String> programs = new ArrayList<>();

    @Option(
            names = "--controller-timeout",
            paramLabel = "TIME",
            description = "How long a controller may take to answer (30s; 10min for one over MQTT).")
    private @Nullable String timeout;

    /** For programs that will start on this machine. */
    Roles roles() {
        Roles roles = rolesElsewhere();
        roles.programs().forEach(Program::requireInstalled);
        return roles;
    }

    Roles rolesElsewhere() {
        return new Roles(
                programs.stream().map(Program::parse).toList(),
                timeout == null ? null : BrokerOptions.time("--controller-timeout", timeout, Duration.ofMillis(100)));
    }
}
