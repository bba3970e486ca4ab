package v2x.monitor.traffic;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import v2x.core.units.FixedPoint;

/**
 * The {@code traffic} part of summary.json, which docs/models/traffic.md explains. A missing figure is null.
 * Only the whole has parts by lane and by type, and types have no queues.
 */
public record TrafficFigures(
        long vehicles,
        long counted,
        @Nullable Double throughputVph,
        @Nullable Double zoneDelayS,
        @Nullable Double totalDelayS,
        @Nullable Double meanQueue,
        @Nullable Long maxQueue,
        double vmtMi,
        double vhtH,
        @Nullable Double mobilityMph,
        @Nullable Double speedSdMps,
        @Nullable Double stoppedShare,
        double totalFuelMl,
        @Nullable Double mpg,
        @Nullable Double fuelMl,
        @Nullable Double co2G,
        @Nullable Double coG,
        @Nullable Double hcG,
        @Nullable Double noxG,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Map<String, TrafficFigures> byLane,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Map<String, TrafficFigures> byType) {
    /** The main figures in one line. */
    public String inBrief() {
        String line = Stream.of(
                        phrase(throughputVph, 0, "vehicles/h"),
                        phrase(zoneDelayS, 2, "s of delay"),
                        phrase(mobilityMph, 1, "mph"),
                        phrase(mpg, 1, "mpg"))
                .flatMap(Optional::stream)
                .collect(Collectors.joining(", "));
        return line.isEmpty() ? "nobody drove after the warm-up (traffic.warm_up)" : line;
    }

    private static Optional<String> phrase(@Nullable Double figure, int places, String unit) {
        return Optional.ofNullable(figure).map(value -> FixedPoint.format(value, places) + " " + unit);
    }
}
