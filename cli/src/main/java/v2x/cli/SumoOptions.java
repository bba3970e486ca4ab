package v2x.cli;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import v2x.world.sumo.traci.SumoSettings;

/** The flag that names SUMO's program, for every command that runs a scenario. */
final class SumoOptions {
    @Option(
            names = "--sumo",
            paramLabel = "PATH",
            description = "For a SUMO road: the program, or its folder. By default SUMO_HOME or the PATH has it.")
    private @Nullable String program;

    SumoSettings settings() {
        return SumoSettings.of(program == null ? null : FlagValues.path(program));
    }
}
