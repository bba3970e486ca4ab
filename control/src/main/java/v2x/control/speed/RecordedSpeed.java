package v2x.control.speed;

import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import v2x.core.config.DataFile;
import v2x.core.config.Key;
import v2x.core.config.TypeName;
import v2x.core.driving.ControlLaw;
import v2x.core.driving.Controller;
import v2x.core.driving.PrescribedSpeed;
import v2x.core.node.Briefing;
import v2x.core.scenario.VehicleSpec;
import v2x.core.trace.TimeSeries;
import v2x.input.trace.FcdReader;
import v2x.input.trace.SpeedTrace;

/** Follows a drive cycle or a recorded trip. */
@TypeName(
        value = "trace",
        doc = "follows a table of time and speed, or a vehicle of a SUMO run, then holds the last speed")
public record RecordedSpeed(
        @Key(value = "file", doc = "the table or SUMO's FCD output, relative to the scenario")
        DataFile file,

        @Key(value = "column", fallback = Key.ABSENT, doc = "the speed column, where there are several") @Nullable
        String column,

        @Key(value = "unit", fallback = Key.ABSENT, doc = "the speed's unit, where the file does not state it")
        @Nullable
        String unit,

        @Key(value = "vehicle", fallback = Key.ABSENT, doc = "the vehicle's id in FCD output, where there are several")
        @Nullable
        String recorded)
        implements ControlLaw, PrescribedSpeed {
    public RecordedSpeed {
        // Read now, so that a bad file is refused with the scenario's other mistakes.
        file = FcdReader.excerpt(file, read(file, column, unit, recorded));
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

    private SpeedTrace trace() {
        return read(file, column, unit, recorded);
    }

    @Override
    public List<String> notes() {
        return trace().notes();
    }

    private static SpeedTrace read(
            DataFile file, @Nullable String column, @Nullable String unit, @Nullable String vehicle) {
        return file.once(
                SpeedTrace.class,
                column + "\n" + unit + "\n" + vehicle,
                () -> SpeedTrace.read(file, column, unit, vehicle));
    }
}
