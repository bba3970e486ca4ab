package v2x.network.channel;

import v2x.core.channel.DelayModel;
import v2x.core.channel.Dice;
import v2x.core.channel.LossModel;
import v2x.core.channel.Transmission;
import v2x.core.scenario.Scenario;

/** The messages of one kind from one sender to one receiver, and the channel's verdict on each. */
final class Link implements Transmission {
    static final long LOST = -1;

    private final String sender;
    private final String receiver;
    private final LossModel.Link loss;
    private final DelayModel.Link delay;
    private final Dice jitterDice;
    private final long jitterNanos;
    private long sentTick;
    private Positions positions = Positions.UNKNOWN;

    Link(Scenario scenario, String sender, String receiver, String kind) {
        this.sender = sender;
        this.receiver = receiver;
        Dice dice = Dice.of(scenario.seed(), sender, receiver, kind);
        loss = scenario.network().loss().open(dice.forPurpose("loss"));
        delay = scenario.network().delay().open(dice.forPurpose("delay"));
        jitterDice = dice.forPurpose("jitter");
        jitterNanos = scenario.network().jitter().toNanos();
    }

    /** The next message's delay, or {@link #LOST}. */
    long delayNanos(long tick, Positions places) {
        sentTick = tick;
        positions = places;
        boolean lost = loss.loses(this);
        double nanos = delay.delayS(this) * 1e9 + (double) jitterNanos * (2 * jitterDice.uniform(tick) - 1);
        return lost ? LOST : Math.max(0, Math.round(nanos));
    }

    @Override
    public long sentTick() {
        return sentTick;
    }

    @Override
    public double distanceM() {
        return positions.distanceM(sender, receiver);
    }

    @Override
    public double[] othersAheadM(int count) {
        return positions.othersAheadM(receiver, sender, count);
    }
}
