package v2x.control.spatial;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import v2x.core.message.PlannedPath.Waypoint;

/** The stretch that a vehicle has just driven, which is where its follower is now. */
public final class DrivenPath {
    /** How much of its past a vehicle publishes. A follower reads about one headway of it. */
    public static final double PUBLISHED_M = 60;

    private final double lengthM;
    private final double spacingM;
    private final Deque<Waypoint> samples = new ArrayDeque<>();

    public DrivenPath(double lengthM, double spacingM) {
        this.lengthM = lengthM;
        this.spacingM = spacingM;
    }

    public void add(Waypoint now) {
        if (samples.isEmpty()) {
            // A vehicle is taken to have cruised to its starting point, so that a follower placed behind can plan.
            samples.add(SampledTrajectory.heldTo(now, now.positionM() - lengthM));
        }
        if (now.positionM() - samples.getLast().positionM() >= spacingM) {
            samples.add(now);
        }
        // The last sample beyond the length stays, so that all of the length is covered.
        Waypoint oldest = samples.removeFirst();
        while (!samples.isEmpty() && samples.getFirst().positionM() <= now.positionM() - lengthM) {
            oldest = samples.removeFirst();
        }
        samples.addFirst(oldest);
    }

    public List<Waypoint> before(double positionM) {
        return samples.stream().filter(sample -> sample.positionM() < positionM).toList();
    }
}
