package v2x.protocol;

import java.util.List;

/** The nodes that a host offers to run: those named, or else block {@code share} of {@code shares}, counted from 1. */
public record HostClaim(List<String> ids, int share, int shares) {
    public static final HostClaim NOTHING = new HostClaim(List.of(), 0, 0);

    public static HostClaim of(List<String> ids) {
        return new HostClaim(List.copyOf(ids), 0, 0);
    }

    public static HostClaim ofShare(int share, int shares) {
        return new HostClaim(List.of(), share, shares);
    }

    public boolean hasShare() {
        return share >= 1 && share <= shares;
    }

    /** The host's name in topics. */
    public String hostName() {
        return ids.isEmpty() ? "@host-" + share : ids.get(0);
    }

    /** The claimed ids, given all of the run's. Neighbours share a block, so that fewer messages go to several hosts. */
    public List<String> among(List<String> all) {
        if (!hasShare()) {
            return ids;
        }
        return all.subList((int) ((share - 1L) * all.size() / shares), (int) ((long) share * all.size() / shares));
    }
}
