package v2x.gateway.station;

/** What became of a message from outside, and why. */
public record Verdict(Kind kind, String why) {
    public enum Kind {
        ACCEPTED,
        MALFORMED,
        STALE,
        FAR,
        NO_POSITION,
        IGNORED
    }
}
