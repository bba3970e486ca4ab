package v2x.study.search;

import java.util.function.BiConsumer;
import java.util.function.Consumer;
import v2x.core.scenario.Scenario;
import v2x.network.channel.Reception;
import v2x.network.protocol.Cast;
import v2x.network.protocol.Emu;

/** Picks out of frames each offered message, with its receiver's id. */
final class Offers implements Consumer<Emu.Frame> {
    private final Cast cast;
    private final BiConsumer<String, Reception> taker;

    Offers(Scenario scenario, BiConsumer<String, Reception> taker) {
        cast = new Cast(scenario);
        this.taker = taker;
    }

    /** Who is where, as of the last frame. */
    Cast cast() {
        return cast;
    }

    @Override
    public void accept(Emu.Frame frame) {
        cast.apply(frame.turnover());
        for (int slot = 0; slot < frame.nodes().size(); slot++) {
            for (Reception reception : frame.nodes().get(slot).receptions()) {
                if (reception.first()) {
                    taker.accept(cast.id(slot), reception);
                }
            }
        }
    }
}
