package v2x.mqtt;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import v2x.mqtt.codec.MessageCodec;
import v2x.protocol.EmuMessage;

/** Notices a broker that leaves Nagle's algorithm on, which holds lock-step to about twenty rounds a second. */
public final class NagleProbe {
    private static final String TOPIC = "emu/probe/heartbeat";
    private static final int TRIALS = 9;
    private static final byte[] PROBE = MessageCodec.encode(new EmuMessage.Heartbeat(0));

    /** Few, and sent in one write, so that a busy machine takes no longer over them than over one. */
    private static final int BURST = 4;

    /** Well above scheduling noise, and below the 40 ms of a delayed acknowledgement. */
    private static final long STALL_NANOS = 25_000_000;

    private NagleProbe() {}

    /** What to tell the user, if the broker stalls. */
    public static Optional<String> warning(MqttTransport transport) {
        try {
            if (stalls(transport)) {
                return Optional.of("the broker holds small messages back (Nagle's algorithm), which slows lock-step to"
                        + " about 20 rounds a second. In Mosquitto's configuration, add set_tcp_nodelay true.");
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return Optional.empty();
    }

    /** Whether a burst of small messages comes back much later than a single one. */
    private static boolean stalls(MqttTransport transport) throws InterruptedException {
        transport.subscribe(List.of(TOPIC));
        var extraNanos = new long[TRIALS];
        for (int trial = 0; trial < TRIALS; trial++) {
            long singleNanos = echoNanos(transport, 1);
            if (singleNanos < 0) {
                break;
            }
            extraNanos[trial] = echoNanos(transport, BURST) - singleNanos;
        }
        transport.unsubscribe(List.of(TOPIC));
        Arrays.sort(extraNanos);
        return extraNanos[TRIALS / 4] > STALL_NANOS;
    }

    /** The time until all are back, or -1 if they do not come. */
    private static long echoNanos(MqttTransport transport, int messages) throws InterruptedException {
        long startNanos = System.nanoTime();
        for (int i = 0; i < messages; i++) {
            transport.queue(transport.prefix + TOPIC, PROBE);
        }
        for (int i = 0; i < messages; i++) {
            if (transport.arrival(1_000_000) == null) {
                return -1;
            }
        }
        return System.nanoTime() - startNanos;
    }
}
