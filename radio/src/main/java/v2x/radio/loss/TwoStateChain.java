package v2x.radio.loss;

import v2x.core.channel.Dice;
import v2x.core.channel.LossModel;
import v2x.core.channel.Transmission;

/** A link that is either good or bad, and may change between the two with each message. */
final class TwoStateChain implements LossModel.Link {
    private final Dice stateDice;
    private final Dice lossDice;
    private final double toBad;
    private final double toGood;
    private final double lossWhileGood;
    private final double lossWhileBad;
    private double nextBadChance;

    TwoStateChain(Dice dice, double toBad, double toGood, double lossWhileGood, double lossWhileBad) {
        stateDice = dice.forPurpose("state");
        lossDice = dice;
        this.toBad = toBad;
        this.toGood = toGood;
        this.lossWhileGood = lossWhileGood;
        this.lossWhileBad = lossWhileBad;
        // The stationary share, or short runs and new links would lose less than the mean.
        nextBadChance = toBad / (toBad + toGood);
    }

    @Override
    public boolean loses(Transmission message) {
        boolean bad = stateDice.uniform(message.drawNumber()) < nextBadChance;
        nextBadChance = bad ? 1 - toGood : toBad;
        return lossDice.uniform(message.drawNumber()) < (bad ? lossWhileBad : lossWhileGood);
    }
}
