package v2x.mqtt;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import v2x.mqtt.EchoProbe.EchoOutcome;
import v2x.mqtt.codec.MessageFragments;
import v2x.network.transport.RunFailure;
import v2x.protocol.EmuMessage;
import v2x.protocol.HostClaim;
import v2x.protocol.Version;
import v2x.protocol.transport.ConductorClient;
import v2x.protocol.transport.Envelope;

/** What a process checks on somebody else's broker before it takes part in a run. */
public final class BrokerChecks {
    private static final long REPEAT_MICROS = 250_000;
    private static final int ALWAYS_TRIED_BYTES = 16 * 1024;
    private static final int MANAGED_PACKET_BYTES = 128 * 1024;

    /** Room for the largest part, on the longest topic. */
    private static final int MOST_PACKET_BYTES = MessageFragments.MOST_BYTES + 4096;

    private BrokerChecks() {}

    /**
     * Fails unless messages come back in each branch, since an ACL would otherwise show only as a timeout. Then the
     * transport keeps within the broker's {@link BrokerLimits}, which are found in the first branch.
     */
    public static void adapt(MqttTransport transport, List<TopicBranch> branches) {
        TopicBranch first = branches.get(0);
        EchoOutcome outcome = learnDots(transport, first);
        if (outcome != EchoOutcome.ECHOED) {
            throw refusal(transport, first.prefix() + "#", outcome);
        }
        requireTopics(transport, branches.subList(1, branches.size()));
        learnPacketLimit(transport, first, Duration.ofSeconds(1));
    }

    /** Fails unless messages come back in each branch. */
    public static void requireTopics(MqttTransport transport, List<TopicBranch> branches) {
        if (branches.isEmpty()) {
            return;
        }
        var probe = new EchoProbe(transport);
        List<EchoOutcome> together = probe.sendTogether(
                branches.stream().map(TopicBranch::probeTopic).toList(), 0);
        for (int i = 0; i < branches.size(); i++) {
            TopicBranch branch = branches.get(i);
            EchoOutcome outcome = isOwn(together.get(i)) ? together.get(i) : probe.send(branch.probeTopic(), 0);
            // An ACL may list single topics. Others listen to a real one, so it is tried last.
            if (outcome != EchoOutcome.ECHOED && probe.send(branch.example(), 0) != EchoOutcome.ECHOED) {
                throw refusal(transport, branch.prefix() + "#", outcome);
            }
        }
    }

    /** Fails if the broker is at work but refuses this one topic. An outage is the watchdog's matter. */
    static void requireTopic(MqttTransport transport, String topic) {
        EchoOutcome outcome;
        try {
            outcome = new EchoProbe(transport).send(topic, 0);
        } catch (RunFailure outage) {
            return;
        }
        if (outcome != EchoOutcome.ECHOED && outcome != EchoOutcome.HUNG_UP) {
            throw refusal(transport, topic, outcome);
        }
    }

    /** Whether no other topic that was tried together with this one can have caused it. */
    static boolean isOwn(EchoOutcome outcome) {
        return outcome != EchoOutcome.HUNG_UP && outcome != EchoOutcome.SUBSCRIPTION_REFUSED;
    }

    /** Has the transport escape dots if only that gets them through, and says what became of the last test message. */
    static EchoOutcome learnDots(MqttTransport transport, TopicBranch branch) {
        var probe = new EchoProbe(transport);
        String topic = branch.probeTopic() + ".dot";
        EchoOutcome plain = probe.send(topic);
        if (plain == EchoOutcome.ECHOED || plain == EchoOutcome.DROPPED) {
            return plain;
        }
        BrokerLimits before = transport.broker().limits();
        transport.keepWithin(new BrokerLimits(false, before.packetBytes(), before.largerRefused()));
        EchoOutcome escaped = probe.send(topic, 0);
        if (escaped != EchoOutcome.ECHOED) {
            transport.keepWithin(before);
        }
        return escaped;
    }

    /**
     * Sends ever larger packets, since MQTT 3.1.1 announces no limit. Fails if a run cannot keep within it. On a slow
     * link it stops once its {@code patience} is used up.
     */
    static void learnPacketLimit(MqttTransport transport, TopicBranch branch, Duration patience) {
        long untilNanos = System.nanoTime() + patience.toNanos();
        boolean keepsDots = transport.broker().limits().keepsDots();
        var probe = new EchoProbe(transport);
        String topic = branch.probeTopic();
        int passedBytes = 0;
        for (int bytes = 1024; passedBytes < MOST_PACKET_BYTES; bytes *= 2) {
            if (passedBytes >= ALWAYS_TRIED_BYTES && System.nanoTime() - untilNanos > 0) {
                transport.keepWithin(new BrokerLimits(keepsDots, passedBytes, false));
                return;
            }
            int tried = bytes > MessageFragments.MOST_BYTES ? MOST_PACKET_BYTES : bytes;
            // A limit that ends the run is confirmed, since the broker may just have restarted.
            if (probe.send(topic, tried) != EchoOutcome.ECHOED
                    && (tried > BrokerLimits.LEAST_PACKET_BYTES || probe.send(topic, tried) != EchoOutcome.ECHOED)) {
                var limits = new BrokerLimits(keepsDots, passedBytes, true);
                if (passedBytes < BrokerLimits.LEAST_PACKET_BYTES) {
                    throw new RunFailure("the broker at " + transport.broker() + " " + limits.describePackets()
                            + ", and a run needs " + BrokerLimits.LEAST_PACKET_BYTES / 1024
                            + " KB. Raise it: in Mosquitto, max_packet_size or message_size_limit.");
                }
                transport.keepWithin(limits);
                return;
            }
            passedBytes = tried;
        }
    }

    /** What to tell the user, if the limit is below the usual one of managed brokers. */
    public static Optional<String> packetWarning(MqttTransport transport) {
        BrokerLimits limits = transport.broker().limits();
        return !limits.largerRefused() || limits.packetBytes() >= MANAGED_PACKET_BYTES
                ? Optional.empty()
                : Optional.of("the broker " + limits.describePackets()
                        + ". Larger messages travel in parts, which is slower, and which other clients cannot read.");
    }

    static RunFailure refusal(MqttTransport transport, String filter, EchoOutcome outcome) {
        String topic = transport.onBroker(filter);
        return switch (outcome) {
            case SUBSCRIPTION_REFUSED -> transport.aclRefusal("subscribe to " + topic);
            case HUNG_UP ->
                new RunFailure("the broker at " + transport.broker() + " hangs up on messages to " + topic
                        + ". Check that its ACL lets " + transport.broker().user() + " publish and read there.");
            case TOPIC_CHANGED ->
                new RunFailure("the broker at " + transport.broker() + " delivers messages to " + topic
                        + " under another topic. Turn off its rewriting of topics under v2x/.");
            case DROPPED, ECHOED -> transport.aclRefusal("publish and read " + topic);
        };
    }

    /**
     * Fails if another conductor has this run's name, since either could end the other's run. Of several that start
     * together, the one with the least random id goes on. Start the conductor soon after, so that its heartbeat is heard.
     */
    public static void requireNoConductor(MqttTransport transport, String run) {
        var own = new EmuMessage.Hello(
                UUID.randomUUID().toString(),
                Version.WITH_PROTOCOL,
                ProcessHandle.current().pid(),
                HostClaim.NOTHING);
        List<String> filters = List.of(EmuMessage.TO_ALL + "heartbeat", EmuMessage.TO_ALL + "candidate/+");
        transport.subscribe(filters);
        for (long waitedMs = 0; waitedMs <= ConductorClient.HEARTBEAT_MS; waitedMs += REPEAT_MICROS / 1000) {
            transport.send(EmuMessage.TO_ALL + "candidate/", own);
            for (Envelope heard = next(transport); heard != null; heard = next(transport)) {
                if (heard.body() instanceof EmuMessage.Heartbeat
                        || (heard.body() instanceof EmuMessage.Hello other
                                && other.instance().compareTo(own.instance()) < 0)) {
                    throw new RunFailure("a conductor of the run " + run
                            + " is already running on this broker. Stop it, or use another --run name.");
                }
            }
        }
        // A candidate that has only just come may have a lesser id, and must hear that it is too late.
        transport.send(EmuMessage.TO_ALL, new EmuMessage.Heartbeat(0));
        for (Envelope heard = next(transport); heard != null; heard = next(transport)) {
            if (heard.body() instanceof EmuMessage.Hello) {
                transport.send(EmuMessage.TO_ALL, new EmuMessage.Heartbeat(0));
            }
        }
        transport.unsubscribe(filters);
    }

    private static @Nullable Envelope next(MqttTransport transport) {
        try {
            return transport.poll(REPEAT_MICROS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new RunFailure("it was interrupted.", e);
        }
    }
}
