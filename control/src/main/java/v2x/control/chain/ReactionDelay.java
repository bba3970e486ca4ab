package v2x.control.chain;

import v2x.core.driving.Controller;
import v2x.core.driving.Situation;
import v2x.core.scenario.Timing;

/** Delays a controller's commands by a reaction time, in whole ticks. Until the first is due, it commands zero. */
final class ReactionDelay implements Controller {
    private final Controller undelayed;
    private final double[] commandsMps2;
    private long expectedTick;
    private long sinceTick;

    ReactionDelay(Controller undelayed, double delayS, Timing timing) {
        this.undelayed = undelayed;
        commandsMps2 = new double[1 + (int) Math.min(timing.endTick(), Math.round(delayS / timing.seconds(1)))];
    }

    @Override
    public double commandMps2(Situation now) {
        long tick = Math.round(now.timeS() / now.tickS());
        // If another controller drove the last tick, the queued commands are out of date.
        sinceTick = tick == expectedTick ? sinceTick : tick;
        expectedTick = tick + 1;
        int size = commandsMps2.length;
        commandsMps2[(int) (tick % size)] = undelayed.commandMps2(now);
        return tick - sinceTick < size - 1 ? 0 : commandsMps2[(int) ((tick + 1) % size)];
    }
}
