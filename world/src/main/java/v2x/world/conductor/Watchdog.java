package v2x.world.conductor;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import v2x.core.config.Encoder;
import v2x.network.protocol.Attendant;
import v2x.network.protocol.Emu;
import v2x.network.transport.Transport;

/** Decides when a process has been silent, or the run has stood still, for too long. So nothing hangs. */
final class Watchdog {
    /** How long to wait for the monitor's files after a failure, when it shows no sign of life. */
    private static final long CLOSE_SILENCE_MS = 2500;

    /** One heartbeat may be late. */
    private static final long USUAL_SILENCE_MS = 2 * Attendant.HEARTBEAT_MS;

    /** Why the run must end. {@code blamed} is empty if the broker is the likelier cause. */
    record Alarm(String cause, List<String> blamed) {}

    private final Transport transport;
    private final Crew crew;
    private final long timeoutMs;
    private final String during;
    private long movedAtMs;

    Watchdog(Transport transport, Crew crew, Duration timeout) {
        this.transport = transport;
        this.crew = crew;
        timeoutMs = timeout.toMillis();
        during = " for " + Encoder.format(timeout) + ".";
    }

    /** The run has got further, or has a good reason to wait. */
    void moved(long nowMs) {
        movedAtMs = nowMs;
    }

    /** The hosts whose silence is their own: while the monitor is heard, the broker works. */
    List<Peer> deadHosts(long nowMs) {
        return nowMs - monitor().heardAtMs > USUAL_SILENCE_MS ? List.of() : silent(crew.hosts(), nowMs, timeoutMs);
    }

    String obituary(Peer host) {
        return "nothing was heard from " + crew.describe(host) + during;
    }

    /** Gives up on whoever is silent, if anybody has been for too long. */
    @Nullable
    Alarm whileRunning(LockStep rounds, long nowMs) {
        List<Peer> living = crew.all().stream().filter(peer -> !peer.gone).toList();
        if (!silent(living, nowMs, timeoutMs).isEmpty()) {
            List<Peer> silent = silent(living, nowMs, timeoutMs - USUAL_SILENCE_MS);
            silent.forEach(peer -> peer.gone = true);
            boolean everybody = silent.size() == living.size();
            String who = everybody
                    ? "any process, so the broker may have stopped,"
                    : Crew.some(silent.stream().map(crew::describe).toList());
            return new Alarm(
                    transport
                            .outage()
                            .map(outage -> outage + during)
                            .orElse("nothing was heard from " + who + during
                                    + " If that is only slowness, raise --node-timeout."),
                    everybody
                            ? List.of()
                            : silent.stream().map(peer -> peer.name).toList());
        }
        if (!silent(living, nowMs, USUAL_SILENCE_MS).isEmpty()) {
            moved(nowMs); // somebody is slow or away, which explains a standstill
        }
        return nowMs - movedAtMs <= timeoutMs
                ? null
                : new Alarm(
                        "all processes are connected, but " + rounds.holdUp()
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

    private Peer monitor() {
        return requireNonNull(crew.named(Emu.MONITOR));
    }

    private static List<Peer> silent(List<Peer> peers, long nowMs, long forMs) {
        return peers.stream()
                .filter(peer -> !peer.gone && nowMs - peer.heardAtMs > forMs)
                .toList();
    }
}
