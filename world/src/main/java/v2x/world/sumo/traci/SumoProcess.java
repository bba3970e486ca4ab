package v2x.world.sumo.traci;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.math.BigDecimal;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import v2x.core.InputException;
import v2x.network.transport.RunFailure;

/** A running SUMO and the connection to it. It ends with {@link #close}, or with this JVM. */
public final class SumoProcess implements AutoCloseable {
    private static final int OLDEST_PROTOCOL = 20;
    private static final int OLDEST_MINOR_RELEASE = 15;
    private static final Pattern RELEASE = Pattern.compile("(\\d{1,4})[._](\\d{1,4})");
    /** It lists vehicles for a device that does nothing, so a name that no vehicle has changes no result. */
    private static final String TOKEN_OPTION = "device.example.explicit";

    private static final int PORT_ATTEMPTS = 5;
    private static final long CONNECT_POLL_MS = 5;
    private static final long EXIT_MS = 2000;
    private static final long LONGEST_CLOSE_MS = 50_000;
    private static final int KILLED_BY_SIGNAL = 128;

    private final SumoSettings settings;
    private final Path program;
    private final SumoFolder folder;
    private final Process process;
    private final SumoWatchdog watchdog;
    private @Nullable Socket socket;
    private volatile @Nullable TraciClient client;
    private String version = "";
    private boolean closed;

    /**
     * Starts SUMO, and returns once it has loaded its network.
     *
     * @param unpack writes the configuration and its inputs into a folder, and returns the configuration
     * @throws InputException if SUMO is missing or too old, or rejects its input
     */
    public static SumoProcess start(
            SumoSettings settings, UnaryOperator<Path> unpack, double stepS, long seed, List<String> moreOptions) {
        Path program = settings.executable();
        SumoFolder folder = SumoFolder.open(settings.folder());
        try {
            Path config = unpack.apply(folder.path()).toAbsolutePath();
            var options = new ArrayList<>(overrides(stepS, seed));
            if (settings.gui()) {
                options.addAll(
                        List.of("--start", "true", "--quit-on-end", "true", "--error-log", SumoFolder.WINDOW_LOG));
            }
            options.addAll(moreOptions);
            for (int attempt = 0; attempt < PORT_ATTEMPTS; attempt++) {
                SumoProcess sumo = tryOnFreePort(settings, program, folder, config, options);
                if (sumo != null) {
                    return sumo;
                }
            }
            throw new RunFailure("SUMO found no free port in " + PORT_ATTEMPTS + " attempts." + quote(folder));
        } catch (IOException e) {
            folder.close();
            throw new InputException("cannot start SUMO: " + e.getMessage() + ". Name another with --sumo PATH.");
        } catch (RuntimeException e) {
            folder.close();
            throw e;
        }
    }

    /** The options that take the place of a configuration's own. With these, plain SUMO gives the same traffic. */
    public static List<String> overrides(double stepS, long seed) {
        return List.of(
                "--step-length", BigDecimal.valueOf(stepS).toPlainString(),
                "--seed", Integer.toString(seed == (int) seed ? (int) seed : Long.hashCode(seed)),
                "--random", "false",
                "--collision.action", "warn",
                "--collision.mingap-factor", "0",
                "--collision.check-junctions", "true",
                "--xml-validation", "never",
                "--xml-validation.net", "never",
                "--xml-validation.routes", "never",
                "--no-step-log", "true");
    }

    /** Null if another process took the port between our choice and SUMO's start, as a parallel run can. */
    private static @Nullable SumoProcess tryOnFreePort(
            SumoSettings settings, Path program, SumoFolder folder, Path config, List<String> options)
            throws IOException {
        int port;
        try (var probe = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = probe.getLocalPort();
        }
        String token = "v2x-" + UUID.randomUUID();
        var command = new ArrayList<>(SumoSettings.launcher());
        // SUMO splits a path at commas, so it gets none of the folder's name.
        command.addAll(List.of(program.toString(), "-c", "./" + config.getFileName()));
        command.addAll(options);
        command.addAll(List.of("--remote-port", Integer.toString(port), "--" + TOKEN_OPTION, token));
        var builder = new ProcessBuilder(command)
                .directory(requireNonNull(config.getParent()).toFile())
                .redirectErrorStream(true)
                .redirectOutput(folder.log().toFile());
        var sumo = new SumoProcess(settings, program, folder, builder.start());
        try {
            if (sumo.connect(port, token)) {
                return sumo;
            }
        } catch (IOException | RuntimeException e) {
            if (folder.lastWords().stream().noneMatch(line -> line.contains("tcpip::Socket"))) {
                sumo.kill();
                throw e;
            }
        }
        sumo.kill();
        return null;
    }

    private SumoProcess(SumoSettings settings, Path program, SumoFolder folder, Process process) {
        this.settings = settings;
        this.program = program;
        this.folder = folder;
        this.process = process;
        watchdog = new SumoWatchdog(process, folder);
    }

    /** SUMO listens on all interfaces until its first client comes, so this connects as soon as it can. */
    private boolean connect(int port, String token) throws IOException {
        watchdog.watch(this::awaited, settings);
        while (socket == null) {
            var attempt = new Socket();
            try {
                attempt.connect(new InetSocketAddress(InetAddress.getLoopbackAddress(), port));
                if (attempt.getLocalPort() == port) {
                    throw new IOException("TCP joined the socket to itself");
                }
                socket = attempt;
            } catch (IOException e) {
                attempt.close();
                if (exits(CONNECT_POLL_MS)) {
                    throw failure(e);
                }
            }
        }
        var connected = new TraciClient(socket, this::failure);
        client = connected;
        TraciClient.TraciVersion found = connected.version();
        if (tooOld(found)) {
            throw new InputException(program + " is " + found.name() + ", with TraCI " + found.protocol()
                    + ", which is too old. Install SUMO 1.15 or later, or name it with --sumo PATH.");
        }
        boolean ours = connected.get(SimulationVariables.OPTION, TOKEN_OPTION).equals(token);
        version = found.name();
        return ours;
    }

    private long awaited() {
        TraciClient connected = client;
        return connected == null ? -1 : connected.pendingExchange();
    }

    private static boolean tooOld(TraciClient.TraciVersion found) {
        Matcher release = RELEASE.matcher(found.name());
        return found.protocol() < OLDEST_PROTOCOL
                || (release.find()
                        && release.group(1).equals("1")
                        && Integer.parseInt(release.group(2)) < OLDEST_MINOR_RELEASE);
    }

    public TraciClient client() {
        return requireNonNull(client);
    }

    /** As SUMO gives it, such as "SUMO 1.15.0". */
    public String version() {
        return version;
    }

    public long pid() {
        return process.pid();
    }

    /** Why SUMO no longer answers. */
    private RuntimeException failure(IOException cause) {
        boolean ended = exits(EXIT_MS);
        if (settings.interrupted().getAsBoolean()) {
            return new RunFailure("interrupted while waiting for SUMO.");
        }
        Duration silence = watchdog.killedAfter();
        if (silence != null) {
            return new RunFailure(
                    "SUMO did not answer for " + silence.toMillis() / 1000.0 + " s, and was ended." + quote(folder));
        }
        if (!ended) {
            return new RunFailure(
                    settings.gui()
                            ? "SUMO's window has closed its simulation." + quote(folder)
                            : "the connection to SUMO broke: " + cause + "." + quote(folder));
        }
        int status = process.exitValue();
        if (status > KILLED_BY_SIGNAL) {
            return new RunFailure("SUMO was killed by signal " + (status - KILLED_BY_SIGNAL) + "." + quote(folder));
        }
        if (!version.isEmpty()) {
            return new RunFailure("SUMO ended early, with status " + status + "." + quote(folder));
        }
        boolean unknownOption = folder.lastWords().stream().anyMatch(line -> line.contains("No option with the name"));
        return new InputException(program + " did not start the simulation, and ended with status " + status + "."
                + (unknownOption ? " It must be SUMO 1.15 or later, and know the configuration's options." : "")
                + quote(folder));
    }

    private static String quote(SumoFolder folder) {
        List<String> words = folder.lastWords();
        return words.isEmpty()
                ? ""
                : words.stream().map(line -> "\n  " + line.strip()).collect(joining("", " It said:", ""));
    }

    private boolean exits(long withinMs) {
        try {
            return process.waitFor(withinMs, TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            watchdog.close();
            return true;
        }
    }

    private void kill() {
        watchdog.close();
        try {
            if (socket != null) {
                socket.close();
            }
        } catch (IOException e) {
            // Its other end has gone.
        }
    }

    /** Lets SUMO finish its output files, and waits until it has ended. */
    @Override
    public void close() {
        if (closed) {
            return;
        }
        closed = true;
        try {
            client().sendClose();
            exits(Math.min(settings.timeout().toMillis(), LONGEST_CLOSE_MS));
        } catch (IOException e) {
            // It has ended already.
        } finally {
            kill();
            folder.close();
        }
    }
}
