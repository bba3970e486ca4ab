package v2x.mqtt.socket;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static java.util.concurrent.TimeUnit.NANOSECONDS;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.net.SocketTimeoutException;
import java.util.Arrays;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.locks.LockSupport;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;

/**
 * Splits a broker's bytes into messages, for the connection's owner, and all other packets, which Paho reads from this
 * stream. While the owner keeps asking for messages it reads the socket itself, which spares each a change of thread.
 * When it is busy, Paho's thread reads instead, so that pings are answered and the broker's queue is drained.
 */
final class MqttPacketReader extends InputStream {
    private static final int CONNACK = 0x20;
    private static final int RETAIN = 1;

    /** An owner that has not polled for twice as long counts as busy. */
    private static final int LONGEST_READ_MS = 100;

    private static final long BUSY_NANOS = MILLISECONDS.toNanos(2 * LONGEST_READ_MS);

    /** An empty message on the topic "-". Paho gets one while messages bypass it, or it would take the broker for dead. */
    private static final byte[] KEEP_ALIVE_MESSAGE = {DirectPublishSocket.PUBLISH, 3, 0, 1, '-'};

    private static final long KEEP_ALIVE_EVERY_NANOS = MILLISECONDS.toNanos(500);

    interface ByteSource {
        /** Returns the number of bytes: 0 if none came in time, and -1 at the end. */
        int read(int timeoutMs, byte[] into, int from) throws IOException;
    }

    private final ByteSource source;
    private final BlockingQueue<RawMessage> arrivals;
    private final BlockingQueue<byte[]> forPaho = new LinkedBlockingQueue<>();
    private volatile long ownerPolledNanos = System.nanoTime() - BUSY_NANOS;
    private volatile boolean inSession;
    private volatile @Nullable IOException failure;

    /** Held by whoever reads the socket. It guards the fields below it. It is fair, or the owner might never get it. */
    private final ReentrantLock reading = new ReentrantLock(true);

    private byte[] bytes = new byte[32 * 1024];
    private int start;
    private int end;
    private long lastKeepAliveNanos = System.nanoTime();

    // For Paho's thread alone.
    private byte[] packet = {};
    private int packetRead;

    MqttPacketReader(ByteSource source, BlockingQueue<RawMessage> arrivals) {
        this.source = source;
        this.arrivals = arrivals;
    }

    /** Whether the broker has accepted the connection, and it has not failed since. */
    boolean inSession() {
        return inSession;
    }

    void endSession() {
        inSession = false;
        leaveReadingToPaho();
    }

    /** The owner is about to wait for Paho, which must therefore read for itself. */
    void leaveReadingToPaho() {
        ownerPolledNanos = System.nanoTime() - BUSY_NANOS;
        forPaho.add(new byte[0]);
    }

    /** Reads whatever has come, unless Paho's thread is reading. */
    void drain() {
        boolean more = inSession;
        while (more && reading.tryLock()) {
            try {
                more = receive(0) && inSession;
            } finally {
                reading.unlock();
            }
        }
    }

    /** The owner's next message, or null if none comes in time. */
    @Nullable
    RawMessage next(long waitNanos) throws InterruptedException {
        long nowNanos = System.nanoTime();
        long untilNanos = nowNanos + waitNanos;
        ownerPolledNanos = nowNanos;
        RawMessage arrival = arrivals.poll();
        while (arrival == null) {
            long leftNanos = untilNanos - nowNanos;
            if (!inSession) {
                leaveReadingToPaho();
                return arrivals.poll(leftNanos, NANOSECONDS);
            }
            // A socket counts whole milliseconds, so the last fraction is slept.
            int timeoutMs = (int) Math.max(0, Math.min(LONGEST_READ_MS, (leftNanos + 50_000) / 1_000_000));
            if (reading.tryLock(leftNanos, NANOSECONDS)) {
                try {
                    if (arrivals.isEmpty() && !receive(timeoutMs) && timeoutMs == 0) {
                        LockSupport.parkNanos(leftNanos);
                    }
                } finally {
                    reading.unlock();
                }
            }
            arrival = arrivals.poll();
            nowNanos = System.nanoTime();
            ownerPolledNanos = nowNanos;
            if (nowNanos - untilNanos >= 0) {
                break;
            }
        }
        return arrival;
    }

    @Override
    public int read() throws IOException {
        while (packetRead == packet.length) {
            packet = nextForPaho();
            packetRead = 0;
        }
        return packet[packetRead++] & 0xff;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        if (length == 0) {
            return 0;
        }
        into[offset] = (byte) read();
        int more = Math.min(length - 1, packet.length - packetRead);
        System.arraycopy(packet, packetRead, into, offset + 1, more);
        packetRead += more;
        return more + 1;
    }

    /** A timeout loses nothing. Paho takes it to see whether it should stop, and reads again. */
    private byte[] nextForPaho() throws IOException {
        try {
            while (true) {
                IOException failed = failure;
                boolean ownerReads = failed == null && System.nanoTime() - ownerPolledNanos < BUSY_NANOS;
                byte[] next = forPaho.poll(ownerReads ? BUSY_NANOS : 0, NANOSECONDS);
                if (next != null) {
                    return next;
                } else if (failed != null) {
                    throw failed;
                } else if (!ownerReads && !readOnPahoThread()) {
                    throw new SocketTimeoutException();
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException();
        }
    }

    private boolean readOnPahoThread() throws InterruptedException {
        reading.lockInterruptibly();
        try {
            return !forPaho.isEmpty() || receive(LONGEST_READ_MS);
        } finally {
            reading.unlock();
        }
    }

    /** Reads once, and dispatches the packets that are then whole. Says whether anything happened. */
    private boolean receive(int timeoutMs) {
        if (start > 0) {
            System.arraycopy(bytes, start, bytes, 0, end - start);
            end -= start;
            start = 0;
        } else if (end == bytes.length) {
            bytes = Arrays.copyOf(bytes, 2 * end);
        }
        try {
            int read = source.read(timeoutMs, bytes, end);
            if (read < 0) {
                throw new EOFException();
            }
            end += read;
            splitPackets();
            return read > 0;
        } catch (IOException e) {
            failure = e;
            endSession();
            return true;
        }
    }

    private void splitPackets() throws IOException {
        while (true) {
            int body = start + 1;
            int length = 0;
            for (int shift = 0, digit = 0x80; digit >= 0x80; shift += 7) {
                if (body >= end) {
                    return;
                } else if (shift > 21) {
                    throw new IOException("the length of a packet is malformed");
                }
                digit = bytes[body++] & 0xff;
                length |= (digit & 0x7f) << shift;
            }
            if (end - body < length) {
                return;
            }
            dispatch(bytes[start] & 0xff, body, length);
            start = body + length;
        }
    }

    private void dispatch(int type, int body, int length) throws IOException {
        if ((type & ~RETAIN) != DirectPublishSocket.PUBLISH) {
            if (type == CONNACK && length == 2 && bytes[body + 1] == 0) {
                inSession = true;
            }
            forPaho.add(Arrays.copyOfRange(bytes, start, body + length));
            return;
        }
        int nameLength = length < 2 ? length : (bytes[body] & 0xff) << 8 | (bytes[body + 1] & 0xff);
        if (2 + nameLength > length) {
            throw new IOException("the topic of a message is malformed");
        }
        arrivals.add(new RawMessage(
                new String(bytes, body + 2, nameLength, UTF_8),
                Arrays.copyOfRange(bytes, body + 2 + nameLength, body + length),
                (type & RETAIN) != 0));
        if (System.nanoTime() - lastKeepAliveNanos > KEEP_ALIVE_EVERY_NANOS) {
            lastKeepAliveNanos = System.nanoTime();
            forPaho.add(KEEP_ALIVE_MESSAGE);
        }
    }
}
