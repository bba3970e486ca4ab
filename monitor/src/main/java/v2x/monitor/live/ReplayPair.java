package v2x.monitor.live;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Two runs that are over, under one time slider. The longer of them gives the slider its length. */
public final class ReplayPair extends PageView {
    private final List<LabelledView> sides;
    private final ReplayView longer;
    private final List<PageStatus.TimelineMark> marks = new ArrayList<>();

    public ReplayPair(List<String> labels, ReplayView first, ReplayView second) {
        sides = List.of(new LabelledView(labels.get(0), first), new LabelledView(labels.get(1), second));
        longer = second.scenes().endS() > first.scenes().endS() ? second : first;
        addMarks("A: ", first);
        addMarks("B: ", second);
        marks.sort(Comparator.comparingDouble(PageStatus.TimelineMark::timeS));
    }

    private void addMarks(String prefix, ReplayView side) {
        for (PageStatus.TimelineMark mark : side.status().marks()) {
            marks.add(
                    new PageStatus.TimelineMark(mark.timeS(), mark.vehicle(), mark.collision(), prefix + mark.text()));
        }
    }

    @Override
    List<LabelledView> sides() {
        return sides;
    }

    @Override
    ViewedRun viewedRun() {
        return longer.viewedRun();
    }

    @Override
    PageStatus status() {
        return longer.status().withMarks(marks);
    }

    @Override
    SceneStore scenes() {
        return longer.scenes();
    }

    @Override
    String gauges() {
        return longer.gauges();
    }
}
