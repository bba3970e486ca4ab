package v2x.protocol.conductor;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import v2x.core.InputException;
import v2x.core.scenario.Timing;
import v2x.input.config.TypeCatalogue;
import v2x.input.scenario.LiveEvent;
import v2x.protocol.ControlRequest;
import v2x.protocol.EmuMessage;

/** Carries out the requests of whoever watches the run, each once however often it is repeated. */
final class RunControl {
    private final RoundPacer pacer;
    private final Timing timing;
    private final boolean realtime;
    private final List<LiveEvent> waiting = new ArrayList<>();
    private EmuMessage.@Nullable Steered lastAnswer;
    private boolean stopAsked;

    RunControl(RoundPacer pacer, Timing timing, boolean realtime) {
        this.realtime = realtime;
        this.pacer = pacer;
        this.timing = timing;
    }

    /** The next round starts at {@code border}, unless the run is {@code over}. */
    EmuMessage.Steered take(EmuMessage.Steer steer, long border, boolean over) {
        if (lastAnswer == null || steer.number() > lastAnswer.number()) {
            LiveEvent event = null;
            String refusal = over || border == timing.rounds() ? "the run is over." : null;
            try {
                event = refusal == null ? carryOut(steer.request(), border) : null;
            } catch (InputException e) {
                refusal = e.getMessage();
            }
            Double speed = Double.isFinite(pacer.speed()) ? pacer.speed() : null;
            lastAnswer = new EmuMessage.Steered(steer.number(), !realtime, pacer.paused(), speed, event, refusal);
        }
        return lastAnswer;
    }

    private @Nullable LiveEvent carryOut(ControlRequest request, long border) {
        Double amount = request.amount();
        if (amount != null && !(amount > 0)) {
            throw new InputException("a speed or a number of rounds must be more than zero.");
        }
        if (realtime
                && request.kind() != ControlRequest.Operation.EVENT
                && request.kind() != ControlRequest.Operation.STOP) {
            if (lastAnswer == null) {
                return null;
            }
            throw new InputException("a run in real time follows the wall clock, and cannot be held or hurried.");
        }
        switch (request.kind()) {
            case LOOK -> {}
            case ATTEND -> {
                pacer.pause(true);
                pacer.speed(Double.isFinite(pacer.speed()) ? pacer.speed() : Objects.requireNonNullElse(amount, 1.0));
            }
            case PAUSE -> pacer.pause(true);
            case RESUME -> pacer.pause(false);
            case STEP -> pacer.step(amount == null ? 1 : amount.longValue());
            case SPEED -> pacer.speed(amount == null ? RoundPacer.UNPACED : amount);
            case STOP -> stopAsked = true;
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
        event.open(TypeCatalogue.installed()); // a host that could not read it would end the run
        waiting.add(event);
        return event;
    }

    boolean watched() {
        return lastAnswer != null;
    }

    boolean stopAsked() {
        return stopAsked;
    }

    /** The events for the round that starts now, or null if nobody watches. */
    @Nullable
    List<LiveEvent> takeEvents() {
        if (!watched()) {
            return null;
        }
        List<LiveEvent> due = List.copyOf(waiting);
        waiting.clear();
        return due;
    }
}
