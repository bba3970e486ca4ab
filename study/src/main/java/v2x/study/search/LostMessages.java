package v2x.study.search;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import v2x.core.channel.LossCause;
import v2x.core.frame.Reception;
import v2x.core.scenario.Network.Drop;
import v2x.core.scenario.Scenario;
import v2x.protocol.EmuMessage;

/** Collects the messages that a run loses, with their causes. */
final class LostMessages implements Consumer<EmuMessage.Frame> {
    private final Map<Drop, LossCause> avoidable = new HashMap<>();
    private final OfferedMessages offers;
    private long queueDrops;

    LostMessages(Scenario scenario) {
        offers = new OfferedMessages(scenario, (receiver, message) -> {
            if (message.cause() == LossCause.QUEUE) {
                queueDrops++;
            } else if (message.cause() != null) {
                avoidable.put(asDrop(scenario, receiver, message), message.cause());
            }
        });
    }

    static Drop asDrop(Scenario scenario, String receiver, Reception message) {
        return new Drop(
                message.sender(),
                receiver,
                message.kind(),
                scenario.tick().multipliedBy(message.sentTick()),
                scenario.cellularNetworks().isEmpty() ? null : message.network(),
                message.index() == 0 ? null : message.index());
    }

    @Override
    public void accept(EmuMessage.Frame frame) {
        offers.accept(frame);
    }

    /** All but those that a radio's queue dropped, which {@code drop_only} does not bring back. In no order. */
    Stream<Drop> avoidable() {
        return avoidable.keySet().stream();
    }

    /** Of some avoidable ones, in their order. */
    Map<Drop, LossCause> causesOf(List<Drop> drops) {
        var causes = new LinkedHashMap<Drop, LossCause>();
        drops.forEach(drop -> causes.put(drop, requireNonNull(avoidable.get(drop))));
        return causes;
    }

    long queueDrops() {
        return queueDrops;
    }
}
