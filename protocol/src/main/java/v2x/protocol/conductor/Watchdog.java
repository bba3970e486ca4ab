package v2x.protocol.conductor;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import v2x.input.config.ConfigEncoder;
import v2x.protocol.EmuMessage;
import v2x.protocol.transport.ConductorClient;
import v2x.protocol.transport.Transport;

/** Decides when a process has been silent, or the run has stood still, for too long. So nothing hangs. */
final class Watchdog {
    /** How long to wait for the monitor's files after a failure, when it shows no sign of life. */
    private static final long CLOSE_SILENCE_MS = 2500;

    /** One heartbeat may be late. */
    private static final long USUAL_SILENCE_MS = 2 * ConductorClient.HEARTBEAT_MS;

    /** Why the run must end. {@code blamed} is empty if the broker is the likelier cause. */
    record Alarm(String cause, List<String> blamed) {}

    private final Transport transport;
    private final ProcessRegistry registry;
    private final long timeoutMs;
    private final String during;
    private long movedAtMs;

    Watchdog(Transport transport, ProcessRegistry registry, Duration timeout) {
        this.transport = transport;
        this.registry = registry;
        timeoutMs = timeout.toMillis();
        during = " for " + ConfigEncoder.format(timeout) + ".";
    }

    /** The run has got further, or has a good reason to wait. */
    void moved(long nowMs) {
        movedAtMs = nowMs;
    }

    /** The hosts whose silence is their own: while the monitor is heard, the broker works. */
    List<RemoteProcess> deadHosts(long nowMs) {
        return nowMs - monitor().heardAtMs > USUAL_SILENCE_MS ? List.of() : silent(registry.hosts(), nowMs, timeoutMs);
    }

    String silenceCause(RemoteProcess host) {
        return "nothing was heard from " + registry.describe(host) + during;
    }

    /** Gives up on whoever is silent, if anybody has been for too long. */
    @Nullable
    Alarm whileRunning(LockStepBarrier rounds, long nowMs) {
        List<RemoteProcess> living =
                registry.all().stream().filter(process -> !process.gone).toList();
        if (!silent(living, nowMs, timeoutMs).isEmpty()) {
            List<RemoteProcess> silent = silent(living, nowMs, timeoutMs - USUAL_SILENCE_MS);
            silent.forEach(process -> process.gone = true);
            boolean everybody = silent.size() == living.size();
            String who = everybody
                    ? "any process, so the broker may have stopped,"
                    : ProcessRegistry.some(
                            silent.stream().map(registry::describe).toList());
            return new Alarm(
                    transport
                            .outage()
                            .map(outage -> outage + during)
                            .orElse("nothing was heard from " + who + during
                                    + " If that is only slowness, raise --node-timeout."),
                    everybody
                            ? List.of()
                            : silent.stream().map(process -> process.name).toList());
        }
        if (!silent(living, nowMs, USUAL_SILENCE_MS).isEmpty()) {
            moved(nowMs); // somebody is slow or away, which explains a standstill
        }
        return nowMs - movedAtMs <= timeoutMs
                ? null
                : new Alarm(
                        "all processes are connected, but " + rounds.waitingFor()
                                + ". The broker's ACL or its limit on message size may refuse it; see the broker's"
                                + " log.",
                        List.of());
    }

    /** Why to wait no longer for the monitor's files. A run that has {@code finished} is worth more patience. */
    Optional<String> whileClosing(boolean finished, long nowMs) {
        boolean overdue = nowMs - monitor().heardAtMs > (finished ? timeoutMs : CLOSE_SILENCE_MS)
                || nowMs - movedAtMs > 3 * timeoutMs;
        return overdue
                ? Optional.of(transport.outage().orElse("the monitor has not confirmed its files") + during)
                : Optional.empty();
    }

    private RemoteProcess monitor() {
        return requireNonNull(registry.named(EmuMessage.MONITOR));
    }

    private static List<RemoteProcess> silent(List<RemoteProcess> processes, long nowMs, long forMs) {
        return processes.stream()
                .filter(process -> !process.gone && nowMs - process.heardAtMs > forMs)
                .toList();
    }
}
