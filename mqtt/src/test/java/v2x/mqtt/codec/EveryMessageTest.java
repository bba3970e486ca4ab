package v2x.mqtt.codec;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import v2x.core.message.Packet;
import v2x.core.message.Payload;
import v2x.core.message.VehicleState;
import v2x.input.config.TypeCatalogue;
import v2x.protocol.EmuMessage;

/** The codec against Jackson's data binding, for every kind of message. */
class EveryMessageTest {
    private static final ObjectMapper JSON = JsonMapper.builder()
            .propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .annotationIntrospector(new AddedFieldsOptional())
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .disable(SerializationFeature.FAIL_ON_EMPTY_BEANS)
            .build();

    private static final Map<String, ? extends Class<?>> KINDS =
            TypeCatalogue.installed().messageKinds();
    private static final MessageCodec CODEC = new MessageCodec(KINDS);
    private static final List<String> HEADER = List.of("sender", "seq", "tick", "time_s");
    private static final byte[] TYPOS = "019.-+Ee\",:{}[] \\nfx".getBytes(UTF_8);

    static Stream<Class<?>> types() {
        return Stream.concat(Arrays.stream(EmuMessage.class.getPermittedSubclasses()), KINDS.values().stream());
    }

    static Stream<Class<?>> typesInJson() {
        return Stream.concat(Stream.of(EmuMessage.Hello.class, EmuMessage.Refuse.class), KINDS.values().stream());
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

    private static String byDataBinding(Object message) throws IOException {
        if (!(message instanceof Packet packet)) {
            return new String(JSON.writeValueAsBytes(message), UTF_8);
        }
        ObjectNode fields = JSON.valueToTree(packet);
        fields.setAll((ObjectNode) fields.remove("payload"));
        return byDataBinding(fields);
    }

    @ParameterizedTest
    @MethodSource("types")
    void everyComponentComesBack(Class<?> type) throws IOException {
        for (int seed = 0; seed < 60; seed++) {
            Object message = sample(type, seed);

            assertThat(byDataBinding(CODEC.decode(topicOf(message), MessageCodec.encode(message))))
                    .isEqualTo(byDataBinding(message));
        }
    }

    @ParameterizedTest
    @MethodSource("typesInJson")
    void jsonIsSpeltAsDataBindingSpellsIt(Class<?> type) throws IOException {
        for (int seed = 0; seed < 60; seed++) {
            Object message = sample(type, seed);

            assertThat(new String(MessageCodec.encode(message), UTF_8)).isEqualTo(byDataBinding(message));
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

            assertThat(byDataBinding(CODEC.decode(topicOf(message), bytes)))
                    .as(new String(bytes, UTF_8))
                    .isEqualTo(byDataBinding(readByDataBinding(bytes, type)));
        }
    }

    private static Object readByDataBinding(byte[] bytes, Class<?> type) {
        try {
            if (!Payload.class.isAssignableFrom(type)) {
                return JSON.readValue(bytes, type);
            }
            ObjectNode fields = JSON.readValue(bytes, ObjectNode.class);
            Header header = JSON.treeToValue(fields.deepCopy().retain(HEADER), Header.class);
            var payload = (Payload) JSON.treeToValue(fields.remove(HEADER), type);
            return new Packet(header.sender(), header.seq(), header.tick(), header.timeS(), payload);
        } catch (IOException junk) {
            return null;
        }
    }

    private record Header(String sender, long seq, long tick, double timeS) {}
}
