package v2x.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.awaitility.Awaitility;
import v2x.testing.Needs;
import v2x.testing.Results;
import v2x.testing.Scenarios;

/** A process that a test started, with its output in files. Closing it ends it and its children. */
public final class Started implements AutoCloseable {
    public static final Path ROOT = Scenarios.ROOT;
    public static final Duration PATIENCE = Duration.ofMinutes(5);

    private final Process process;
    private final Results output;

    public Started(Path folder, Map<String, String> environment, List<String> command) {
        try {
            output = new Results(Files.createTempDirectory(folder, "output"));
            var builder = new ProcessBuilder(command)
                    .directory(folder.toFile())
                    .redirectOutput(output.folder().resolve("out").toFile())
                    .redirectError(output.folder().resolve("err").toFile());
            builder.environment().putAll(environment);
            process = builder.start();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static Started of(Path folder, String... command) {
        return new Started(folder, Map.of(), List.of(command));
    }

    public static Started v2x(Path folder, Map<String, String> environment, String... arguments) {
        Needs.program("bash");
        return new Started(
                folder,
                environment,
                Stream.concat(Stream.of(ROOT.resolve("v2x").toString()), Stream.of(arguments))
                        .toList());
    }

    public static void until(String what, Callable<Boolean> condition) {
        until(what, Duration.ofMillis(20), condition);
    }

    public static void until(String what, Duration askEvery, Callable<Boolean> condition) {
        Awaitility.await(what)
                .pollDelay(Duration.ZERO)
                .pollInterval(askEvery)
                .atMost(PATIENCE)
                .ignoreExceptionsInstanceOf(UncheckedIOException.class)
                .until(condition);
    }

    public static void signal(Path folder, String name, long pid) {
        of(folder, "sh", "-c", "kill -s " + name + " " + pid).succeeds();
    }

    /** A zombie has ended, even if no parent has collected it yet. */
    public static boolean running(ProcessHandle process) {
        return process.isAlive() && process.info().command().isPresent();
    }

    public long pid() {
        return process.pid();
    }

    public boolean alive() {
        return process.isAlive();
    }

    public List<ProcessHandle> children() {
        return process.descendants().toList();
    }

    /** The child whose command line holds these words. */
    public ProcessHandle child(String words) {
        return children().stream()
                .filter(child -> child.info().commandLine().orElse("").contains(words))
                .findFirst()
                .orElseThrow();
    }

    public int status() {
        until("the end of " + process, () -> !process.isAlive());
        assertThat(err()).doesNotContain("\tat ");
        return process.exitValue();
    }

    /** Waits for a clean exit, and returns the standard output. */
    public String succeeds() {
        int status = status();
        assertThat(status).as(out() + err()).isZero();
        return out();
    }

    public String out() {
        return output.text("out");
    }

    public String err() {
        return output.text("err");
    }

    @Override
    public void close() {
        children().forEach(ProcessHandle::destroyForcibly);
        process.destroyForcibly().onExit().join();
    }
}
