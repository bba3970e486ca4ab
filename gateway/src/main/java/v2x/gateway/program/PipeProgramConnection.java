package v2x.gateway.program;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import v2x.core.external.Command;
import v2x.core.external.Observation;
import v2x.mqtt.BrokerAddress;
import v2x.network.transport.RunFailure;

/** A running program, which answers in the order of asking. Each pipe has a thread, so that none can block the host. */
final class PipeProgramConnection implements ProgramConnection, AutoCloseable {
    private static final int MOST_LINE_BYTES = 4 << 20;
    private static final int MOST_UNREAD_LINES = 1024;
    /** The Python package, once it has answered, takes this much before it calls any controller, so writing cannot block. */
    private static final int MOST_DIRECT_BYTES = 8192;

    private static final long EXIT_MS = 2000;

    /** Ctrl-C reaches the program too. This pause lets the run learn that it was interrupted, and not that the program failed. */
    private static final long SIGNAL_LEAD_MS = 300;

    /** Python would hold its answers back, and would order sets differently in each process. */
    private static final Map<String, String> ENVIRONMENT =
            Map.of("PYTHONUNBUFFERED", "1", "PYTHONHASHSEED", "0", "PYTHONIOENCODING", "utf-8");

    /** In either queue, the end of the pipe. */
    private static final byte[] END = {};

    private final ProgramSpec program;
    private final Process process;
    private final BlockingQueue<byte[]> toWrite = new LinkedBlockingQueue<>();
    private final BlockingQueue<byte[]> lines = new LinkedBlockingQueue<>(MOST_UNREAD_LINES);
    private final Queue<Observation> asked = new ArrayDeque<>();
    private final Queue<String> tail = new ArrayDeque<>();
    private final Thread outputReader;
    private final Thread errorReader;
    private final Consumer<String> log;
    private final StartupOutput startup = new StartupOutput();
    private final ObservationPacker packer = new ObservationPacker();
    private boolean reused;
    private boolean failed;

    private interface PipeWork {
        void run() throws IOException, InterruptedException;
    }

    private interface Sink {
        void accept(byte[] line) throws InterruptedException;
    }

    /** Starts the program. {@code log} gets each line of its standard error, on another thread. */
    PipeProgramConnection(ProgramSpec program, Consumer<String> log) {
        this.program = program;
        this.log = log;
        var builder = new ProcessBuilder(program.words());
        ENVIRONMENT.forEach(builder.environment()::putIfAbsent);
        builder.environment().put("V2X_PIPE", "pid " + ProcessHandle.current().pid());
        builder.environment().keySet().removeAll(BrokerAddress.CREDENTIALS);
        try {
            process = builder.start();
        } catch (IOException e) {
            throw new RunFailure("the controller " + program.command() + " could not be started: " + e.getMessage(), e);
        }
        startThread("input", this::write);
        outputReader = startThread("output", () -> {
            try {
                split(process.getInputStream(), lines::put);
            } finally {
                lines.put(END);
            }
        });
        errorReader = startThread("errors", () -> split(process.getErrorStream(), this::noteError));
    }

    private static Thread startThread(String pipe, PipeWork work) {
        var thread = new Thread(
                () -> {
                    try {
                        work.run();
                    } catch (IOException | InterruptedException e) {
                        // The program has gone, which the end of its output shows.
                    }
                },
                "controller " + pipe);
        thread.setDaemon(true);
        thread.start();
        return thread;
    }

    private void write() throws IOException, InterruptedException {
        try (OutputStream input = process.getOutputStream()) {
            for (byte[] batch = toWrite.take(); batch.length > 0; batch = toWrite.take()) {
                input.write(batch);
                input.flush();
            }
        }
    }

    /** Passes on each line that is not blank, and cuts one that never ends. */
    private static void split(InputStream stream, Sink sink) throws IOException, InterruptedException {
        var line = new ByteArrayOutputStream();
        var buffer = new byte[1 << 14];
        boolean blank = true;
        for (int count = stream.read(buffer); count >= 0; count = stream.read(buffer)) {
            int from = 0;
            boolean tooLong = line.size() > MOST_LINE_BYTES;
            for (int at = 0; at < count; at++) {
                blank &= buffer[at] >= 0 && buffer[at] <= ' ';
                if (buffer[at] == '\n' || tooLong) {
                    tooLong = false;
                    line.write(buffer, from, at - from);
                    if (!blank) {
                        sink.accept(line.toByteArray());
                    }
                    line.reset();
                    from = at + 1;
                    blank = true;
                }
            }
            line.write(buffer, from, count - from);
        }
        if (!blank) {
            sink.accept(line.toByteArray());
        }
    }

    private void noteError(byte[] bytes) {
        String line = new String(bytes, UTF_8).stripTrailing();
        log.accept(line);
        synchronized (tail) {
            tail.add(line);
            if (tail.size() > ProgramJson.TAIL_LINES) {
                tail.remove();
            }
        }
    }

    @Override
    public void ask(List<Observation> observations) {
        byte[] extra = asked.isEmpty() && startup.over() ? lines.peek() : null;
        if (extra != null && extra.length > 0) {
            throw failure(
                    observations.get(0),
                    ProgramJson.refusal(extra, "it had not been asked. Write one line for each observation"));
        }
        var batch = new ByteArrayOutputStream(observations.size() << 10);
        for (Observation observation : observations) {
            batch.writeBytes(startup.unpacks() ? packer.line(observation) : ProgramJson.write(observation));
            batch.write('\n');
        }
        boolean awaited = startup.unpacks() && asked.isEmpty();
        asked.addAll(observations);
        if (awaited && batch.size() <= MOST_DIRECT_BYTES) {
            writeNow(batch);
        } else {
            toWrite.add(batch.toByteArray());
        }
    }

    private void writeNow(ByteArrayOutputStream batch) {
        try {
            batch.writeTo(process.getOutputStream());
            process.getOutputStream().flush();
        } catch (IOException e) {
            // The program has gone, which the end of its output shows.
        }
    }

    @Override
    public @Nullable Answer next(long waitMicros) throws InterruptedException {
        byte[] line = lines.poll(waitMicros, TimeUnit.MICROSECONDS);
        if (!startup.over() && startup.swallows(line, log)) {
            return null;
        }
        line = startup.orFirstStray(line);
        if (line == null) {
            return null;
        }
        Observation question = asked.remove();
        if (line.length == 0) {
            Thread.sleep(SIGNAL_LEAD_MS);
            throw failure(
                    question,
                    process.waitFor(EXIT_MS, TimeUnit.MILLISECONDS)
                            ? "ended with status " + process.exitValue() + " instead of answering"
                            : "closed its standard output instead of answering");
        }
        try {
            Command command = ProgramJson.read(line);
            if ((command.round() != null && command.round() != question.round())
                    || (command.vehicle() != null && !command.vehicle().equals(question.vehicle()))) {
                throw new IllegalArgumentException("round " + question.round() + " of " + question.vehicle()
                        + " was next. Answer each observation once, in order");
            }
            return new Answer(question, command);
        } catch (IllegalArgumentException e) {
            throw failure(question, ProgramJson.refusal(line, e));
        }
    }

    @Override
    public @Nullable Observation unanswered() {
        return asked.peek();
    }

    @Override
    public String advice() {
        byte[] stray = startup.orFirstStray(null);
        return stray == null
                ? "It must end each command with a newline and flush its output"
                : "It " + ProgramJson.refusal(stray, "that is no JSON object");
    }

    @Override
    public RunFailure failure(Observation about, String did) {
        // It writes the answers that it holds before it raises, but not if it hangs or is killed.
        boolean mayBeLater = reused
                && startup.unpacks()
                && !asked.isEmpty()
                && lines.isEmpty()
                && (process.isAlive() ? about.equals(asked.peek()) : process.exitValue() != 1);
        failed = true;
        close();
        synchronized (tail) {
            return new RunFailure(ProgramRouter.describeFault(about, program.command(), did)
                    + (mayBeLater
                            ? " In a study the fault may lie with a later vehicle of that round, which v2x run would name."
                            : "")
                    + (tail.isEmpty()
                            ? " It wrote nothing to standard error."
                            : "\nIts standard error ends:" + ProgramJson.lastLines(List.copyOf(tail))));
        }
    }

    /** Whether another run can have it. It then forgets this run's error output. */
    boolean reusable() {
        synchronized (tail) {
            tail.clear();
        }
        reused = true;
        return !failed && asked.isEmpty() && lines.isEmpty() && process.isAlive();
    }

    /** Closes its input, which asks it to end, and then makes sure of that. */
    @Override
    public void close() {
        List<ProcessHandle> descendants = process.descendants().toList();
        toWrite.add(END);
        try {
            // Through the handle, so that the pipes stay open. The Python package answers with where it hangs.
            if (!process.waitFor(failed || !asked.isEmpty() ? SIGNAL_LEAD_MS : EXIT_MS, TimeUnit.MILLISECONDS)
                    && process.toHandle().destroy()) {
                process.waitFor(SIGNAL_LEAD_MS, TimeUnit.MILLISECONDS);
            }
            process.toHandle().destroyForcibly();
            descendants.forEach(ProcessHandle::destroyForcibly);
            errorReader.join(EXIT_MS);
        } catch (InterruptedException e) {
            process.destroyForcibly();
            descendants.forEach(ProcessHandle::destroyForcibly);
            Thread.currentThread().interrupt();
        }
        lines.clear();
        outputReader.interrupt();
    }
}
