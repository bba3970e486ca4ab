package v2x.input.message;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import v2x.core.InputException;
import v2x.core.config.TypeName;
import v2x.core.message.Packet;
import v2x.core.message.Payload;
import v2x.input.CoreTypes;
import v2x.input.config.TypeCatalogue;
import v2x.input.schema.Schemas;
import v2x.network.transport.RunFailure;

class MessageChecksTest {
    private static final TypeCatalogue CATALOGUE =
            new TypeCatalogue(List.of(new CoreTypes())).with(List.of(Tree.class, Converted.class, Empty.class));

    interface Named extends Payload {
        @Override
        default String kind() {
            return TypeCatalogue.nameOf(getClass());
        }
    }

    @TypeName(value = "tree", doc = "")
    record Tree(String name, @Nullable Double heightM, List<Tree> branches) implements Named {}

    @TypeName(value = "empty", doc = "")
    record Empty() implements Named {}

    @TypeName(value = "converted", doc = "")
    record Converted(double speed) implements Named {
        Converted {
            speed /= 3.6;
        }
    }

    @TypeName(value = "state", doc = "")
    record SecondState() implements Named {}

    @TypeName(value = "ice/warning", doc = "")
    record Slashed() implements Named {}

    @TypeName(value = "timed", doc = "")
    record Timed(double timeS) implements Named {}

    @TypeName(value = "nested", doc = "")
    record Nested(List<Table> tables) implements Named {}

    record Table(Map<String, Double> cells) {}

    @TypeName(value = "built", doc = "")
    record Built(StringBuilder text) implements Named {}

    record Unnamed() implements Named {}

    static Stream<Arguments> faultyKinds() {
        return Stream.of(
                arguments(SecondState.class, "SecondState are named state. Rename one"),
                arguments(Slashed.class, "is named \"ice/warning\", which cannot end a topic"),
                arguments(Timed.class, "Timed would have two JSON fields named time_s"),
                arguments(Nested.class, "Table.cells holds a java.util.Map<"),
                arguments(Built.class, "Built.text holds a java.lang.StringBuilder, which cannot travel"),
                arguments(Unnamed.class, "needs a @TypeName"));
    }

    @ParameterizedTest
    @MethodSource("faultyKinds")
    void aFaultyKindIsRefusedBeforeAnyRun(Class<?> type, String words) {
        assertThatThrownBy(() -> CATALOGUE.with(List.of(type)).messageKinds())
                .isInstanceOf(InputException.class)
                .hasMessageContaining(words);
    }

    private static Packet send(String topic, Payload payload) {
        var packet = new Packet("m1", 0, 20, 0.2, payload);
        MessageChecks.requireSendable(topic, packet, CATALOGUE.messageKinds());
        return packet;
    }

    private static Tree holding(Tree branch) {
        return new Tree("trunk", null, List.of(branch));
    }

    static Stream<Arguments> faultyMessages() {
        return Stream.of(
                arguments(holding(new Tree("a", Double.NaN, List.of())), "height_m is NaN"),
                arguments(holding(new Tree("a", -1 / 0.0, List.of())), "height_m is -Infinity"),
                arguments(holding(new Tree(null, 1.0, List.of())), "name is null"),
                arguments(new Tree("a", 1.0, new ArrayList<>()), "branches is a list that could change"),
                arguments(new Tree("a", 1.0, Collections.unmodifiableList(new ArrayList<>())), "could change"),
                arguments(new Tree("a".repeat(300_000), 1.0, List.of()), "the radio's limit is 256 KB"),
                arguments(new Converted(36), "the constructor of Converted changes"),
                arguments(new Timed(1), "Emulation.with"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("faultyMessages")
    void aMessageThatWouldDifferBetweenModesIsRefusedAsItIsSent(Payload payload, String words) {
        assertThatThrownBy(() -> send("vehicle/m1/" + payload.kind(), payload))
                .isInstanceOf(RunFailure.class)
                .hasMessageContainingAll("m1 cannot send its " + payload.kind() + " message at 0.2 s", words);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"vehicle/m1/state", "vehicle/+/empty", "rsu/#/empty", "emu/all/empty", "controller/m1/empty"})
    void aTopicOnWhichNoHostCouldReadItIsRefused(String topic) {
        assertThatThrownBy(() -> send(topic, new Empty())).hasMessageContaining(topic + " is no topic for it");
    }

    @Test
    void aRecordWithNoFieldsOrOneThatHoldsItsOwnTypeTravelsAndHasASchema() throws IOException {
        Tree tree = holding(new Tree("\uD83D", -0.0, Stream.<Tree>empty().toList()));

        for (Payload payload : List.of(tree, new Empty())) {
            Packet packet = send("rsu/m1/" + payload.kind(), payload);

            assertThat(MessageJson.readPacket(MessageJson.write(packet), payload.getClass()))
                    .isEqualTo(packet);
        }
        assertThat(Schemas.all(CATALOGUE).get("tree").at("/properties/branches/items/required"))
                .hasSize(3);
    }
}
