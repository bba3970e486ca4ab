package v2x.control.speed;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import v2x.core.config.AddedKey;
import v2x.core.config.DataFile;
import v2x.core.config.Key;
import v2x.core.config.TypeName;
import v2x.core.driving.ControlLaw;
import v2x.core.driving.Controller;
import v2x.core.driving.PrescribedSpeed;
import v2x.core.node.Briefing;
import v2x.core.scenario.VehicleSpec;
import v2x.core.trace.TimeSeries;
import v2x.core.trace.TraceKeys;
import v2x.core.trace.TraceOption;
import v2x.core.trace.TraceOptions;
import v2x.input.trace.FcdReader;
import v2x.input.trace.SpeedTrace;

/** Follows a drive cycle or a recorded trip. */
@TypeName(
        value = "trace",
        doc = "follows a table of time and speed, a GPX track or a vehicle of a SUMO run, then holds the last speed")
public record RecordedSpeed(
        @Key(value = "file", doc = "the table, GPX track or SUMO's FCD output, relative to the scenario")
        DataFile file,

        @Key(value = "column", fallback = Key.ABSENT, doc = "the speed column, where there are several") @Nullable
        String column,

        @Key(value = "unit", fallback = Key.ABSENT, doc = "the speed's unit, where the file does not state it")
        @Nullable
        String unit,

        @Key(
                value = "vehicle",
                fallback = Key.ABSENT,
                doc = "the vehicle's id or the track's name, where there are several")
        @Nullable
        String recorded,

        @AddedKey
        @Key(
                value = "components",
                fallback = Key.ABSENT,
                doc = "the columns of a velocity's components, such as [vx, vy]")
        @Nullable
        List<String> components,

        @AddedKey @TraceKeys.WhereKey @Nullable Map<String, String> where,

        @AddedKey @TraceKeys.TimeColumnKey @Nullable String timeColumn,

        @AddedKey @TraceKeys.TimeUnitKey @Nullable String timeUnit,

        @AddedKey @TraceKeys.StepKey @Nullable Duration step,

        @AddedKey @TraceKeys.DecimalMarkKey @Nullable String decimalMark)
        implements ControlLaw, PrescribedSpeed {
    public RecordedSpeed {
        // Read now, so that a bad file is refused with the scenario's other mistakes.
        if (!file.archived()) {
            file = FcdReader.excerpt(
                    file,
                    read(
                            file,
                            options(
                                    column,
                                    unit,
                                    recorded,
                                    components,
                                    where,
                                    timeColumn,
                                    timeUnit,
                                    step,
                                    decimalMark)));
        }
    }

    @Override
    public boolean usesSensors() {
        return false;
    }

    @Override
    public boolean reads(int placesAhead, boolean first) {
        return false;
    }

    @Override
    public Controller start(VehicleSpec vehicle, Briefing briefing) {
        return new SpeedTracker(trace()::speedMps, vehicle);
    }

    @Override
    public OptionalDouble startMps() {
        return OptionalDouble.of(trace().speedMps(0));
    }

    @Override
    public Peaks peaks(double ownMps, double untilS) {
        TimeSeries speedsMps = trace().speedsMps();
        return Peaks.ofLines(speedsMps.size(), speedsMps::timeS, speedsMps::value, untilS);
    }

    @Override
    public List<String> notes() {
        return trace().notes();
    }

    private SpeedTrace trace() {
        return read(file, options(column, unit, recorded, components, where, timeColumn, timeUnit, step, decimalMark));
    }

    private static TraceOptions options(
            @Nullable String column,
            @Nullable String unit,
            @Nullable String vehicle,
            @Nullable List<String> components,
            @Nullable Map<String, String> where,
            @Nullable String timeColumn,
            @Nullable String timeUnit,
            @Nullable Duration step,
            @Nullable String decimalMark) {
        return TraceOptions.of(column, unit)
                .with(TraceOption.VEHICLE, vehicle)
                .withComponents(components)
                .withTableKeys(where, timeColumn, timeUnit, step, decimalMark);
    }

    private static SpeedTrace read(DataFile file, TraceOptions options) {
        return file.once(SpeedTrace.class, options.toString(), () -> SpeedTrace.read(file, options));
    }
}
