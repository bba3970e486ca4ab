package v2x.input.message;

import java.util.Map;
import java.util.function.Function;
import v2x.core.driving.Reading;
import v2x.core.frame.Reception;
import v2x.core.frame.SentMessage;
import v2x.core.message.Packet;
import v2x.core.message.Payload;
import v2x.core.message.VehicleState;

/**
 * Takes a record apart and builds it without reflection. A host starts each round with cold caches, where reflection
 * costs more than the vehicle does, so the records that fill a round are spelt out. Any other needs no entry.
 */
record RecordAccess(Function<Object, Object[]> split, Function<Object[], Object> create) {
    static final Map<Class<?>, RecordAccess> BY_TYPE = Map.ofEntries(
            of(VehicleState.class, RecordAccess::splitState, RecordAccess::createState),
            of(Reception.class, RecordAccess::splitReception, RecordAccess::createReception),
            of(
                    Packet.class,
                    p -> new Object[] {p.sender(), p.seq(), p.tick(), p.timeS(), p.payload()},
                    v -> new Packet((String) v[0], (long) v[1], (long) v[2], real(v[3]), (Payload) v[4])),
            of(
                    Reading.class,
                    r -> new Object[] {r.id(), r.lane(), r.positionM(), r.speedMps(), r.accelMps2(), r.lengthM()},
                    v -> new Reading((String) v[0], (String) v[1], real(v[2]), real(v[3]), real(v[4]), real(v[5]))),
            of(
                    SentMessage.class,
                    m -> new Object[] {m.topic(), m.seq(), m.fingerprint()},
                    v -> new SentMessage((String) v[0], (long) v[1], (long) v[2])));

    private static <T> Map.Entry<Class<?>, RecordAccess> of(
            Class<T> type, Function<T, Object[]> split, Function<Object[], Object> create) {
        return Map.entry(type, new RecordAccess(record -> split.apply(type.cast(record)), create));
    }

    private static Object[] splitState(VehicleState s) {
        return new Object[] {
            s.lane(),
            s.originLane(),
            s.positionM(),
            s.speedMps(),
            s.accelMps2(),
            s.commandMps2(),
            s.offsetM(),
            s.headingRad(),
            s.lengthM()
        };
    }

    private static Object createState(Object[] v) {
        return new VehicleState(
                (String) v[0],
                (String) v[1],
                real(v[2]),
                real(v[3]),
                real(v[4]),
                real(v[5]),
                real(v[6]),
                real(v[7]),
                real(v[8]));
    }

    private static Object[] splitReception(Reception r) {
        return new Object[] {
            r.sender(), r.kind(), r.seq(), r.sentTick(), r.outcome(), r.tick(), r.delayNanos(), r.first()
        };
    }

    private static Object createReception(Object[] v) {
        return new Reception(
                (String) v[0],
                (String) v[1],
                (long) v[2],
                (long) v[3],
                (Reception.Outcome) v[4],
                (long) v[5],
                (long) v[6],
                (boolean) v[7]);
    }

    private static double real(Object value) {
        return (double) value;
    }
}
