package v2x.world;

import java.nio.ByteBuffer;
import java.nio.LongBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import v2x.core.message.VehicleState;
import v2x.core.node.Truth;
import v2x.core.speed.Sideline;
import v2x.network.channel.Reception;
import v2x.network.protocol.NodeReport;

/** A SHA-256 over the exact bits of every vehicle's state, and of every message's fate, at every border. */
final class Digest {
    private static final int FULL_LONGS = 512;

    private final Sideline sideline = new Sideline();
    private final MessageDigest sha;
    private final byte[] bytes = new byte[2 * FULL_LONGS * Long.BYTES];
    private final LongBuffer pending = ByteBuffer.wrap(bytes).asLongBuffer();

    Digest() {
        try {
            sha = MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    void add(List<NodeReport> nodes) {
        sideline.add(nodes.size(), () -> take(nodes));
    }

    private void take(List<NodeReport> nodes) {
        for (NodeReport node : nodes) {
            if (pending.position() >= FULL_LONGS) {
                flush();
            }
            take(node);
        }
    }

    private void take(NodeReport node) {
        Truth truth = node.truth();
        pending.put(truth == null ? 0 : 1).put(node.receptions().size());
        if (truth != null) {
            VehicleState state = truth.state();
            pending.put(bits(state.positionM())).put(bits(state.speedMps()));
            pending.put(bits(state.accelMps2())).put(bits(state.commandMps2()));
            pending.put(bits(state.offsetM())).put(bits(state.headingRad()));
        }
        for (int i = 0; i < node.receptions().size(); i++) {
            if (pending.position() >= FULL_LONGS) {
                flush();
            }
            Reception reception = node.receptions().get(i);
            pending.put(31L * reception.sender().hashCode() + reception.kind().hashCode())
                    .put(reception.seq());
            pending.put(reception.outcome().name().hashCode()).put(reception.delayNanos());
        }
    }

    /** Ends the digest. */
    String hex() {
        sideline.finish();
        flush();
        return HexFormat.of().formatHex(sha.digest());
    }

    private static long bits(double value) {
        return Double.doubleToLongBits(value);
    }

    private void flush() {
        sha.update(bytes, 0, pending.position() * Long.BYTES);
        pending.clear();
    }
}
