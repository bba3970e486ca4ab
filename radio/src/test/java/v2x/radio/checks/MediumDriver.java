package v2x.radio.checks;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import v2x.core.channel.LossCause;
import v2x.core.channel.NodePosition;
import v2x.core.channel.RadioModel;
import v2x.core.message.Topics;
import v2x.core.scenario.Scenario;
import v2x.input.config.TypeCatalogue;
import v2x.input.scenario.LocalFiles;
import v2x.input.scenario.ScenarioReader;

/** Runs a scenario's radio round by round, with stations and messages of the caller's in place of nodes. */
public final class MediumDriver {
    /** One verdict. It has no cause if the message was delivered. */
    public record Heard(
            String topic,
            long seq,
            Duration sent,
            String receiver,
            long delayMicros,
            @Nullable LossCause cause) {}

    public final RadioModel.Medium medium;
    public final RadioTotals totals;
    public final List<Heard> verdicts = new ArrayList<>();
    public Consumer<Heard> listener = verdicts::add;
    public List<NodePosition> stations = List.of();
    public OptionalDouble backgroundPerKm = OptionalDouble.empty();

    private final RadioModel radio;
    private final RadioModel.RadioSetup setup;
    private final Map<String, Long> sentByTopic = new HashMap<>();
    private final List<RadioModel.RadioMessage> messages = new ArrayList<>();
    private Duration time = Duration.ZERO;

    /** Takes the keys of {@link #scenario}. */
    public MediumDriver(String yaml) {
        Scenario scenario = scenario(yaml);
        radio = requireNonNull(scenario.network().radio());
        setup = scenario.radioSetup();
        medium = radio.open(setup);
        totals = new RadioTotals(radio.warmUp());
    }

    /** A scenario with these keys, and the duration and the vehicle that each must have. */
    public static Scenario scenario(String yaml) {
        return new ScenarioReader(TypeCatalogue.installed())
                .read(
                        "radio.yaml",
                        yaml + "\nduration: 1s\nvehicles: [{id: a, controller: cruise}]",
                        new LocalFiles(Path.of("")),
                        List.of());
    }

    public static NodePosition vehicle(String id, double positionM) {
        return new NodePosition(id, true, true, positionM, positionM, 0);
    }

    public Duration time() {
        return time;
    }

    /** Adds a message to the next border. */
    public void send(NodePosition sender, String kind, List<NodePosition> receivers) {
        String topic = Topics.ofVehicle(sender.id(), kind);
        long seq = sentByTopic.merge(topic, 1L, Long::sum) - 1;
        messages.add(new DrivenMessage(
                sender, topic, seq, kind, radio.frameBytes(kind, setup.messageBytes()), receivers, time, listener));
    }

    public void runRound() {
        medium.transmit(new RadioModel.Border(
                time.dividedBy(setup.tick()), time, setup.round(), stations, List.copyOf(messages), backgroundPerKm));
        messages.clear();
        totals.add(requireNonNull(medium.takeSums()));
        time = time.plus(setup.round());
    }

    public void runRounds(int rounds) {
        for (int i = 0; i < rounds; i++) {
            runRound();
        }
    }

    private record DrivenMessage(
            NodePosition sender,
            String topic,
            long seq,
            String kind,
            double sizeBytes,
            List<NodePosition> receivers,
            Duration sent,
            Consumer<Heard> listener)
            implements RadioModel.RadioMessage {
        @Override
        public void deliver(NodePosition receiver, Duration delay) {
            listener.accept(new Heard(topic, seq, sent, receiver.id(), delay.toNanos() / 1000, null));
        }

        @Override
        public void lose(NodePosition receiver, LossCause cause, Duration delay) {
            listener.accept(new Heard(topic, seq, sent, receiver.id(), delay.toNanos() / 1000, cause));
        }

        @Override
        public void defer() {}
    }
}
