package v2x.network.mqtt;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.Socket;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;

/**
 * A socket for Paho that carries PUBLISH packets of QoS 0 past it. Paho keeps the session: connecting, subscribing,
 * pings and reconnecting. Those packets have no state (MQTT 3.1.1, section 3.3), and on Paho's own path each costs
 * several system calls and changes of thread, which is most of the time of a round.
 */
final class ExpressSocket extends Socket {
    private static final int CONNACK = 0x20;
    private static final int PUBLISH = 0x30;
    private static final int RETAIN = 1;
    private static final int BATCH_BYTES = 32 * 1024;
    /** A broker that takes no bytes for this long counts as gone, so that the writer does not hang. */
    private static final long STUCK_NANOS = TimeUnit.SECONDS.toNanos(5);

    /** An empty message on the topic "-". Paho gets one now and then while messages flow, as a sign of the broker's life. */
    private static final byte[] SIGN_OF_LIFE = {PUBLISH, 3, 0, 1, '-'};

    private static final long SIGN_EVERY_NANOS = TimeUnit.MILLISECONDS.toNanos(500);

    /** Gets each message on Paho's reading thread. */
    interface Listener {
        void arrived(String topic, byte[] payload, boolean retained);
    }

    private final Listener listener;
    /** Also the writers' lock. The socket's own monitor must stay free, since closing takes it. */
    private final ByteArrayOutputStream batch = new ByteArrayOutputStream();

    private final InputStream toPaho = new Incoming();
    private final OutputStream fromPaho = new Outgoing();
    private volatile boolean accepted;
    private volatile boolean writing;
    private volatile long writeStartNanos;

    ExpressSocket(Listener listener) {
        this.listener = listener;
    }

    /** Queues a message until {@link #flush}. It is dropped while there is no session. */
    void publish(String topic, byte[] payload) {
        if (!accepted) {
            return;
        }
        byte[] name = topic.getBytes(UTF_8);
        byte[] header = new byte[7];
        int size = 0;
        header[size++] = PUBLISH;
        int rest = 2 + name.length + payload.length;
        for (; rest > 0x7f; rest >>= 7) {
            header[size++] = (byte) (rest | 0x80);
        }
        header[size++] = (byte) rest;
        header[size++] = (byte) (name.length >> 8);
        header[size++] = (byte) name.length;
        synchronized (batch) {
            batch.write(header, 0, size);
            batch.writeBytes(name);
            batch.writeBytes(payload);
            if (batch.size() >= BATCH_BYTES) {
                flush();
            }
        }
    }

    /** Sends what is queued. A failure closes the socket, and Paho then reconnects. */
    void flush() {
        synchronized (batch) {
            if (batch.size() == 0) {
                return;
            }
            writeStartNanos = System.nanoTime();
            writing = true;
            try {
                batch.writeTo(super.getOutputStream());
            } catch (IOException e) {
                abandon();
            } finally {
                writing = false;
                batch.reset();
            }
        }
    }

    private void abandon() {
        accepted = false;
        try {
            close();
        } catch (IOException e) {
            // It is unusable either way.
        }
    }

    @Override
    public InputStream getInputStream() {
        return toPaho;
    }

    @Override
    public OutputStream getOutputStream() {
        return fromPaho;
    }

    /** Paho flushes after each whole packet, so none of ours can land inside one of its own. */
    private final class Outgoing extends ByteArrayOutputStream {
        @Override
        public void flush() {
            synchronized (batch) {
                batch.write(buf, 0, count);
                reset();
                ExpressSocket.this.flush();
            }
        }
    }

    /** Splits the broker's bytes into packets. A read that times out loses nothing, and Paho reads again. */
    private final class Incoming extends InputStream {
        private byte[] bytes = new byte[BATCH_BYTES];
        private int start;
        private int end;
        /** Bytes from {@code start} up to here are the rest of a packet for Paho. */
        private int pahoEnd;

        private long signedNanos = System.nanoTime();

        @Override
        public int read() throws IOException {
            while (start >= pahoEnd) {
                if (!takePacket() && !fill()) {
                    return -1;
                }
            }
            return bytes[start++] & 0xff;
        }

        @Override
        public int read(byte[] into, int offset, int length) throws IOException {
            int first = length == 0 ? 0 : read();
            if (length == 0 || first < 0) {
                return first;
            }
            int more = Math.min(length - 1, pahoEnd - start);
            into[offset] = (byte) first;
            System.arraycopy(bytes, start, into, offset + 1, more);
            start += more;
            return more + 1;
        }

        /** Says whether a whole packet was there. */
        private boolean takePacket() throws IOException {
            int body = start + 1;
            int length = 0;
            for (int shift = 0, digit = 0x80; digit >= 0x80; shift += 7) {
                if (body >= end) {
                    return false;
                } else if (shift > 21) {
                    throw new IOException("the length of a packet is malformed");
                }
                digit = bytes[body++] & 0xff;
                length |= (digit & 0x7f) << shift;
            }
            if (end - body < length) {
                return false;
            }
            int type = bytes[start] & 0xff;
            if ((type & ~RETAIN) != PUBLISH) {
                accepted |= type == CONNACK && length == 2 && bytes[body + 1] == 0;
                pahoEnd = body + length;
                return true;
            }
            int nameLength = length < 2 ? length : (bytes[body] & 0xff) << 8 | (bytes[body + 1] & 0xff);
            if (2 + nameLength > length) {
                throw new IOException("the topic of a message is malformed");
            }
            start = body + length;
            listener.arrived(
                    new String(bytes, body + 2, nameLength, UTF_8),
                    Arrays.copyOfRange(bytes, body + 2 + nameLength, start),
                    (type & RETAIN) != 0);
            if (System.nanoTime() - signedNanos > SIGN_EVERY_NANOS && start >= SIGN_OF_LIFE.length) {
                signedNanos = System.nanoTime();
                pahoEnd = start;
                start -= SIGN_OF_LIFE.length;
                System.arraycopy(SIGN_OF_LIFE, 0, bytes, start, SIGN_OF_LIFE.length);
            }
            return true;
        }

        private boolean fill() throws IOException {
            if (writing && System.nanoTime() - writeStartNanos > STUCK_NANOS) {
                abandon();
            }
            if (start > 0) {
                System.arraycopy(bytes, start, bytes, 0, end - start);
                end -= start;
                start = 0;
                pahoEnd = 0;
            } else if (end == bytes.length) {
                bytes = Arrays.copyOf(bytes, 2 * end);
            }
            int read = ExpressSocket.super.getInputStream().read(bytes, end, bytes.length - end);
            end += Math.max(0, read);
            return read >= 0;
        }
    }
}
