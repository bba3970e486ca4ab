package v2x.study;

import java.util.ArrayList;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import v2x.emulator.ControllerOverrides.Overridden;
import v2x.input.config.Draws;
import v2x.input.config.RecordKeys;

/** The scenarios of a study's runs. A point that draws nothing from its seed is read once. Threads may share it. */
public final class PreparedScenarios {
    /** Reads and checks a point's scenario. */
    public interface PointReader {
        Overridden read(int point, long seed, Consumer<Draws> onDrawn);
    }

    private record PreparedPoint(int point, Overridden overridden) {}

    private final PointReader reader;
    /** Only the latest, since a study takes its points in turn and a scenario can be large. */
    private volatile @Nullable PreparedPoint latest;

    public PreparedScenarios(PointReader reader) {
        this.reader = reader;
    }

    /** {@code onDrawn} is called only if the scenario is read, which it is whenever it draws anything. */
    public Overridden of(int point, long seed, Consumer<Draws> onDrawn) {
        PreparedPoint held = latest;
        if (held != null && held.point == point) {
            Overridden same = held.overridden;
            return new Overridden(RecordKeys.with(same.scenario(), "seed", seed), same.chosen(), same.unmatched());
        }
        var draws = new ArrayList<Draws>();
        Overridden read = reader.read(point, seed, onDrawn.andThen(draws::add));
        if (draws.stream().noneMatch(Draws::usedSeed)) {
            latest = new PreparedPoint(point, read);
        }
        return read;
    }
}
