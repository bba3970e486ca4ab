package v2x.mqtt.socket;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * A socket for Paho that carries PUBLISH packets of QoS 0 past it. Paho keeps the session: connecting, subscribing,
 * pings and reconnecting. Those packets have no state (MQTT 3.1.1, section 3.3), and on Paho's own path each costs
 * several system calls and changes of thread, which is most of the time of a round.
 */
public final class DirectPublishSocket extends Socket implements PublishPath {
    static final int PUBLISH = 0x30;
    private static final int BATCH_BYTES = 32 * 1024;
    /** A broker that takes no bytes for this long counts as gone, so that the writer does not hang. */
    private static final long STUCK_NANOS = TimeUnit.SECONDS.toNanos(5);

    /** Also the writers' lock. The socket's own monitor must stay free, since closing takes it. */
    private final ByteArrayOutputStream batch = new ByteArrayOutputStream();

    private final MqttPacketReader reader;
    private final OutputStream fromPaho = new PahoOutput();

    private volatile boolean writing;
    private volatile long writeStartNanos;
    private int readTimeoutMs;

    /** Messages go to {@code arrivals}. */
    public DirectPublishSocket(BlockingQueue<RawMessage> arrivals) {
        reader = new MqttPacketReader(this::readWithin, arrivals);
    }

    boolean inSession() {
        return reader.inSession();
    }

    @Override
    public @Nullable RawMessage next(long waitNanos) throws InterruptedException {
        return reader.next(waitNanos);
    }

    @Override
    public void leaveReadingToPaho() {
        reader.leaveReadingToPaho();
    }

    @Override
    public void finish() {
        flush();
        leaveReadingToPaho();
    }

    private int readWithin(int timeoutMs, byte[] into, int from) throws IOException {
        if (writing && System.nanoTime() - writeStartNanos > STUCK_NANOS) {
            abandon();
        }
        if (timeoutMs == 0 && super.getInputStream().available() == 0) {
            return 0;
        }
        if (timeoutMs > 0 && timeoutMs != readTimeoutMs) {
            super.setSoTimeout(timeoutMs);
            readTimeoutMs = timeoutMs;
        }
        try {
            return super.getInputStream().read(into, from, into.length - from);
        } catch (SocketTimeoutException e) {
            return 0;
        }
    }

    /** Ignored, since each read sets its own timeout. */
    @Override
    public void setSoTimeout(int timeoutMs) {}

    @Override
    public void publish(String topic, byte[] payload) {
        if (!inSession()) {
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
            if (batch.size() < BATCH_BYTES) {
                return;
            }
            flush();
        }
        // Much of a large round comes straight back, and a broker drops what waits too long in its queue.
        reader.drain();
    }

    /** Sends what is queued. A failure closes the socket, and Paho then reconnects. */
    @Override
    public void flush() {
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
        reader.endSession();
        try {
            close();
        } catch (IOException e) {
            // It is unusable either way.
        }
    }

    @Override
    public InputStream getInputStream() {
        return reader;
    }

    @Override
    public OutputStream getOutputStream() {
        return fromPaho;
    }

    /** Paho flushes after each whole packet, so none of ours can land inside one of its own. */
    private final class PahoOutput extends ByteArrayOutputStream {
        @Override
        public void flush() {
            synchronized (batch) {
                batch.write(buf, 0, count);
                reset();
                DirectPublishSocket.this.flush();
            }
        }
    }
}
