package v2x.control.chain;

import v2x.core.driving.Controller;
import v2x.core.driving.Situation;
import v2x.core.scenario.Timing;

/** Acts on a controller's whole command after a reaction time, in whole ticks. Until then it asks for nothing. */
final class ReactionDelay implements Controller {
    private final Controller prompt;
    private final double[] commandsMps2;
    private long expectedTick;
    private long sinceTick;

    ReactionDelay(Controller prompt, double delayS, Timing timing) {
        this.prompt = prompt;
        commandsMps2 = new double[1 + (int) Math.min(timing.endTick(), Math.round(delayS / timing.seconds(1)))];
    }

    @Override
    public double commandMps2(Situation now) {
        long tick = Math.round(now.timeS() / now.tickS());
        // After a spell in which something else drove, the queued commands are out of date.
        sinceTick = tick == expectedTick ? sinceTick : tick;
        expectedTick = tick + 1;
        int size = commandsMps2.length;
        commandsMps2[(int) (tick % size)] = prompt.commandMps2(now);
        return tick - sinceTick < size - 1 ? 0 : commandsMps2[(int) ((tick + 1) % size)];
    }
}
