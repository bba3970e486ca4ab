package v2x.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import v2x.core.InputException;
import v2x.emulator.ControllerProvenance;
import v2x.gateway.program.ProgramSettings;
import v2x.gateway.program.ProgramSpec;
import v2x.input.config.InputErrors;

/** The flags that hand nodes to programs of the user's. */
final class ControllerOptions {
    @Option(
            names = "--controller",
            paramLabel = "NODES=COMMAND",
            description = "Start a program to control these nodes: ids, globs or followers, as in \"followers=python3"
                    + " my.py\", or a name that --set or --vary gives as a controller. Repeatable.")
    private List<String> programs = new ArrayList<>();

    @Option(
            names = "--controller-timeout",
            paramLabel = "TIME",
            description = "How long a controller may take to answer (30s; 10min for one over MQTT).")
    private @Nullable String timeout;

    /** For programs that will start on this machine. */
    ProgramSettings installedPrograms() {
        return programs().requireInstalled();
    }

    /** The files that the commands name, but for a program named by its whole path, which the image must have. */
    List<Path> filesForContainers() {
        return programs().programs().stream()
                .flatMap(program -> ControllerProvenance.filesOf(program).keySet().stream()
                        .filter(name -> !isInstalled(program, name)))
                .map(Path::of)
                .distinct()
                .toList();
    }

    /** A sweep hashes such a program, and the image's copy would make it another experiment. */
    void refuseWholePaths() {
        for (ProgramSpec program : programs().programs()) {
            if (ControllerProvenance.filesOf(program).keySet().stream().anyMatch(name -> isInstalled(program, name))) {
                throw new InputException("--controller " + InputErrors.quote(program.toString())
                        + " starts a file of this machine by its whole path. On a cluster, name a program on the"
                        + " image's PATH, such as python3, or a file by its path from here.");
            }
        }
    }

    private static boolean isInstalled(ProgramSpec program, String file) {
        return file.equals(program.words().get(0)) && Path.of(file).isAbsolute();
    }

    /** For programs that may start on another machine. */
    ProgramSettings programs() {
        return new ProgramSettings(
                programs.stream().map(ProgramSpec::parse).toList(),
                timeout == null ? null : FlagValues.time("--controller-timeout", timeout, Duration.ofMillis(100)));
    }
}
