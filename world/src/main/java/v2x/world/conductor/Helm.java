package v2x.world.conductor;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import v2x.core.InputException;
import v2x.core.config.Catalogue;
import v2x.core.scenario.LiveEvent;
import v2x.core.scenario.Timing;
import v2x.network.protocol.Emu;
import v2x.network.protocol.Request;

/** Carries out the requests of whoever watches the run, each once however often it is repeated. */
final class Helm {
    private final Pacer pacer;
    private final Timing timing;
    private final boolean realtime;
    private final List<LiveEvent> waiting = new ArrayList<>();
    private Emu.@Nullable Steered lastAnswer;

    Helm(Pacer pacer, Timing timing, boolean realtime) {
        this.realtime = realtime;
        this.pacer = pacer;
        this.timing = timing;
    }

    /** The next round starts at {@code border}, unless the run is {@code over}. */
    Emu.Steered take(Emu.Steer steer, long border, boolean over) {
        if (lastAnswer == null || steer.number() > lastAnswer.number()) {
            LiveEvent event = null;
            String refusal = over || border == timing.rounds() ? "the run is over." : null;
            try {
                event = refusal == null ? carryOut(steer.request(), border) : null;
            } catch (InputException e) {
                refusal = e.getMessage();
            }
            Double speed = Double.isFinite(pacer.speed()) ? pacer.speed() : null;
            lastAnswer = new Emu.Steered(steer.number(), !realtime, pacer.paused(), speed, event, refusal);
        }
        return lastAnswer;
    }

    private @Nullable LiveEvent carryOut(Request request, long border) {
        Double amount = request.amount();
        if (amount != null && !(amount > 0)) {
            throw new InputException("a speed or a number of rounds must be more than zero.");
        }
        if (realtime && request.kind() != Request.Kind.EVENT) {
            if (lastAnswer == null) {
                return null;
            }
            throw new InputException("a run in real time follows the wall clock, and cannot be held or hurried.");
        }
        switch (request.kind()) {
            case LOOK -> {}
            case ATTEND -> {
                pacer.pause(true);
                pacer.speed(Double.isFinite(pacer.speed()) ? pacer.speed() : 1);
            }
            case PAUSE -> pacer.pause(true);
            case RESUME -> pacer.pause(false);
            case STEP -> pacer.step(amount == null ? 1 : amount.longValue());
            case SPEED -> pacer.speed(amount == null ? Pacer.UNPACED : amount);
            case EVENT -> {
                return add(request.event(), border);
            }
        }
        return null;
    }

    private LiveEvent add(@Nullable LiveEvent untimed, long border) {
        if (untimed == null) {
            throw new InputException("the request holds no event.");
        }
        LiveEvent event = untimed.at(Duration.ofNanos(timing.borderTick(border) * timing.tickNanos()));
        event.open(Catalogue.installed()); // a host that could not read it would end the run
        waiting.add(event);
        return event;
    }

    /** The events for the round that starts now, or null if nobody watches. */
    @Nullable
    List<LiveEvent> handOver() {
        if (lastAnswer == null) {
            return null;
        }
        List<LiveEvent> due = List.copyOf(waiting);
        waiting.clear();
        return due;
    }
}
