package v2x.core.node;

import java.util.Optional;
import v2x.core.message.Order;
import v2x.core.scenario.NodeSpec;

/** Builds the nodes of one kind. Hosts find these by {@link java.util.ServiceLoader}. */
public interface NodeFactory {
    /** The node, or nothing if the spec is of another kind. {@code start} is what the node knows at time zero. */
    Optional<Node> create(NodeSpec spec, Briefing briefing, Order start);
}
