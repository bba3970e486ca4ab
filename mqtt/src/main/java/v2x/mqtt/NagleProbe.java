package v2x.mqtt;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import v2x.mqtt.socket.RawMessage;

/** Notices a broker that leaves Nagle's algorithm on, which holds lock-step to about twenty rounds a second. */
public final class NagleProbe {

    private static final int TRIALS = 9;
    private static final byte[] PROBE = EchoProbe.payload(UUID.randomUUID().toString(), 0);

    /** Few, and sent in one write, so that a busy machine takes no longer over them than over one. */
    private static final int BURST = 4;

    /** Well above scheduling noise, and below the 40 ms of a delayed acknowledgement. */
    private static final long STALL_NANOS = 25_000_000;

    private NagleProbe() {}

    /** What to tell the user, if the broker stalls. */
    public static Optional<String> warning(MqttTransport transport) {
        return warning(transport, TopicBranch.TO_ALL.probeTopic());
    }

    static Optional<String> warning(MqttTransport transport, String topic) {
        try {
            if (stalls(transport, topic)) {
                return Optional.of("the broker holds small messages back (Nagle's algorithm), which slows lock-step to"
                        + " about 20 rounds a second. In Mosquitto's configuration, add set_tcp_nodelay true.");
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return Optional.empty();
    }

    /** Whether a burst of small messages comes back much later than a single one. */
    private static boolean stalls(MqttTransport transport, String topic) throws InterruptedException {
        transport.subscribe(List.of(topic));
        var extraNanos = new long[TRIALS];
        for (int trial = 0; trial < TRIALS; trial++) {
            long singleNanos = echoNanos(transport, topic, 1);
            if (singleNanos < 0) {
                break;
            }
            extraNanos[trial] = echoNanos(transport, topic, BURST) - singleNanos;
        }
        transport.unsubscribe(List.of(topic));
        Arrays.sort(extraNanos);
        return extraNanos[TRIALS / 4] > STALL_NANOS;
    }

    /** The time until all are back, or -1 if they do not come. */
    private static long echoNanos(MqttTransport transport, String topic, int messages) throws InterruptedException {
        long startNanos = System.nanoTime();
        for (int i = 0; i < messages; i++) {
            transport.queueUnchecked(topic, PROBE);
        }
        for (int back = 0; back < messages; ) {
            RawMessage echo = transport.arrival(1_000_000);
            if (echo == null) {
                return -1;
            }
            back += Arrays.equals(echo.payload(), PROBE) ? 1 : 0;
        }
        return System.nanoTime() - startNanos;
    }
}
