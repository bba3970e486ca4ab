package v2x.mqtt;

import static java.util.Objects.requireNonNull;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import v2x.core.InputException;
import v2x.network.protocol.Status;
import v2x.network.transport.RunFailure;
import v2x.protocol.EmuMessage;
import v2x.protocol.transport.Envelope;
import v2x.protocol.transport.Participant;

/** Drives one participant from an MQTT connection until it ends. */
public final class EventLoop {
    private static final long TIME_STEP_MS = 20;
    private static final long WAITING_STEP_MS = 100;

    /** A longer pause means that this process was held up, which must not count as the silence of others. */
    private static final long LONGEST_STEP_NANOS = 1_000_000_000;

    private final Queue<Consumer<Participant>> tasks = new ConcurrentLinkedQueue<>();
    private volatile boolean stopping;
    private long lastNanos;
    private long clockNanos;
    private long timedAtMs;

    /** Passes a reason to stop to the participant. Any thread may call this, before or during {@link #run}. */
    public void stop(Status status, String cause) {
        stopping = true;
        tasks.add(participant -> participant.stop(status, cause));
    }

    /** Has the loop's thread run a task. Any thread may call this. */
    public void post(Runnable task) {
        tasks.add(participant -> task.run());
    }

    public boolean stopping() {
        return stopping;
    }

    /** Call it once. {@code log} gets the stack trace of anything unexpected. */
    public EmuMessage.End run(MqttTransport transport, Participant participant, Consumer<Throwable> log) {
        lastNanos = System.nanoTime();
        participant.start(0);
        while (participant.end() == null) {
            try {
                runOnce(transport, participant);
            } catch (InterruptedException e) {
                participant.stop(Status.INTERRUPTED, "interrupted.");
            } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
                if (!(e instanceof RunFailure || e instanceof InputException)) {
                    log.accept(e);
                }
                participant.stop(Status.FAILED, RunFailure.describe(e));
            }
        }
        return requireNonNull(participant.end());
    }

    /** The loop's body is a method, which the JVM compiles far sooner than a loop that it is still in. */
    private void runOnce(MqttTransport transport, Participant participant) throws InterruptedException {
        long stepMs = participant.onlyWaits() ? WAITING_STEP_MS : TIME_STEP_MS;
        Envelope envelope = transport.poll(Math.min(stepMs * 1000, participant.untilDueNanos() / 1000));
        long wallNanos = System.nanoTime();
        clockNanos += Math.min(wallNanos - lastNanos, LONGEST_STEP_NANOS);
        lastNanos = wallNanos;
        long nowMs = clockNanos / 1_000_000;
        for (Consumer<Participant> task = tasks.poll(); task != null; task = tasks.poll()) {
            task.accept(participant);
        }
        if (envelope != null && participant.end() == null) {
            participant.onMessage(envelope, nowMs);
        }
        if ((nowMs - timedAtMs >= stepMs || participant.untilDueNanos() <= 0) && participant.end() == null) {
            timedAtMs = nowMs;
            participant.onTime(nowMs);
        }
    }
}
