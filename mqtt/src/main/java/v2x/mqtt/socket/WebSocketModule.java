package v2x.mqtt.socket;

import static java.util.Objects.requireNonNull;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.eclipse.paho.client.mqttv3.internal.NetworkModule;
import org.jspecify.annotations.Nullable;

/**
 * Paho's bytes over the JDK's WebSocket client, which sets TCP_NODELAY and checks the host name. Paho's own client hangs
 * up on a ping and on a message in several frames, and brokers and proxies send both.
 */
public final class WebSocketModule implements NetworkModule {
    /** Servers limit a frame's size, Netty's to 64 KB. A packet may span frames (MQTT 3.1.1, section 6). */
    private static final int FRAME_BYTES = 32 * 1024;

    /** Is asked at each attempt to connect, and may look up an address. */
    public interface UriSource {
        URI get() throws IOException;
    }

    private final HttpClient http;
    private final UriSource uri;
    private final int timeoutS;
    private final FrameInputStream incoming = new FrameInputStream();
    private volatile @Nullable WebSocket socket;

    public WebSocketModule(HttpClient http, UriSource uri, int timeoutS) {
        this.http = http;
        this.uri = uri;
        this.timeoutS = timeoutS;
    }

    @Override
    public void start() throws IOException {
        socket = await(http.newWebSocketBuilder()
                .subprotocols("mqtt")
                .connectTimeout(Duration.ofSeconds(timeoutS))
                .buildAsync(uri.get(), incoming));
    }

    private WebSocket await(Future<WebSocket> result) throws IOException {
        try {
            return result.get(timeoutS + 1L, TimeUnit.SECONDS);
        } catch (ExecutionException | TimeoutException e) {
            throw new IOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException();
        }
    }

    @Override
    public InputStream getInputStream() {
        return incoming;
    }

    /** Paho flushes after each packet. */
    @Override
    public OutputStream getOutputStream() {
        return new ByteArrayOutputStream() {
            @Override
            public void flush() throws IOException {
                for (int from = 0; from < count; from += FRAME_BYTES) {
                    ByteBuffer frame = ByteBuffer.wrap(buf, from, Math.min(FRAME_BYTES, count - from));
                    await(requireNonNull(socket).sendBinary(frame, true));
                }
                reset();
            }
        };
    }

    @Override
    public void stop() {
        incoming.end();
        WebSocket open = socket;
        if (open != null) {
            open.abort();
        }
    }

    @Override
    public String getServerURI() {
        return "ws://unused"; // only passed on to the callback
    }

    /** The frames' contents as one stream. An empty buffer marks its end. */
    private static final class FrameInputStream extends InputStream implements WebSocket.Listener {
        private final BlockingQueue<ByteBuffer> frames = new LinkedBlockingQueue<>();
        private ByteBuffer current = ByteBuffer.allocate(0);

        @Override
        public @Nullable CompletionStage<?> onBinary(WebSocket from, ByteBuffer data, boolean last) {
            if (data.hasRemaining()) {
                frames.add(ByteBuffer.allocate(data.remaining()).put(data).flip());
            }
            from.request(1);
            return null;
        }

        @Override
        public @Nullable CompletionStage<?> onClose(WebSocket from, int status, String reason) {
            end();
            return null;
        }

        @Override
        public void onError(WebSocket from, Throwable error) {
            end();
        }

        void end() {
            frames.add(ByteBuffer.allocate(0));
        }

        @Override
        public int read() throws IOException {
            return fill() ? current.get() & 0xff : -1;
        }

        @Override
        public int read(byte[] into, int from, int most) throws IOException {
            if (most > 0 && !fill()) {
                return -1;
            }
            int count = Math.min(most, current.remaining());
            current.get(into, from, count);
            return count;
        }

        /** Waits for bytes, and says whether any came. */
        private boolean fill() throws InterruptedIOException {
            try {
                if (!current.hasRemaining()) {
                    current = frames.take();
                }
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new InterruptedIOException();
            }
            if (!current.hasRemaining()) {
                end(); // for the next read
            }
            return current.hasRemaining();
        }
    }
}
