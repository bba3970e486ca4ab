package v2x.monitor.live;

import java.nio.file.Files;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import v2x.core.scenario.Event;
import v2x.core.scenario.Links;
import v2x.core.scenario.Scenario;
import v2x.core.scenario.Stale;
import v2x.core.scenario.Timing;
import v2x.core.scenario.VehicleSpec;
import v2x.input.config.RecordKeys;
import v2x.input.scenario.RunFiles;
import v2x.results.files.SavedRun;

/** Each vehicle's guard and stale policy at any time of a saved run. No table holds them, but its scenario and events do. */
final class RecordedSwitches {
    private final Timing timing;
    private final List<Event> switches;
    private final Map<String, VehicleSpec> specById = new HashMap<>();

    RecordedSwitches(SavedRun run) {
        Scenario scenario = run.scenario();
        timing = Timing.of(scenario);
        switches = scenario.timeline().stream()
                .filter(event -> event.guard() != null || event.policy() != null)
                .sorted(Comparator.comparingLong(event -> event.startTick(timing)))
                .toList();
        scenario.vehicles().forEach(vehicle -> specById.put(vehicle.id(), vehicle));
        if (Files.exists(run.folder().resolve(RunFiles.TRIPS))) {
            run.readTable(
                    RunFiles.TRIPS,
                    trip -> scenario.arrivingTypes().stream()
                            .filter(type -> type.id().equals(trip.text("type")))
                            .forEach(type -> specById.putIfAbsent(
                                    trip.text("vehicle"), scenario.variantOf(type, trip.text("vehicle")))));
        }
    }

    /** Null for a vehicle whose type the folder does not tell. */
    @Nullable
    Boolean guard(String id, double timeS) {
        return latest(id, timeS, VehicleSpec::guard, Event::guard);
    }

    @Nullable
    String policy(String id, double timeS) {
        Stale.Policy policy = latest(id, timeS, spec -> spec.stale().policy(), Event::policy);
        return policy == null ? null : RecordKeys.wordFor(policy);
    }

    private <T> @Nullable T latest(
            String id, double timeS, Function<VehicleSpec, T> atFirst, Function<Event, @Nullable T> switchedTo) {
        VehicleSpec spec = specById.get(id);
        T value = spec == null ? null : atFirst.apply(spec);
        long tick = Math.round(timeS / timing.seconds(1));
        for (Event event : switches) {
            if (event.startTick(timing) <= tick
                    && Links.matches(event.vehicle(), id)
                    && switchedTo.apply(event) != null) {
                value = switchedTo.apply(event);
            }
        }
        return value;
    }
}
