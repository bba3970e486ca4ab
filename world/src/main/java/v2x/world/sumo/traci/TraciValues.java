package v2x.world.sumo.traci;

import java.util.List;
import org.jspecify.annotations.Nullable;
import v2x.network.transport.RunFailure;

/** The subscribed variables of one object after one step. */
public final class TraciValues {
    private final List<TraciVariable<?>> variables;
    private final Object[] values;

    private record RefusedValue(String reason) {}

    /** SUMO answers in the order of the subscription. */
    TraciValues(List<TraciVariable<?>> variables, TraciReader in) {
        this.variables = variables;
        values = new Object[in.rawByte()];
        for (int i = 0; i < values.length; i++) {
            TraciVariable<?> variable = variables.get(i);
            boolean answered = in.expect(variable.code).rawByte() == 0;
            values[i] = answered ? variable.decoder.apply(in) : new RefusedValue(in.typedString());
        }
    }

    public <T> T get(TraciVariable<T> variable) {
        T value = find(variable);
        if (value == null) {
            throw new IllegalArgumentException("variable 0x%02x is not subscribed to".formatted(variable.code));
        }
        return value;
    }

    /** Null if the subscription does not hold it. */
    @SuppressWarnings("unchecked") // the variable's own decoder made the value
    public <T> @Nullable T find(TraciVariable<T> variable) {
        for (int i = 0; i < values.length; i++) {
            if (variables.get(i).code == variable.code) {
                if (values[i] instanceof RefusedValue refused) {
                    throw new RunFailure("SUMO refused a request: " + refused.reason());
                }
                return (T) values[i];
            }
        }
        return null;
    }
}
