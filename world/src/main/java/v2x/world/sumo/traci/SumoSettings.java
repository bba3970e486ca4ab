package v2x.world.sumo.traci;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import v2x.core.InputException;

/**
 * How this machine runs SUMO. None of it is part of a scenario.
 *
 * @param program what {@code --sumo} names: the program, or a folder that holds it; without it SUMO_HOME or PATH has it
 * @param gui whether SUMO shows its own window
 * @param folder where SUMO runs and leaves its outputs; without it, a temporary folder that is removed
 * @param timeout how long SUMO may neither answer nor compute
 * @param interrupted whether the user has ended the run, so that nobody should wait for SUMO any longer
 */
public record SumoSettings(
        @Nullable Path program, boolean gui, @Nullable Path folder, Duration timeout, BooleanSupplier interrupted) {
    public static final SumoSettings DEFAULT = of(null);

    public static SumoSettings of(@Nullable Path program) {
        return new SumoSettings(program, false, null, Duration.ofSeconds(10), () -> false);
    }

    public SumoSettings withGui(boolean window) {
        return new SumoSettings(program, window, folder, timeout, interrupted);
    }

    public SumoSettings interruptedBy(BooleanSupplier user) {
        return new SumoSettings(program, gui, folder, timeout, user);
    }

    public SumoSettings in(Path runFolder) {
        return new SumoSettings(program, gui, runFolder, timeout, interrupted);
    }

    public SumoSettings withTimeout(Duration silence) {
        return new SumoSettings(program, gui, folder, silence, interrupted);
    }

    /** The program to start. It throws {@link InputException} if there is none. */
    public Path executable() {
        return executable(System.getenv());
    }

    Path executable(Map<String, String> environment) {
        String name = gui ? "sumo-gui" : "sumo";
        if (program != null) {
            return given(program, name)
                    .orElseThrow(() -> new InputException("--sumo is " + program + ", but there is no program " + name
                            + " there. Name SUMO's program, or the folder that it is installed in."));
        }
        List<String> folders = new ArrayList<>();
        String home = environment.getOrDefault("SUMO_HOME", "");
        if (!home.isEmpty()) {
            folders.add(home + File.separator + "bin");
        }
        folders.addAll(List.of(environment.getOrDefault("PATH", "").split(File.pathSeparator)));
        return folders.stream()
                .filter(each -> !each.isEmpty())
                .flatMap(each -> find(each, name).stream())
                .findFirst()
                .orElseThrow(() -> new InputException("this scenario's road needs SUMO, but " + name + " is neither "
                        + (home.isEmpty() ? "under SUMO_HOME, which is not set," : "in " + folders.get(0))
                        + " nor on the PATH. Install SUMO 1.15 or later, as with 'apt install sumo', or name it with"
                        + " --sumo PATH."));
    }

    private Optional<Path> given(Path path, String name) {
        if (Files.isDirectory(path)) {
            return find(path.resolve("bin").toString(), name).or(() -> find(path.toString(), name));
        }
        Path file = path.toAbsolutePath();
        boolean windowless = List.of("sumo", "sumo.exe").contains(String.valueOf(file.getFileName()));
        return find(String.valueOf(file.getParent()), gui && windowless ? name : String.valueOf(file.getFileName()));
    }

    /** What to put before a command so that signals to our process group, such as Ctrl-C, do not reach it. */
    static List<String> launcher() {
        return find("/usr/bin", "setsid").map(Path::toString).stream().toList();
    }

    private static Optional<Path> find(String folder, String name) {
        try {
            return List.of(Path.of(folder, name), Path.of(folder, name + ".exe")).stream()
                    .filter(file -> Files.isRegularFile(file) && Files.isExecutable(file))
                    .map(Path::toAbsolutePath)
                    .findFirst();
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }
}
