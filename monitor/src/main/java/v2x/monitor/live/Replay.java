package v2x.monitor.live;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import v2x.monitor.files.SavedRun;
import v2x.monitor.metrics.Summary;

/** A run that is over. It shows the recorded motion at once, and messages and beliefs too when it is given a film. */
public final class Replay extends Show implements AutoCloseable {
    private final Subject subject;
    private final RecordedScenes recorded;
    private final List<Standing.Mark> marks = new ArrayList<>();
    private volatile @Nullable Film film;
    private volatile @Nullable String lack = "Repeating the run, to recover its messages and beliefs…";

    public Replay(SavedRun run) {
        subject = new Subject(UUID.randomUUID().toString(), run.folder(), run.scenario());
        recorded = RecordedScenes.of(run);
        Summary summary = run.summary();
        summary.firstCollisions().forEach(collision -> marks.add(Standing.Mark.of(collision)));
        if (summary.minGapAt() != null && summary.minGapM() != null) {
            marks.add(Standing.Mark.closestCall(summary.minGapAt(), summary.minGapM()));
        }
        marks.sort(Comparator.comparingDouble(Standing.Mark::timeS));
    }

    /** Takes over a film of the same run. */
    public void show(Film complete) {
        film = complete;
        lack = null;
    }

    /** There will be no film. */
    public void doWithout(String reason) {
        lack = "Only the recorded motion is shown: " + reason;
    }

    @Override
    Subject subject() {
        return subject;
    }

    @Override
    Standing standing() {
        return new Standing(Standing.Title.of(subject), "replay", null, true, true, reel().endS(), marks, lack);
    }

    @Override
    Reel reel() {
        Film complete = film;
        return complete == null ? recorded : complete;
    }

    @Override
    List<Gauge> gauges() {
        return List.of(new Gauge("simulated_seconds", "The run's time.", recorded.endS()));
    }

    @Override
    public void close() {
        Film complete = film;
        try (recorded;
                complete) {
            film = null;
        }
    }
}
