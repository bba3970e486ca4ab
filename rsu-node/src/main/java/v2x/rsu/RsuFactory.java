package v2x.rsu;

import java.util.Optional;
import v2x.core.message.Order;
import v2x.core.node.Briefing;
import v2x.core.node.Node;
import v2x.core.node.NodeFactory;
import v2x.core.scenario.NodeSpec;
import v2x.core.scenario.RsuSpec;

/** Lets hosts build roadside units. */
public final class RsuFactory implements NodeFactory {
    @Override
    public Optional<Node> create(NodeSpec spec, Briefing briefing, Order start) {
        return spec instanceof RsuSpec rsu
                ? Optional.of(rsu.strategy().start(rsu, briefing, start.roster()))
                : Optional.empty();
    }
}
