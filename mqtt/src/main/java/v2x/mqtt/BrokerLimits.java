package v2x.mqtt;

/**
 * What a broker was found not to carry, so that every connection of a run can keep within it.
 *
 * @param keepsDots whether a topic with a dot arrives unchanged
 * @param packetBytes the largest packet that got through, unless all did
 * @param largerRefused whether one of twice that size did not get through. If not, the link was too slow to try it
 */
public record BrokerLimits(boolean keepsDots, int packetBytes, boolean largerRefused) {
    public static final int UNLIMITED = Integer.MAX_VALUE;
    public static final BrokerLimits NONE = new BrokerLimits(true, UNLIMITED, false);

    /** A request with eight filters must fit, and cannot be split. */
    static final int LEAST_PACKET_BYTES = 4 * 1024;

    public boolean limitsPackets() {
        return packetBytes != UNLIMITED;
    }

    /** Completes "the broker ...". */
    public String describePackets() {
        int kb = packetBytes / 1024;
        if (!largerRefused) {
            return "carries packets of " + kb + " KB, but too slowly to try larger ones";
        }
        return kb == 0
                ? "has a packet limit below 1 KB"
                : "has a packet limit of at least " + kb + " KB and below " + Math.min(2 * kb, 260) + " KB";
    }
}
