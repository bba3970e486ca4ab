package v2x.radio;

import java.time.Duration;
import org.jspecify.annotations.Nullable;
import v2x.core.channel.DelayModel;
import v2x.core.channel.LossModel;
import v2x.core.scenario.Conditions;
import v2x.core.scenario.Stretch;

/** One source of conditions on a link: the link's own, or an event's for a while. */
final class ConditionsLayer {
    private final LossModel.@Nullable Link loss;
    private final DelayModel.@Nullable Link delay;
    private final @Nullable Duration jitter;
    private final @Nullable Stretch stretch;
    private final long startTick;
    private final long endTick;

    /** Every layer of a link draws the same numbers, so an event at 30% loses all that the link would have at 20%. */
    ConditionsLayer(Conditions conditions, RadioLink link, @Nullable Stretch stretch, long startTick, long endTick) {
        loss = conditions.loss() == null ? null : conditions.loss().open(link.lossDice(conditions.loss()));
        delay = conditions.delay() == null ? null : conditions.delay().open(link.delayDice());
        jitter = conditions.jitter();
        this.stretch = stretch;
        this.startTick = startTick;
        this.endTick = endTick;
    }

    long startTick() {
        return startTick;
    }

    /** Replaces those parts of the verdict that this layer speaks of. */
    void judge(RadioLink link) {
        if (link.sentTick() < startTick
                || link.sentTick() >= endTick
                || (stretch != null && !stretch.contains(link.receiverAtM()))) {
            return;
        }
        if (loss != null) {
            link.lost = loss.loses(link);
        }
        if (delay != null) {
            link.delayS = delay.delayS(link);
        }
        if (jitter != null) {
            link.jitterNanos = jitter.toNanos();
        }
    }
}
