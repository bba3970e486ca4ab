package v2x.gateway.station;

/** What became of a well-formed CAM, and why. */
public record CamOutcome(Kind kind, String why) {
    public enum Kind {
        ACCEPTED,
        STALE,
        FAR,
        NO_POSITION,
        IGNORED
    }

    /** The warning for the first CAM of a kind. */
    public static String explanation(String which, String kind, String why) {
        return "a CAM " + which + " counts as " + kind + ": " + why + ". More of the kind are only counted.";
    }
}
