package v2x.monitor.metrics;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import v2x.core.units.FixedPoint;
import v2x.monitor.traffic.TrafficFigures;
import v2x.network.protocol.AppCounts;
import v2x.network.protocol.CamCounts;
import v2x.network.protocol.Collision;
import v2x.network.protocol.Ending;
import v2x.network.protocol.Status;
import v2x.network.protocol.Timekeeping;

/** The content of summary.json, which docs/reference/results.md explains. A figure that a run does not have is null. */
public record Summary(
        int format,
        Status status,
        @Nullable String cause,
        String version,
        String scenario,
        long seed,
        String mode,
        @Nullable String digest,
        double simulatedS,
        double wallS,
        double loopWallS,
        long collisions,
        List<Collision> firstCollisions,
        @Nullable Double minGapM,
        @Nullable Moment minGapAt,
        @Nullable Double settlingTimeS,
        @Nullable Double settlingDistanceM,
        @Nullable Double rmsAccelMps2,
        @Nullable Double rmsJerkMps3,
        @Nullable Double energyJpkg,
        @Nullable Double minTtcS,
        @Nullable Double meanGapM,
        @Nullable Double stringStabilityRatio,
        double fallbackTimeS,
        long arrivals,
        TrafficFigures traffic,
        Messages messages,
        long junk,
        @Nullable Timekeeping realtime,
        @Nullable CamCounts cam,
        List<Ending.NodeProcess> nodes,
        Map<String, Vehicle> vehicles,
        @Nullable RadioFigures radio,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable AppCounts apps,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) Map<String, FigureValues> metrics,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) Map<String, List<String>> startStateOnly) {
    public static final int FORMAT = 1;

    public Summary {
        // A file leaves out the empty ones.
        metrics = Objects.requireNonNullElse(metrics, Map.of());
        startStateOnly = Objects.requireNonNullElse(startStateOnly, Map.of());
    }

    /** With no figures under {@code radio}, {@code apps} or {@code metrics}. */
    public Summary(
            int format,
            Status status,
            @Nullable String cause,
            String version,
            String scenario,
            long seed,
            String mode,
            @Nullable String digest,
            double simulatedS,
            double wallS,
            double loopWallS,
            long collisions,
            List<Collision> firstCollisions,
            @Nullable Double minGapM,
            @Nullable Moment minGapAt,
            @Nullable Double settlingTimeS,
            @Nullable Double settlingDistanceM,
            @Nullable Double rmsAccelMps2,
            @Nullable Double rmsJerkMps3,
            @Nullable Double energyJpkg,
            @Nullable Double minTtcS,
            @Nullable Double meanGapM,
            @Nullable Double stringStabilityRatio,
            double fallbackTimeS,
            long arrivals,
            TrafficFigures traffic,
            Messages messages,
            long junk,
            @Nullable Timekeeping realtime,
            @Nullable CamCounts cam,
            List<Ending.NodeProcess> nodes,
            Map<String, Vehicle> vehicles) {
        this(
                format,
                status,
                cause,
                version,
                scenario,
                seed,
                mode,
                digest,
                simulatedS,
                wallS,
                loopWallS,
                collisions,
                firstCollisions,
                minGapM,
                minGapAt,
                settlingTimeS,
                settlingDistanceM,
                rmsAccelMps2,
                rmsJerkMps3,
                energyJpkg,
                minTtcS,
                meanGapM,
                stringStabilityRatio,
                fallbackTimeS,
                arrivals,
                traffic,
                messages,
                junk,
                realtime,
                cam,
                nodes,
                vehicles,
                null,
                null,
                Map.of(),
                Map.of());
    }

    /**
     * A figure that a {@link v2x.core.metric.Metric} declares.
     *
     * @param value that of the whole run
     * @param vehicles that of each listed vehicle by id, or empty if the metric gives none
     */
    public record FigureValues(
            String label, String unit, @Nullable Double value, Map<String, @Nullable Double> vehicles) {}

    public record Moment(double timeS, String vehicle) {}

    public record Messages(
            long sent,
            long offered,
            long delivered,
            long lost,
            long inFlight,
            @Nullable Double meanAgeMs,
            double maxAgeMs,
            long maxBurst) {}

    public record Vehicle(
            double distanceM,
            @Nullable Double minGapM,
            @Nullable Double meanGapM,
            @Nullable Double minSpeedMps,
            @Nullable Double maxSpeedMps,
            @Nullable Double speedAmplitudeMps,
            double speedSquaredIntegralM2ps,
            double energyJpkg,
            @Nullable Double rmsAccelMps2,
            @Nullable Double rmsJerkMps3,
            @Nullable Double settlingTimeS,
            @Nullable Double settlingDistanceM,
            @Nullable Double mergeTimeS,
            @Nullable Double minTtcS,
            double maxInverseTtcPerS,
            double maxLateralErrorM,
            @Nullable Double rmsLateralErrorM,
            @Nullable Double laneChangeAtM,
            @Nullable Double exitTimeS,
            Map<String, Double> timeInModeS,
            long modeChanges,
            double guardTimeS,
            @Nullable Planning planning) {}

    /** Solve times are wall time, so they differ from run to run and stay out of the digest. */
    public record Planning(
            long plans, long infeasible, @Nullable Double maxHeadwayErrorS, double meanSolveMs, double maxSolveMs) {}

    /** Who drove on states from time zero alone, in words. It is empty if nobody did. */
    public String startStateWarning() {
        if (startStateOnly.isEmpty()) {
            return "";
        }
        var first = startStateOnly.entrySet().iterator().next();
        int others = startStateOnly.size() - 1;
        return first.getKey() + " never heard " + first.getValue().get(0)
                + ", and drove on the state that it was handed at time zero."
                + (others == 0 ? "" : " So did " + others + (others == 1 ? " other vehicle." : " other vehicles."))
                + " To start without such states, set network.cold_start=true.";
    }

    /** The outcome in one sentence. */
    public String verdict() {
        if (firstCollisions.isEmpty()) {
            return minGapM == null || minGapAt == null
                    ? "No collision."
                    : String.format(
                            Locale.ROOT,
                            "No collision. The least gap was %s m, ahead of %s at %.1f s.",
                            FixedPoint.format(minGapM, 2),
                            minGapAt.vehicle(),
                            minGapAt.timeS());
        }
        Collision first = firstCollisions.get(0);
        return String.format(
                Locale.ROOT,
                "%s %s ran into %s at %.2f s.%s",
                collisions == 1 ? "1 collision:" : collisions + " collisions. First,",
                first.behind(),
                first.ahead(),
                first.timeS(),
                first.impactSpeedMps() == null
                        ? ""
                        : " The speed of impact was " + FixedPoint.format(first.impactSpeedMps(), 1) + " m/s.");
    }
}
