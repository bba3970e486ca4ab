package v2x.control.spatial;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import v2x.control.spatial.SampledTrajectory.Sample;

/** The stretch that a vehicle has just driven, which is where its follower is now. */
final class DrivenPath {
    private final double lengthM;
    private final double spacingM;
    private final Deque<Sample> samples = new ArrayDeque<>();

    DrivenPath(double lengthM, double spacingM) {
        this.lengthM = lengthM;
        this.spacingM = spacingM;
    }

    void add(Sample now) {
        if (samples.isEmpty()) {
            // A vehicle is taken to have cruised to its starting point, so that a follower placed behind can plan.
            samples.add(now.heldTo(now.positionM() - lengthM));
        }
        if (now.positionM() - samples.getLast().positionM() >= spacingM) {
            samples.add(now);
        }
        // The last sample beyond the length stays, so that all of the length is covered.
        Sample oldest = samples.removeFirst();
        while (!samples.isEmpty() && samples.getFirst().positionM() <= now.positionM() - lengthM) {
            oldest = samples.removeFirst();
        }
        samples.addFirst(oldest);
    }

    SampledTrajectory followedBy(SampledTrajectory plan) {
        List<Sample> joined = new ArrayList<>(samples.size() + plan.samples().size());
        for (Sample sample : samples) {
            if (sample.positionM() < plan.first().positionM()) {
                joined.add(sample);
            }
        }
        joined.addAll(plan.samples());
        return new SampledTrajectory(joined);
    }
}
