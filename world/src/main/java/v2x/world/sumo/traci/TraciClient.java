package v2x.world.sumo.traci;

import static java.util.Objects.requireNonNull;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.Socket;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import v2x.network.transport.RunFailure;

/**
 * A TraCI connection, for one thread. Commands are queued and leave as one message, so a round costs one exchange. A
 * command that SUMO refuses throws {@link RunFailure} when the queue is sent.
 */
public final class TraciClient {
    private static final int VERSION = 0x00;
    private static final int STEP = 0x02;
    private static final int CLOSE = 0x7f;
    private static final int SUBSCRIBE_VEHICLE = 0xd4;
    private static final int SUBSCRIBE_SIMULATION = 0xdb;
    /** A response's code is its command's plus this. */
    private static final int RESPONSE = 0x10;

    private static final int MAX_MESSAGE_BYTES = 1 << 28;

    record TraciVersion(int protocol, String name) {}

    private record QueuedCommand(
            int code,
            Consumer<TraciReader> response,
            @Nullable Consumer<String> onRefusal) {}

    private final DataInputStream input;
    private final OutputStream output;
    private final Function<IOException, RuntimeException> onLoss;
    private final TraciWriter message = new TraciWriter();
    private final List<QueuedCommand> queue = new ArrayList<>();
    private final VehicleCommands vehicles = new VehicleCommands(this);
    private final Map<String, List<TraciVariable<?>>> subscribed = new HashMap<>();
    private final Map<String, TraciValues> valuesByVehicle = new HashMap<>();
    private List<TraciVariable<?>> simulationVariables = List.of();
    private @Nullable TraciValues simulation;
    private long exchanges;
    private volatile long pendingExchange;

    /** {@code onLoss} says why the connection broke. */
    TraciClient(Socket socket, Function<IOException, RuntimeException> onLoss) throws IOException {
        socket.setTcpNoDelay(true);
        input = new DataInputStream(new BufferedInputStream(socket.getInputStream(), 1 << 16));
        output = socket.getOutputStream();
        this.onLoss = onLoss;
    }

    public VehicleCommands vehicles() {
        return vehicles;
    }

    /** Sends the queue with this question. Use {@link #ask} for several. */
    public <T> T get(TraciVariable<T> variable, String id) {
        return ask(variable, id).get();
    }

    public <T> TraciReply<T> ask(TraciVariable<T> variable, String id) {
        var reply = new TraciReply<T>(this);
        variable.parameter.accept(
                message.begin(variable.getCommand).rawByte(variable.code).rawString(id));
        Consumer<TraciReader> response = in -> {
            int end = in.commandEnd();
            in.expect(variable.getCommand + RESPONSE).expect(variable.code).rawString();
            reply.answer(variable.decoder.apply(in));
            in.skipTo(end);
        };
        enqueue(variable.getCommand, response, reply::refuse);
        return reply;
    }

    /** From the next flush until the vehicle leaves, {@link #values} has these, and none that were subscribed before. */
    public void subscribe(String vehicle, List<? extends TraciVariable<?>> variables) {
        unsubscribe(vehicle); // SUMO would add the new variables to the old
        List<TraciVariable<?>> copy = List.copyOf(variables);
        subscribed.put(vehicle, copy);
        writeSubscription(SUBSCRIBE_VEHICLE, vehicle, copy);
        enqueue(SUBSCRIBE_VEHICLE, in -> valuesByVehicle.put(vehicle, firstValues(in, copy)), null);
    }

    public void unsubscribe(String vehicle) {
        if (subscribed.remove(vehicle) != null) {
            writeSubscription(SUBSCRIBE_VEHICLE, vehicle, List.of());
            enqueue(SUBSCRIBE_VEHICLE, in -> valuesByVehicle.remove(vehicle), alreadyGone -> {});
        }
    }

    /** Call it once. */
    public void subscribeSimulation(List<? extends TraciVariable<?>> variables) {
        simulationVariables = List.copyOf(variables);
        writeSubscription(SUBSCRIBE_SIMULATION, "", simulationVariables);
        enqueue(SUBSCRIBE_SIMULATION, in -> simulation = firstValues(in, simulationVariables), null);
    }

    /** Null if the vehicle has left, or has no subscription. */
    public @Nullable TraciValues values(String vehicle) {
        return valuesByVehicle.get(vehicle);
    }

    public TraciValues simulation() {
        return requireNonNull(simulation, "the simulation has no subscription");
    }

    /** Sends the queue, lets SUMO take one step, and renews all subscribed values. */
    public void step() {
        message.begin(STEP).rawDouble(0);
        enqueue(STEP, this::readStep, null);
        flush();
    }

    /** Sends the queue, and reads the answers. */
    public void flush() {
        if (queue.isEmpty()) {
            return;
        }
        List<QueuedCommand> sent = List.copyOf(queue);
        queue.clear();
        TraciReader in = exchange();
        String firstRefusal = null;
        for (QueuedCommand command : sent) {
            in.commandEnd();
            boolean done = in.expect(command.code()).rawByte() == 0;
            String reason = in.rawString();
            if (done) {
                command.response().accept(in);
            } else if (command.onRefusal() != null) {
                command.onRefusal().accept(reason);
            } else if (firstRefusal == null) {
                firstRefusal = reason;
            }
        }
        if (firstRefusal != null) {
            throw new RunFailure("SUMO refused a command: " + firstRefusal);
        }
    }

    void set(int command, int variable, String id, Consumer<TraciWriter> value) {
        value.accept(message.begin(command).rawByte(variable).rawString(id));
        enqueue(command, in -> {}, null);
    }

    TraciVersion version() {
        var reply = new TraciReply<TraciVersion>(this);
        message.begin(VERSION);
        Consumer<TraciReader> response = in -> {
            in.commandEnd();
            reply.answer(new TraciVersion(in.expect(VERSION).rawInt(), in.rawString()));
        };
        enqueue(VERSION, response, reply::refuse);
        return reply.get();
    }

    /** Tells SUMO to close its outputs and end, without waiting for its answer. */
    void sendClose() throws IOException {
        var last = new TraciWriter();
        last.begin(CLOSE).end();
        last.sendTo(output);
    }

    /** The number of the message that awaits its answer, or 0. Any thread may ask. */
    long pendingExchange() {
        return pendingExchange;
    }

    private void enqueue(int code, Consumer<TraciReader> response, @Nullable Consumer<String> onRefusal) {
        message.end();
        queue.add(new QueuedCommand(code, response, onRefusal));
    }

    private TraciReader exchange() {
        pendingExchange = ++exchanges;
        try {
            message.sendTo(output);
            int length = input.readInt();
            if (length < Integer.BYTES || length > MAX_MESSAGE_BYTES) {
                throw new IOException("the answer is no TraCI message");
            }
            var answer = new byte[length - Integer.BYTES];
            input.readFully(answer);
            return new TraciReader(answer);
        } catch (IOException e) {
            pendingExchange = 0;
            throw onLoss.apply(e);
        } finally {
            pendingExchange = 0;
        }
    }

    private void writeSubscription(int command, String id, List<TraciVariable<?>> variables) {
        // No begin and no end.
        message.begin(command).rawDouble(VehicleVariables.INVALID).rawDouble(VehicleVariables.INVALID);
        message.rawString(id).rawByte(variables.size());
        variables.forEach(variable -> variable.parameter.accept(message.rawByte(variable.code)));
    }

    private static TraciValues firstValues(TraciReader in, List<TraciVariable<?>> variables) {
        int end = in.commandEnd();
        in.rawByte();
        in.rawString();
        var values = new TraciValues(variables, in);
        in.skipTo(end);
        return values;
    }

    private void readStep(TraciReader in) {
        valuesByVehicle.clear();
        for (int left = in.rawInt(); left > 0; left--) {
            int end = in.commandEnd();
            int response = in.rawByte();
            String id = in.rawString();
            List<TraciVariable<?>> variables = subscribed.get(id);
            if (response == SUBSCRIBE_SIMULATION + RESPONSE) {
                simulation = new TraciValues(simulationVariables, in);
            } else if (variables != null) {
                valuesByVehicle.put(id, new TraciValues(variables, in));
            }
            in.skipTo(end);
        }
        if (subscribed.size() != valuesByVehicle.size()) {
            subscribed.keySet().retainAll(valuesByVehicle.keySet());
        }
    }
}
