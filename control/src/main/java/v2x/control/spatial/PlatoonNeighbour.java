package v2x.control.spatial;

import java.util.List;
import org.jspecify.annotations.Nullable;
import v2x.core.driving.Contact;
import v2x.core.driving.Situation;
import v2x.core.message.PlannedPath;
import v2x.core.message.VehicleState;

/**
 * What a driver knows of the vehicle before or after it in the virtual platoon. Silence and absence differ: a driver
 * waits for a silent vehicle, and only its goodbye ends its existence.
 */
final class PlatoonNeighbour {
    /**
     * A neighbour's newest state and plan, taken together.
     *
     * @param maxBrakeMps2 the hardest that it will ever brake, which its follower's guard relies on
     * @param trajectory recent history and then the plan, or null unless it is in spatial mode
     */
    record KnownMotion(
            double sentS,
            double positionM,
            double speedMps,
            VehicleSize size,
            double maxBrakeMps2,
            @Nullable SampledTrajectory trajectory) {
        KnownMotion {
            RangeChecks.finite("positionM", positionM);
            RangeChecks.nonNegative("speedMps", speedMps);
            RangeChecks.positive("maxBrakeMps2", maxBrakeMps2);
        }

        /** Where it is by now, if it has kept its speed. */
        double positionAtM(double timeS) {
            return positionM + speedMps * (timeS - sentS);
        }
    }

    private final double assumedWidthM;
    private final double assumedBrakeMps2;
    private boolean exists;
    private boolean heard;
    private @Nullable VehicleState lastState;
    private @Nullable PlannedPath lastPath;
    private @Nullable KnownMotion motion;

    /** The width and the braking are assumed of a neighbour that has published no plan. */
    PlatoonNeighbour(double assumedWidthM, double assumedBrakeMps2) {
        this.assumedWidthM = assumedWidthM;
        this.assumedBrakeMps2 = assumedBrakeMps2;
    }

    /** Reads the nearest contact's messages, and again only when another arrives. */
    @SuppressWarnings("ReferenceEquality") // each message is one object
    void update(List<Contact> nearestFirst, double timeS) {
        exists = !nearestFirst.isEmpty() && Math.abs(nearestFirst.get(0).placesAhead()) == 1;
        heard = exists && nearestFirst.get(0).heard();
        if (heard) {
            Contact contact = nearestFirst.get(0);
            if (contact.last() != lastState || contact.path() != lastPath) {
                lastState = contact.last();
                lastPath = contact.path();
                motion = motionOf(contact, timeS);
            }
        }
    }

    boolean exists() {
        return exists;
    }

    /** However old it is, or null if nothing has been heard. */
    @Nullable
    KnownMotion newest() {
        return heard ? motion : null;
    }

    @Nullable
    KnownMotion fresh(Situation now) {
        KnownMotion newest = newest();
        // Ages are whole ticks, and half of one keeps round-off from deciding an age of exactly SpatialMpc.FRESH_S.
        return newest != null && now.timeS() - newest.sentS() < SpatialMpc.FRESH_S + now.tickS() / 2 ? newest : null;
    }

    /** A state that is newer than the last plan updates the position, and the plan still counts while it is fresh. */
    private KnownMotion motionOf(Contact contact, double timeS) {
        VehicleState state = contact.last();
        double stateSentS = timeS - contact.ageS();
        PlannedPath path = contact.path();
        if (path == null) {
            var size = new VehicleSize(state.lengthM(), assumedWidthM);
            return new KnownMotion(stateSentS, state.positionM(), state.speedMps(), size, assumedBrakeMps2, null);
        }
        boolean planIsNewest = contact.pathAgeS() <= contact.ageS();
        return new KnownMotion(
                planIsNewest ? timeS - contact.pathAgeS() : stateSentS,
                planIsNewest ? path.positionM() : state.positionM(),
                planIsNewest ? path.speedMps() : state.speedMps(),
                new VehicleSize(path.lengthM(), path.widthM()),
                path.maxBrakeMps2(),
                planIsNewest || contact.pathAgeS() <= SpatialMpc.FRESH_S ? SampledTrajectory.of(path) : null);
    }
}
