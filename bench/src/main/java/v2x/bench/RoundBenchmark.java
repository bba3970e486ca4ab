package v2x.bench;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import v2x.core.message.Packet;
import v2x.core.message.VehicleState;
import v2x.core.scenario.Scenario;
import v2x.emulator.MemoryRun;
import v2x.input.config.TypeCatalogue;
import v2x.input.scenario.LocalFiles;
import v2x.input.scenario.ScenarioReader;
import v2x.monitor.metrics.Summary;
import v2x.mqtt.codec.MessageCodec;
import v2x.protocol.EmuMessage;
import v2x.results.files.DecimalWriter;

/** What one vehicle costs in one round, warm. A method named "plain" is the baseline of the one before it. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 4, time = 1)
@Fork(1)
public class RoundBenchmark {
    private static final int VEHICLES = 100;
    private static final int ROUNDS = 300;

    private final MessageCodec codec =
            new MessageCodec(TypeCatalogue.installed().messageKinds());
    private final ObjectMapper json = new ObjectMapper();
    private final MemoryRun runs = new MemoryRun(TypeCatalogue.installed());
    private final Scenario platoon = new ScenarioReader(TypeCatalogue.installed())
            .read(
                    "platoon.yaml",
                    String.format(Locale.ROOT, """
                        duration: %d00ms
                        network: {loss: 20%%}
                        platoon: {size: %d, speed: 20, controller: mlt-linear, leader: {controller: {type: sine, mean: 20, amplitude: 1, omega: 0.2}}}
                        """, ROUNDS, VEHICLES),
                    new LocalFiles(Path.of("")),
                    List.of());
    private final EmuMessage.Frame frame;
    private final VehicleState state;

    public RoundBenchmark() {
        var frames = new ArrayList<EmuMessage.Frame>();
        runs.run(platoon, frames::add, () -> false);
        frame = frames.get(ROUNDS - 1);
        state = requireNonNull(frame.nodes().get(1).truth()).state();
    }

    /** Ten ticks, a message, the world and the metrics, on one core. */
    @Benchmark
    @OperationsPerInvocation(VEHICLES * ROUNDS)
    public Summary round() {
        return runs.run(platoon);
    }

    @Benchmark
    public @Nullable Object state() {
        return codec.decode("vehicle/v2/state", MessageCodec.encode(new Packet("v2", 299, 2990, 29.9, state)));
    }

    /** It leaves out the four fields of the header, which favours it. */
    @Benchmark
    public Object statePlain() throws IOException {
        return json.readValue(json.writeValueAsBytes(state), VehicleState.class);
    }

    @Benchmark
    @OperationsPerInvocation(VEHICLES)
    public @Nullable Object frame() {
        return codec.decode("emu/to/monitor/frame", MessageCodec.encode(frame));
    }

    @Benchmark
    @OperationsPerInvocation(VEHICLES)
    public Object framePlain() throws IOException {
        return json.readValue(json.writeValueAsBytes(frame), EmuMessage.Frame.class);
    }

    @Benchmark
    public String decimal() {
        return DecimalWriter.format(state.positionM(), 6);
    }

    @Benchmark
    public String decimalPlain() {
        return String.format(Locale.ROOT, "%.6f", state.positionM());
    }
}
