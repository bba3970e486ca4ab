package v2x.monitor.live;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import v2x.monitor.metrics.Summary;
import v2x.results.files.SavedRun;

/** A run that is over. It shows the recorded motion at once, and messages and beliefs too once the run has been repeated. */
public final class ReplayView extends PageView implements AutoCloseable {
    private final ViewedRun viewed;
    private final RecordedScenes recorded;
    private final List<PageStatus.TimelineMark> marks = new ArrayList<>();
    private volatile @Nullable SceneFile sceneFile;
    private volatile @Nullable String note = "Repeating the run, to recover its messages and beliefs…";

    public ReplayView(SavedRun run) {
        viewed = new ViewedRun(UUID.randomUUID().toString(), run.folder(), run.scenario());
        recorded = RecordedScenes.of(run);
        Summary summary = run.summary();
        summary.firstCollisions().forEach(collision -> marks.add(PageStatus.TimelineMark.of(collision)));
        if (summary.minGapAt() != null && summary.minGapM() != null) {
            marks.add(PageStatus.TimelineMark.closestCall(summary.minGapAt(), summary.minGapM()));
        }
        marks.sort(Comparator.comparingDouble(PageStatus.TimelineMark::timeS));
    }

    /** Switches to the complete scenes of the repeated run. */
    public void show(SceneFile complete) {
        sceneFile = complete;
        note = null;
    }

    /** The run could not be repeated. */
    public void doWithout(String reason) {
        note = "Only the recorded motion is shown: " + reason;
    }

    @Override
    ViewedRun viewedRun() {
        return viewed;
    }

    @Override
    PageStatus status() {
        return new PageStatus(
                PageStatus.Title.of(viewed),
                "replay",
                null,
                true,
                true,
                false,
                scenes().endS(),
                marks,
                List.of(),
                note);
    }

    @Override
    SceneStore scenes() {
        SceneFile complete = sceneFile;
        return complete == null ? recorded : complete;
    }

    @Override
    String gauges() {
        return gauge("simulated_seconds", "The run's time.", recorded.endS());
    }

    @Override
    public void close() {
        SceneFile complete = sceneFile;
        try (recorded;
                complete) {
            sceneFile = null;
        }
    }
}
