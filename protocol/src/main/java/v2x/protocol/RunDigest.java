package v2x.protocol;

import java.nio.ByteBuffer;
import java.nio.LongBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import v2x.core.frame.NodeReport;
import v2x.core.frame.Reception;
import v2x.core.message.VehicleState;
import v2x.core.node.Truth;
import v2x.protocol.parallel.BackgroundTasks;

/** A SHA-256 over the exact bits of every vehicle's state, and of every message's fate, at every border. */
public final class RunDigest {
    private final BackgroundTasks background = new BackgroundTasks();
    private final MessageDigest sha;
    private final long[] pending = new long[512];
    private final byte[] bytes = new byte[pending.length * Long.BYTES];
    private final LongBuffer bigEndian = ByteBuffer.wrap(bytes).asLongBuffer();
    private int count;

    public RunDigest() {
        try {
            sha = MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    public void add(List<NodeReport> nodes) {
        background.add(nodes.size(), () -> nodes.forEach(this::take));
    }

    private void take(NodeReport node) {
        Truth truth = node.truth();
        add(truth == null ? 0 : 1, node.receptions().size());
        if (truth != null) {
            VehicleState state = truth.state();
            add(bits(state.positionM()), bits(state.speedMps()));
            add(bits(state.accelMps2()), bits(state.commandMps2()));
            add(bits(state.offsetM()), bits(state.headingRad()));
            if (state.map() != null) {
                add(bits(state.map().xM()), bits(state.map().yM()));
            }
        }
        for (int i = 0; i < node.receptions().size(); i++) {
            Reception reception = node.receptions().get(i);
            add(31L * reception.sender().hashCode() + reception.kind().hashCode(), reception.seq());
            add(reception.outcome().name().hashCode(), reception.delayNanos());
        }
    }

    /** Ends the digest. */
    public String hex() {
        background.finish();
        flush();
        return HexFormat.of().formatHex(sha.digest());
    }

    private static long bits(double value) {
        return Double.doubleToLongBits(value);
    }

    private void add(long first, long second) {
        if (count == pending.length) {
            flush();
        }
        pending[count] = first;
        pending[count + 1] = second;
        count += 2;
    }

    private void flush() {
        bigEndian.put(0, pending, 0, count);
        sha.update(bytes, 0, count * Long.BYTES);
        count = 0;
    }
}
