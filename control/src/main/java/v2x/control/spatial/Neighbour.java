package v2x.control.spatial;

import org.jspecify.annotations.Nullable;

/**
 * What a driver knows of the vehicle before or after it in the virtual platoon. Silence and absence differ: a driver
 * waits for a silent vehicle, so one that has left the road must become {@link #NONE}.
 */
public record Neighbour(boolean exists, @Nullable Announcement newest) {
    public static final Neighbour NONE = new Neighbour(false, null);
    public static final Neighbour UNHEARD = new Neighbour(true, null);

    public Neighbour {
        if (!exists && newest != null) {
            throw new IllegalArgumentException("a neighbour that does not exist has no announcement");
        }
    }

    /** This neighbour after a delivery. A late announcement never replaces a newer one, or revives a departed sender. */
    public Neighbour hearing(Announcement announcement) {
        boolean news = exists && (newest == null || announcement.sentS() > newest.sentS());
        return news ? new Neighbour(true, announcement) : this;
    }
}
