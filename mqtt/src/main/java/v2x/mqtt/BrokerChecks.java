package v2x.mqtt;

import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import v2x.network.transport.RunFailure;
import v2x.protocol.EmuMessage;
import v2x.protocol.HostClaim;
import v2x.protocol.Version;
import v2x.protocol.transport.ConductorClient;
import v2x.protocol.transport.Envelope;

/** What a process checks on somebody else's broker before it takes part in a run. */
public final class BrokerChecks {
    private static final long REPEAT_MICROS = 250_000;
    private static final int TRIES = 12;

    private BrokerChecks() {}

    /**
     * Fails unless a message under {@code prefix} comes back. In MQTT 3.1.1 a broker has no way to refuse a publication
     * but to drop it or to hang up, so an ACL would otherwise show only as a timeout.
     */
    public static void requireEcho(MqttTransport transport, String run, String prefix) {
        String branch = "v2x/" + run + "/" + prefix + "#";
        String topic = prefix + "probe/" + UUID.randomUUID();
        for (int attempt = 0; attempt < 2; attempt++) {
            boolean connected = true;
            transport.subscribe(List.of(topic));
            for (int i = 0; i < TRIES; i++) {
                transport.publish(topic, new EmuMessage.Heartbeat(0));
                Envelope echo = next(transport);
                if (echo != null && echo.topic().equals(topic)) {
                    transport.unsubscribe(List.of(topic));
                    for (int late = i; late > 0 && echo != null; late--) {
                        echo = next(transport); // or the run would count it as junk
                    }
                    return;
                }
                connected &= transport.outage().isEmpty();
            }
            // The subscription was confirmed, so the broker is at work, and silence is its answer.
            if (connected) {
                throw transport.aclRefusal("publish and read " + branch);
            }
        }
        throw new RunFailure("the broker hangs up on messages to " + branch
                + ". Check that its ACL lets this user publish and read there, and that it still runs.");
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
