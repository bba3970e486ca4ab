package v2x.mqtt.broker;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SelectionKey;
import java.nio.channels.SocketChannel;
import java.util.Arrays;
import java.util.Queue;
import java.util.function.Consumer;

/**
 * One client's socket, in whole packets. It never blocks. Waking a process costs more than a packet does, so packets
 * leave together, in their order, once every socket that was ready has been read.
 */
final class ClientSocket {
    private static final int FIRST_BUFFER_BYTES = 16 * 1024;

    /** The JDK copies all that it is given, however little the socket takes. */
    private static final int MOST_BYTES_AT_ONCE = 256 * 1024;

    /** With this much to read, a host with many nodes had better start. */
    private static final int MOST_WAITING_BYTES = 16 * 1024;

    private static final int MOST_LENGTH_BYTES = 4;

    private final SocketChannel channel;
    private final SelectionKey key;
    private final Queue<ClientSocket> dueSockets;
    private ByteBuffer in = ByteBuffer.allocate(FIRST_BUFFER_BYTES);
    private byte[] out = new byte[FIRST_BUFFER_BYTES];
    private int outStart;
    private int outEnd;
    private boolean due;

    /** It joins {@code dueSockets} when it wants a {@link #flush}. */
    ClientSocket(SelectionKey key, Queue<ClientSocket> dueSockets) {
        this.key = key;
        this.dueSockets = dueSockets;
        channel = (SocketChannel) key.channel();
    }

    /** Reads once, and passes on the packets that are then whole. */
    void read(Consumer<byte[]> packets) throws IOException {
        if (!in.hasRemaining()) {
            in = ByteBuffer.allocate(2 * in.capacity()).put(in.flip());
        }
        if (channel.read(in) < 0) {
            close();
        }
        int start = 0;
        for (int end = endOfPacket(start); end <= in.position() && isOpen(); end = endOfPacket(start)) {
            packets.accept(Arrays.copyOfRange(in.array(), start, end));
            start = end;
        }
        if (start > 0) {
            in.flip().position(start).compact();
        }
    }

    /** Beyond what has come, if its length is not all there (MQTT 3.1.1, section 2.2.3). */
    private int endOfPacket(int start) throws IOException {
        byte[] bytes = in.array();
        int length = 0;
        for (int digit = 0; digit < MOST_LENGTH_BYTES; digit++) {
            int at = start + 1 + digit;
            if (at >= in.position()) {
                return Integer.MAX_VALUE;
            }
            length |= (bytes[at] & 0x7f) << (7 * digit);
            if (bytes[at] >= 0) {
                return at + 1 + length;
            }
        }
        throw new IOException("the length of a packet is malformed");
    }

    /** A packet that {@code mayWait} leaves with the next that may not, or with the next {@link #flush}. */
    void send(byte[] packet, boolean mayWait) {
        if (out.length - outEnd < packet.length) {
            long wanted = 2L * (outEnd - outStart + (long) packet.length);
            if (wanted > Integer.MAX_VALUE - outStart) {
                close(); // it has left a gigabyte unread
                return;
            }
            out = Arrays.copyOfRange(out, outStart, outStart + Math.max(FIRST_BUFFER_BYTES, (int) wanted));
            outEnd -= outStart;
            outStart = 0;
        }
        System.arraycopy(packet, 0, out, outEnd, packet.length);
        outEnd += packet.length;
        if (!due && (!mayWait || outEnd - outStart > MOST_WAITING_BYTES)) {
            due = true;
            dueSockets.add(this);
        }
    }

    /** Writes what the socket takes, and has the selector say when it takes more. */
    void flush() {
        due = false;
        if (outStart == outEnd || !isOpen()) {
            return;
        }
        try {
            outStart += channel.write(ByteBuffer.wrap(out, outStart, Math.min(outEnd - outStart, MOST_BYTES_AT_ONCE)));
            key.interestOps(outStart < outEnd ? SelectionKey.OP_READ | SelectionKey.OP_WRITE : SelectionKey.OP_READ);
        } catch (IOException e) {
            outStart = outEnd; // It has gone. Reading finds that too, after the last that it sent.
        }
        if (outStart == outEnd) {
            outStart = 0;
            outEnd = 0;
        }
    }

    boolean isOpen() {
        return channel.isOpen();
    }

    void close() {
        try {
            channel.close();
        } catch (IOException e) {
            // It is unusable either way.
        }
    }
}
