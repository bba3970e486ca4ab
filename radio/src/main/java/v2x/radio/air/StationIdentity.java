package v2x.radio.air;

import v2x.core.channel.Dice;

/**
 * Who a station is, and since when. A node whose radio comes back on is a new station with the same dice.
 *
 * @param dice the source of all draws for this station and its messages
 */
public record StationIdentity(StationRole role, Dice dice, long joinedMicros) {
    public enum StationRole {
        VEHICLE,
        RSU,
        BACKGROUND
    }
}
