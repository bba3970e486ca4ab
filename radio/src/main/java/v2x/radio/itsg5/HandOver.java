package v2x.radio.itsg5;

import java.time.Duration;
import v2x.core.channel.Dice;
import v2x.core.channel.RadioModel.RadioSetup;
import v2x.radio.air.RadioChannel;
import v2x.radio.air.StationIdentity;
import v2x.radio.air.StationIdentity.StationRole;

/**
 * When a border's messages reach a station's radio. Nodes all send at the border, but real stations have clocks of
 * their own, so each gets a phase within the period. The offset is no delay.
 */
record HandOver(long nodePeriodMicros, long backgroundPeriodMicros, long jitterMicros) {
    /** The share of the period over which the phases lie. The rest lets the last frames end within it. */
    static final double SPREAD = 0.98;

    HandOver(RadioSetup setup, long backgroundPeriodMicros, Duration jitter) {
        this(RadioChannel.micros(nodePeriod(setup)), backgroundPeriodMicros, RadioChannel.micros(jitter));
    }

    /** Staggered nodes already have a tick of their own. */
    static Duration nodePeriod(RadioSetup setup) {
        return setup.stagger() ? setup.tick() : setup.beacon().period();
    }

    long offsetMicros(StationIdentity station, long borderMicros) {
        double spreadMicros = SPREAD
                * (double) (station.role() == StationRole.BACKGROUND ? backgroundPeriodMicros : nodePeriodMicros);
        Dice dice = station.dice();
        double phaseMicros = dice.asOf(0).forPurpose("phase").uniform(0) * spreadMicros;
        return (long) ((phaseMicros
                        + dice.asOf(1000 * borderMicros).forPurpose("jitter").uniform(borderMicros)
                                * (double) jitterMicros)
                % spreadMicros);
    }
}
