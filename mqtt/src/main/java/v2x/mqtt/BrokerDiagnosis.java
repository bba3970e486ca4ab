package v2x.mqtt;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import v2x.mqtt.EchoProbe.EchoOutcome;
import v2x.mqtt.socket.RawMessage;
import v2x.network.transport.RunFailure;

/** Tries on a broker all that a run needs of it, and says in words what would stop or slow one. */
public final class BrokerDiagnosis {
    public enum Effect {
        NONE,
        SLOWS,
        STOPS
    }

    /** {@code text} is one or more whole sentences. */
    public record BrokerFinding(String subject, Effect effect, String text) {}

    private static final int ROUND_TRIPS = 15;
    private static final long ROUND_TRIPS_NANOS = 1_500_000_000;
    private static final long QUIET_MICROS = 300_000;

    /** From here on, a round of 100 ms spends a tenth of that on the network. */
    private static final double SLOW_ROUND_TRIP_MS = 5;

    private final MqttTransport transport;
    private final EchoProbe probe;
    private final Consumer<BrokerFinding> report;

    private BrokerDiagnosis(MqttTransport transport, Consumer<BrokerFinding> report) {
        this.transport = transport;
        this.report = report;
        probe = new EchoProbe(transport);
    }

    /** Reports each finding as it is made. What cannot be tried after a failure is left out. */
    public static void run(
            BrokerAddress broker, String run, List<TopicBranch> branches, Consumer<BrokerFinding> report) {
        try (var transport = MqttTransport.connect(broker, run, "check", () -> false)) {
            new BrokerDiagnosis(transport, report).tryAll(branches);
        } catch (RunFailure e) {
            report.accept(new BrokerFinding("connection", Effect.STOPS, sentence(e)));
        }
    }

    private static String sentence(RunFailure failure) {
        return sentence(String.valueOf(failure.getMessage()));
    }

    private static String sentence(String text) {
        return text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1);
    }

    private void say(String subject, Effect effect, String text) {
        report.accept(new BrokerFinding(subject, effect, text));
    }

    private void tryAll(List<TopicBranch> branches) {
        BrokerAddress broker = transport.broker();
        say("login", Effect.NONE, "It admits " + broker.user() + ".");
        say(
                "TLS",
                Effect.NONE,
                broker.tls()
                        ? "Its certificate is trusted, and names " + broker.host() + "."
                        : broker.password() == null || broker.onLoopback()
                                ? "Not in use."
                                : "Not in use, so the password crosses the network as plain text.");
        TopicBranch open = tryPermissions(branches);
        if (open == null) {
            return;
        }
        say(
                "dots",
                Effect.NONE,
                transport.broker().limits().keepsDots()
                        ? "A topic with a dot arrives unchanged."
                        : "It changes or refuses a topic with a dot, so a run writes each dot as %2E.");
        tryRoundTrips(open);
        tryPackets(open);
        tryRetained(open);
    }

    /** Returns a branch in which the other tests can be made. */
    private @Nullable TopicBranch tryPermissions(List<TopicBranch> branches) {
        TopicBranch first = branches.get(0);
        EchoOutcome ofFirst = BrokerChecks.learnDots(transport, first);
        boolean firstOpen = ofFirst == EchoOutcome.ECHOED;
        if (!firstOpen) {
            say("permissions", Effect.STOPS, sentence(BrokerChecks.refusal(transport, first.prefix() + "#", ofFirst)));
        }
        List<TopicBranch> rest = branches.subList(firstOpen ? 0 : 1, branches.size());
        // Users' scripts read the real topics outside emu/, so those are tried only if their branch fails.
        List<String> tried = rest.stream()
                .map(branch -> branch.prefix().startsWith("emu/") ? branch.example() : branch.probeTopic())
                .toList();
        List<EchoOutcome> together = probe.sendTogether(tried, 0);
        var open = new ArrayList<TopicBranch>();
        for (int i = 0; i < rest.size(); i++) {
            String topic = rest.get(i).example();
            EchoOutcome outcome = BrokerChecks.isOwn(together.get(i)) ? together.get(i) : probe.send(tried.get(i), 0);
            if (outcome != EchoOutcome.ECHOED && !tried.get(i).equals(topic)) {
                outcome = probe.send(topic, 0);
            }
            if (outcome == EchoOutcome.ECHOED) {
                open.add(rest.get(i));
            } else {
                say("permissions", Effect.STOPS, sentence(BrokerChecks.refusal(transport, topic, outcome)));
            }
        }
        if (open.size() == branches.size()) {
            say(
                    "permissions",
                    Effect.NONE,
                    "Messages come back on all " + open.size() + " topics tried under " + transport.onBroker("") + ".");
        }
        if (firstOpen) {
            return first;
        }
        return open.isEmpty() || BrokerChecks.learnDots(transport, open.get(0)) != EchoOutcome.ECHOED
                ? null
                : open.get(0);
    }

    private void tryRoundTrips(TopicBranch branch) {
        String topic = branch.probeTopic();
        transport.subscribe(List.of(topic));
        var timesMs = new double[ROUND_TRIPS];
        int done = 0;
        for (long firstNanos = System.nanoTime();
                done < ROUND_TRIPS && (done < 3 || System.nanoTime() - firstNanos < ROUND_TRIPS_NANOS);
                done++) {
            byte[] payload = EchoProbe.payload(UUID.randomUUID().toString(), 0);
            long startNanos = System.nanoTime();
            transport.queueUnchecked(topic, payload);
            RawMessage echo;
            do {
                echo = EchoProbe.next(transport, 2_000_000);
            } while (echo != null && !Arrays.equals(echo.payload(), payload));
            timesMs[done] = (System.nanoTime() - startNanos) / 1e6;
        }
        transport.unsubscribe(List.of(topic));
        Arrays.sort(timesMs, 0, done);
        double medianMs = timesMs[done / 2];
        boolean slow = medianMs >= SLOW_ROUND_TRIP_MS;
        // A round takes a report to the conductor and a step back, each through the broker.
        String cost = slow
                ? String.format(
                        Locale.ROOT,
                        " That holds lock-step to about %.0f rounds a second. A nearer broker is faster.",
                        Math.max(1, 1000 / (2 * medianMs)))
                : "";
        say(
                "round trip",
                slow ? Effect.SLOWS : Effect.NONE,
                String.format(Locale.ROOT, "%.2f ms, the median of %d.", medianMs, done) + cost);
        NagleProbe.warning(transport, branch.probeTopic())
                .ifPresent(warning -> say("bursts", Effect.SLOWS, sentence(warning)));
    }

    private void tryPackets(TopicBranch branch) {
        try {
            BrokerChecks.learnPacketLimit(transport, branch, Duration.ofSeconds(2));
        } catch (RunFailure e) {
            say("packet size", Effect.STOPS, sentence(e));
            return;
        }
        BrokerLimits limits = transport.broker().limits();
        say(
                "packet size",
                BrokerChecks.packetWarning(transport).isPresent() || (limits.limitsPackets() && !limits.largerRefused())
                        ? Effect.SLOWS
                        : Effect.NONE,
                limits.limitsPackets()
                        ? "It " + limits.describePackets() + ". Larger messages travel in parts."
                        : "It carries 256 KB, the most that a run sends at once.");
    }

    private void tryRetained(TopicBranch branch) {
        String topic = branch.probeTopic();
        int hangUps = transport.hangUps();
        boolean kept = false;
        transport.retain(topic, EchoProbe.payload(UUID.randomUUID().toString(), 0));
        try {
            // Some brokers store it only a moment after they have confirmed it.
            for (int tries = 0; tries < 2 && !kept && transport.hangUps() == hangUps; tries++) {
                kept = retainedUnder(topic) > 0;
            }
        } finally {
            transport.retain(topic, new byte[0]);
        }
        long old = kept ? retainedUnder("#") : 0;
        say(
                "retained",
                Effect.NONE,
                (kept ? "It keeps retained messages." : "It keeps no retained message of this user.")
                        + " A run needs none."
                        + (old == 0 ? "" : " It holds " + old + " under this run's name, which would count as junk."));
    }

    /** Under a wildcard, test messages do not count. */
    private long retainedUnder(String filter) {
        long count = 0;
        try {
            transport.subscribe(List.of(filter));
            long untilNanos = System.nanoTime() + QUIET_MICROS * 1000;
            while (System.nanoTime() - untilNanos < 0) {
                RawMessage message = EchoProbe.next(transport, QUIET_MICROS / 10);
                if (message != null && message.retained()) {
                    if (!filter.equals("#")) {
                        return 1;
                    }
                    count += EchoProbe.isProbe(message.payload()) ? 0 : 1;
                }
            }
        } catch (RunFailure wildcardRefused) {
            // A run does without it too.
        } finally {
            transport.unsubscribe(List.of(filter));
        }
        return count;
    }
}
