package v2x.radio.air;

import v2x.core.channel.Dice;
import v2x.radio.air.StationIdentity.StationRole;

/** A station with a place and no radio. */
final class BareStation extends RadioStation {
    BareStation(int number) {
        super(new StationIdentity(StationRole.BACKGROUND, Dice.of(number), 0));
    }

    @Override
    protected boolean sentDuring(AirFrame<?> frame) {
        return false;
    }

    @Override
    protected long interference(AirFrame<?> frame, long power) {
        return 0;
    }

    @Override
    protected double takeBusyRatio(long nowMicros) {
        return 0;
    }
}
