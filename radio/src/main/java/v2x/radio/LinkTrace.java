package v2x.radio;

import v2x.core.channel.Dice;
import v2x.core.channel.Transmission;
import v2x.core.scenario.Network;
import v2x.core.trace.NetworkTrace;

/** A recorded network as one link replays it, from a moment of the link's own. */
final class LinkTrace {
    private final NetworkTrace samples;
    private final boolean roundTrip;
    private final Dice dice;
    private final double offsetS;

    LinkTrace(Network.Replay trace, Dice dice) {
        samples = trace.samples();
        roundTrip = trace.roundTrip();
        this.dice = dice;
        offsetS = samples.periodS() * dice.forPurpose("trace").uniform(0);
    }

    /** NaN for a lost message. With {@code dropOnly} the recorded losses do not count. */
    double delayS(Transmission message, boolean dropOnly) {
        double timeS = message.sentS() + offsetS;
        double lossRate = dropOnly ? 0 : samples.lossRate(timeS);
        if (lossRate > 0 && dice.forPurpose("trace's loss").uniform(message.drawNumber()) < lossRate) {
            return Double.NaN;
        }
        return (dropOnly ? samples.lastDelayS(timeS) : samples.delayS(timeS)) / (roundTrip ? 2 : 1);
    }
}
