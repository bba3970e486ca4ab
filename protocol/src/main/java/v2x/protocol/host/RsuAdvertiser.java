package v2x.protocol.host;

import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import v2x.core.message.Payload;
import v2x.core.message.RsuAdvert;
import v2x.core.message.Topics;
import v2x.core.node.Briefing;
import v2x.core.road.Pose;
import v2x.core.scenario.NodeSpec;
import v2x.core.scenario.RsuSpec;
import v2x.core.scenario.Scenario;

/** Sends the advert of a roadside unit with a range, whatever its type, once a beacon period. */
record RsuAdvertiser(String topic, RsuAdvert advert, long periodTicks) {
    /** Null for any other node. */
    static @Nullable RsuAdvertiser of(NodeSpec node, Briefing briefing) {
        if (!(node instanceof RsuSpec rsu) || rsu.rangeM() == null) {
            return null;
        }
        Scenario scenario = briefing.scenario();
        Pose place = rsu.place(scenario.road());
        return new RsuAdvertiser(
                Topics.ofRsu(rsu.id(), RsuAdvert.KIND),
                new RsuAdvert(place.xM(), place.yM(), rsu.rangeM()),
                briefing.timing().ticks(scenario.network().beacon().period()));
    }

    void send(long tick, BiConsumer<String, Payload> radio) {
        if (tick % periodTicks == 0) {
            radio.accept(topic, advert);
        }
    }
}
