package v2x.bench;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.sun.management.OperatingSystemMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import v2x.core.channel.RadioSums;
import v2x.core.scenario.Scenario;
import v2x.core.scenario.Timing;
import v2x.input.config.TypeCatalogue;
import v2x.input.scenario.KeyOverride;
import v2x.input.scenario.ScenarioReader;
import v2x.radio.SharedMedium;

/**
 * Runs a scenario's radio with its background stations alone, and prints as JSON the frames, CPU time, busy ratio and
 * delivery by distance after a warm-up. Its arguments are the scenario, the simulated seconds to warm up and to measure,
 * and any number of PATH=VALUE.
 */
public final class MediumCost {
    private final Timing timing;
    private final SharedMedium medium;
    private long tick;

    private MediumCost(Scenario scenario) {
        timing = Timing.of(scenario);
        medium = new SharedMedium(requireNonNull(scenario.network().radio()), scenario, timing);
    }

    public static void main(String[] arguments) throws IOException {
        List<KeyOverride> overrides =
                Stream.of(arguments).skip(3).map(KeyOverride::parse).toList();
        var cost = new MediumCost(new ScenarioReader(TypeCatalogue.installed()).read(Path.of(arguments[0]), overrides));
        // The whole process's time, so that the collector and any late compiling count.
        var system = ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class);

        cost.run(Long.parseLong(arguments[1]));
        long startNanos = system.getProcessCpuTime();
        List<RadioSums> rounds = cost.run(Long.parseLong(arguments[2]));
        double cpuS = (double) (system.getProcessCpuTime() - startNanos) / 1e9;

        long frames = rounds.stream().mapToLong(RadioSums::frames).sum();
        double[] pdr = IntStream.range(0, RadioSums.BINS)
                .mapToDouble(bin -> deliveryRatio(rounds, bin))
                .toArray();
        System.out.println(new ObjectMapper()
                .writeValueAsString(Map.of("frames", frames, "cpu_s", cpuS, "cbr", busyRatio(rounds), "pdr", pdr)));
    }

    private List<RadioSums> run(long seconds) {
        var rounds = new ArrayList<RadioSums>();
        for (long end = tick + timing.ticks(Duration.ofSeconds(seconds)); tick < end; tick += timing.roundTicks()) {
            medium.transmit(tick, List.of(), List.of(), topic -> List.of());
            rounds.add(requireNonNull(medium.takeSums()));
        }
        return rounds;
    }

    private static double deliveryRatio(List<RadioSums> rounds, int bin) {
        long delivered = 0;
        long offered = 0;
        for (RadioSums round : rounds) {
            delivered += round.byDistance().get(bin).delivered();
            offered += round.byDistance().get(bin).offered();
        }
        return (double) delivered / (double) offered;
    }

    private static double busyRatio(List<RadioSums> rounds) {
        return rounds.stream()
                .flatMap(round -> round.busy().stream())
                .mapToDouble(window -> window.sum() / window.stations())
                .average()
                .orElseThrow();
    }
}
