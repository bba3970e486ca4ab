package v2x.rsu;

import java.util.List;
import v2x.core.config.Key;
import v2x.core.config.TypeName;
import v2x.core.message.Sighting;
import v2x.core.node.Briefing;
import v2x.core.node.Node;
import v2x.core.node.RsuStrategy;
import v2x.core.scenario.RsuSpec;

/** First in, first out along the virtual axis: the upper level of Chen's merging control. */
@TypeName(value = "sequencer", doc = "orders the vehicles of all lanes along one axis, and tells each its row")
public record MergeSequencer(
        @Key(value = "reorder", fallback = "false", doc = "sort afresh each period, instead of keeping a granted order")
        boolean reorder)
        implements RsuStrategy {
    @Override
    public Node start(RsuSpec rsu, Briefing briefing, List<Sighting> roster) {
        return rsu.rangeM() == null
                ? new SequencerNode(rsu, briefing, roster, reorder)
                : new RangedSequencerNode(rsu, briefing, roster, reorder);
    }

    @Override
    public boolean givesOrders() {
        return true;
    }
}
