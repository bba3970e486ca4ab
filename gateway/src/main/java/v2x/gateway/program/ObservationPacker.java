package v2x.gateway.program;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import v2x.core.driving.Reading;
import v2x.core.external.Observation;
import v2x.core.message.VehicleState;

/**
 * Writes observations for the Python package, which would spend most of its time parsing JSON. One that differs from
 * its node's last line of JSON only in what is measured becomes {@code =NUMBERS ID}: little-endian doubles in Base64.
 * Any other is JSON. python/v2x/_unpacker.py reads both.
 */
final class ObservationPacker {
    /** Both sides forget all nodes at each multiple of this, so that those which have left take no memory. */
    private static final double FORGET_EVERY_S = 100;

    private final Map<String, Observation> lastAsJson = new HashMap<>();
    private String run = "";
    private long period;
    private ByteBuffer numbers = ByteBuffer.allocate(0);
    private boolean finite;

    /** The reader must get every line, in order. */
    byte[] line(Observation now) {
        long nowPeriod = (long) (now.timeS() / FORGET_EVERY_S);
        if (!now.run().equals(run) || nowPeriod != period) {
            lastAsJson.clear();
            run = now.run();
            period = nowPeriod;
        }
        Observation last = lastAsJson.get(now.vehicle());
        if (last != null && hasSameShape(now, last) && putNumbers(now)) {
            byte[] text = Base64.getEncoder().encode(Arrays.copyOf(numbers.array(), numbers.position()));
            byte[] id = now.vehicle().getBytes(UTF_8);
            return ByteBuffer.allocate(text.length + id.length + 2)
                    .put((byte) '=')
                    .put(text)
                    .put((byte) ' ')
                    .put(id)
                    .array();
        }
        lastAsJson.put(now.vehicle(), now);
        return ProgramJson.write(now);
    }

    private static boolean hasSameShape(Observation now, Observation last) {
        Observation.Sensor sensor = now.sensor();
        return now.messages().isEmpty()
                && sensor.light() == null
                && sensor.speedLimitMps() == null
                && (now.busyRatio() == null) == (last.busyRatio() == null)
                && now.params().equals(last.params())
                && now.listensTo().equals(last.listensTo())
                && now.road().equals(last.road())
                && inSameLanes(now.self(), last.self())
                && ofSameVehicle(sensor.ahead(), last.sensor().ahead())
                && ofSameVehicles(sensor.beside(), last.sensor().beside())
                && sameNeighbours(now.neighbours(), last.neighbours());
    }

    private static boolean inSameLanes(VehicleState now, VehicleState last) {
        return now.map() == null
                && now.lane().equals(last.lane())
                && now.originLane().equals(last.originLane());
    }

    private static boolean ofSameVehicle(@Nullable Reading now, @Nullable Reading last) {
        if (now == null || last == null) {
            return now == null && last == null;
        }
        return now.id().equals(last.id()) && now.lane().equals(last.lane());
    }

    private static boolean ofSameVehicles(@Nullable List<Reading> now, @Nullable List<Reading> last) {
        if (now == null || last == null) {
            return now == null && last == null;
        }
        boolean same = now.size() == last.size();
        for (int i = 0; same && i < now.size(); i++) {
            same = ofSameVehicle(now.get(i), last.get(i));
        }
        return same;
    }

    private static boolean sameNeighbours(List<Observation.Neighbour> now, List<Observation.Neighbour> last) {
        boolean same = now.size() == last.size();
        for (int i = 0; same && i < now.size(); i++) {
            Observation.Neighbour one = now.get(i);
            Observation.Neighbour other = last.get(i);
            same = one.trajectory() == null
                    && one.id().equals(other.id())
                    && one.placesAhead() == other.placesAhead()
                    && inSameLanes(one.state(), other.state());
        }
        return same;
    }

    /** False if one is not finite, since JSON shows that as text. */
    private boolean putNumbers(Observation now) {
        numbers.clear();
        finite = true;
        put((double) now.round());
        put(now.timeS());
        put(now.periodS());
        put(now.busyRatio() == null ? 0 : now.busyRatio());
        put(now.sensor().ageS());
        put(now.self());
        if (now.sensor().ahead() != null) {
            put(now.sensor().ahead());
        }
        if (now.sensor().beside() != null) {
            now.sensor().beside().forEach(this::put);
        }
        for (Observation.Neighbour neighbour : now.neighbours()) {
            put(neighbour.state());
            put(neighbour.ageS());
        }
        return finite;
    }

    private void put(VehicleState state) {
        put(state.positionM());
        put(state.speedMps());
        put(state.accelMps2());
        put(state.commandMps2());
        put(state.offsetM());
        put(state.headingRad());
        put(state.lengthM());
    }

    private void put(Reading reading) {
        put(reading.positionM());
        put(reading.speedMps());
        put(reading.accelMps2());
        put(reading.lengthM());
    }

    private void put(double value) {
        if (!numbers.hasRemaining()) {
            numbers = ByteBuffer.allocate(2 * numbers.capacity() + 1024)
                    .order(ByteOrder.LITTLE_ENDIAN)
                    .put(numbers.flip());
        }
        finite &= Double.isFinite(value);
        numbers.putDouble(value);
    }
}
