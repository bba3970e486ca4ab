package v2x.world.sumo.traci;

import java.util.function.Consumer;
import java.util.function.Function;

/** Something that SUMO can be asked, and the type of its answer. {@link VehicleVariables} lists most. */
public final class TraciVariable<T> {
    final int getCommand;
    final int code;
    final Function<TraciReader, T> decoder;
    final Consumer<TraciWriter> parameter;

    TraciVariable(int getCommand, int code, Function<TraciReader, T> decoder) {
        this(getCommand, code, decoder, writer -> {});
    }

    TraciVariable(int getCommand, int code, Function<TraciReader, T> decoder, Consumer<TraciWriter> parameter) {
        this.getCommand = getCommand;
        this.code = code;
        this.decoder = decoder;
        this.parameter = parameter;
    }
}
