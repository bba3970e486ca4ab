package v2x.input.message;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import v2x.core.message.VehicleState;

class RecordAccessTest {
    static Set<Class<?>> types() {
        return RecordAccess.BY_TYPE.keySet();
    }

    @ParameterizedTest
    @MethodSource("types")
    void aRecordIsBuiltAndTakenApartInTheOrderOfItsComponents(Class<?> type) {
        MessageLayout layout = MessageLayout.of(type);
        Object[] values = IntStream.range(0, layout.size())
                .mapToObj(index -> distinctValue(layout.field(index).type(), index))
                .toArray();

        Object record = layout.create(values);

        assertThat(layout.fields().stream().map(field -> field.valueIn(record))).containsExactly(values);
        assertThat(layout.valuesIn(record)).containsExactly(values);
    }

    private static Object distinctValue(FieldType type, int index) {
        return switch (type.form()) {
            case BOOLEAN -> true;
            case LONG -> (long) index;
            case DOUBLE -> index + 0.5;
            case STRING -> "text " + index;
            case ENUM -> type.constants()[1];
            default -> new VehicleState("main", "ramp", 1, 2, 3, 4, 5, 6, 7);
        };
    }
}
