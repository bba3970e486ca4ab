package v2x.mqtt.codec;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import v2x.core.message.Broadcast;
import v2x.core.message.Packet;
import v2x.core.message.Payload;
import v2x.core.message.RoadMap;
import v2x.core.message.VehicleState;
import v2x.protocol.EmuMessage;

/** The codec's short ways against Jackson's data binding, for every kind of message. */
class ShortWaysTest {
    private static final Set<Class<?>> PACKED = Set.of(
            EmuMessage.Step.class,
            EmuMessage.Report.class,
            EmuMessage.Frame.class,
            EmuMessage.TimedStep.class,
            EmuMessage.TimedReport.class);

    /** These can hold what only data binding writes. */
    private static final Set<Class<?>> RARE = Set.of(EmuMessage.Lack.class, EmuMessage.Steer.class, Broadcast.class);

    private static final byte[] TYPOS = "019.-+Ee\",:{}[] \\nfx".getBytes(UTF_8);

    /** A random road would be no road. The scenarios with a path send real ones. */
    static List<Class<?>> types() {
        return Stream.<Class<?>>concat(
                        Arrays.stream(EmuMessage.class.getPermittedSubclasses()),
                        Arrays.stream(Payload.class.getPermittedSubclasses()))
                .filter(type -> type != RoadMap.class)
                .toList();
    }

    static List<Class<?>> typesInJson() {
        return types().stream()
                .filter(type -> !PACKED.contains(type) && !RARE.contains(type))
                .toList();
    }

    private static Object sample(Class<?> type, long seed) {
        var samples = new Samples(seed);
        Object message = samples.of(type);
        return message instanceof Payload payload
                ? new Packet(
                        (String) samples.of(String.class), seed, 10 * seed, (double) samples.of(double.class), payload)
                : message;
    }

    private static String topicOf(Object message) {
        return message instanceof Packet packet
                ? "vehicle/m1/" + packet.payload().kind()
                : "emu/all/" + EmuMessage.KINDS.get(message.getClass());
    }

    private static String inFull(Object message) throws IOException {
        return new String(FullJson.write(message), UTF_8);
    }

    @ParameterizedTest
    @MethodSource("types")
    void everyComponentComesBack(Class<?> type) throws IOException {
        for (int seed = 0; seed < 60; seed++) {
            Object message = sample(type, seed);

            assertThat(inFull(MessageCodec.decode(topicOf(message), MessageCodec.encode(message))))
                    .isEqualTo(inFull(message));
        }
    }

    @ParameterizedTest
    @MethodSource("typesInJson")
    void aUsualMessageNeedsNoDataBindingAndIsSpeltTheSame(Class<?> type) throws IOException {
        for (int seed = 0; seed < 60; seed++) {
            Object message = sample(type, seed);

            assertThat(new String(RecordJson.write(message), UTF_8)).isEqualTo(inFull(message));
            assertThat(new String(MessageCodec.encode(message), UTF_8)).isEqualTo(inFull(message));
            assertThat(inFull(RecordJson.read(FullJson.write(message), type))).isEqualTo(inFull(message));
        }
    }

    @ParameterizedTest
    @MethodSource("typesInJson")
    void aDamagedMessageMeansWhatItMeansToDataBinding(Class<?> type) throws IOException {
        var random = new SplittableRandom(1);
        for (int seed = 0; seed < (type == VehicleState.class ? 5000 : 200); seed++) {
            Object message = sample(type, seed);
            byte[] bytes = MessageCodec.encode(message);
            bytes[random.nextInt(bytes.length)] = TYPOS[random.nextInt(TYPOS.length)];

            assertThat(inFull(MessageCodec.decode(topicOf(message), bytes)))
                    .as(new String(bytes, UTF_8))
                    .isEqualTo(inFull(readInFull(bytes, type)));
        }
    }

    private static Object readInFull(byte[] bytes, Class<?> type) {
        try {
            return Payload.class.isAssignableFrom(type)
                    ? FullJson.readPacket(bytes, type.asSubclass(Payload.class))
                    : FullJson.read(bytes, type);
        } catch (IOException junk) {
            return null;
        }
    }
}
