package v2x.study.search;

import java.util.function.BiConsumer;
import java.util.function.Consumer;
import v2x.core.frame.Reception;
import v2x.core.frame.SlotTable;
import v2x.core.scenario.Scenario;
import v2x.protocol.EmuMessage;

/** Picks out of frames each report on an offered message, with its receiver's id. A loss may be its second report. */
final class OfferedMessages implements Consumer<EmuMessage.Frame> {
    private final SlotTable slots;
    private final BiConsumer<String, Reception> consumer;

    OfferedMessages(Scenario scenario, BiConsumer<String, Reception> consumer) {
        slots = new SlotTable(scenario);
        this.consumer = consumer;
    }

    /** Which node is in which slot, as of the last frame. */
    SlotTable slots() {
        return slots;
    }

    @Override
    public void accept(EmuMessage.Frame frame) {
        slots.apply(frame.nodeChanges());
        for (int slot = 0; slot < frame.nodes().size(); slot++) {
            for (Reception reception : frame.nodes().get(slot).receptions()) {
                consumer.accept(slots.id(slot), reception);
            }
        }
    }
}
