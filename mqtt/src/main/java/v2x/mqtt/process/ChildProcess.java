package v2x.mqtt.process;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import v2x.core.InputException;
import v2x.input.config.PluginJars;
import v2x.mqtt.EventLoop;
import v2x.mqtt.MqttTransport;
import v2x.mqtt.TopicProofs;
import v2x.network.protocol.Status;
import v2x.network.transport.RunFailure;
import v2x.protocol.EmuMessage;
import v2x.protocol.transport.Participant;
import v2x.protocol.transport.Transport;

/** Runs a host or monitor that {@code v2x run} started. Its standard error is its log. */
public final class ChildProcess {
    /** Ctrl-C reaches the whole process group. The conductor gets this long to end the run in good order. */
    private static final long SIGNAL_GRACE_S = 4;

    private ChildProcess() {}

    /** Runs the participant, then {@code cleanUp}, and exits with the participant's status. */
    public static void run(
            ChildArguments launch, String name, Function<Transport, Participant> role, Runnable cleanUp) {
        PluginJars.inherit(System.getenv());
        var loop = new EventLoop();
        var finished = new CountDownLatch(1);
        Runtime.getRuntime().addShutdownHook(new Thread(() -> awaitEndAfterSignal(loop, finished)));
        watchParent(loop);
        EmuMessage.End end;
        log(name + " is process " + ProcessHandle.current().pid() + " of run " + launch.run() + " on "
                + launch.broker());
        long giveUpNanos = System.nanoTime() + launch.startTimeoutMs() * 1_000_000;
        try (var transport = MqttTransport.connect(
                launch.broker(), launch.run(), name, () -> !loop.stopping() && System.nanoTime() < giveUpNanos)) {
            log("connected");
            end = loop.run(
                    transport,
                    role.apply(launch.provesTopics() ? new TopicProofs(transport) : transport),
                    problem -> problem.printStackTrace(System.err));
        } catch (RunFailure | InputException e) {
            end = new EmuMessage.End(Status.FAILED, e.getMessage());
        }
        log(end.status().word() + (end.cause() == null ? "" : ": " + end.cause()));
        cleanUp.run();
        finished.countDown();
        System.exit(end.status().exitCode());
    }

    public static void log(String line) {
        byte[] bytes =
                (Instant.ofEpochMilli(System.currentTimeMillis()) + " " + line + "\n").getBytes(StandardCharsets.UTF_8);
        System.err.write(bytes, 0, bytes.length);
    }

    private static void awaitEndAfterSignal(EventLoop loop, CountDownLatch finished) {
        try {
            if (!finished.await(SIGNAL_GRACE_S, TimeUnit.SECONDS)) {
                loop.stop(Status.INTERRUPTED, "it was told to stop by a signal.");
                if (!finished.await(SIGNAL_GRACE_S, TimeUnit.SECONDS)) {
                    log("stopped by a signal");
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** The parent holds our standard input open, so its exit shows at once, even after kill -9. */
    private static void watchParent(EventLoop loop) {
        var watcher = new Thread(() -> {
            try {
                System.in.transferTo(OutputStream.nullOutputStream());
            } catch (IOException e) {
                log("lost the pipe to the conductor: " + e.getMessage());
            }
            loop.stop(Status.FAILED, "the conductor has gone.");
            LockSupport.parkNanos(TimeUnit.SECONDS.toNanos(2 * SIGNAL_GRACE_S));
            ProcessHandle.current().descendants().forEach(ProcessHandle::destroyForcibly);
            Runtime.getRuntime().halt(Status.FAILED.exitCode()); // a controller that hangs must not outlive its run
        });
        watcher.setDaemon(true);
        watcher.start();
    }
}
