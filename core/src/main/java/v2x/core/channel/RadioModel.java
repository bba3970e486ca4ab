package v2x.core.channel;

import java.time.Duration;
import java.util.List;
import v2x.core.config.Choice;

/**
 * A radio on which links affect each other. A run has one {@link Medium}, which sees all that is sent at a border and
 * where every node is. What it delivers then meets the link's own loss, delay and events.
 */
@Choice("radio")
public interface RadioModel {
    /** A fresh medium, which may keep memory. It must draw all its chance from {@code dice}. */
    Medium open(Dice dice);

    /** The air that all nodes share. */
    interface Medium {
        /** Decides what becomes of a border's messages. Those that it does not deliver before it returns are lost. */
        void transmit(Border border);
    }

    /**
     * A moment at which nodes send. Both lists have the same order in every mode.
     *
     * @param roundS the time until the next border
     * @param messages all that is sent now, whether or not anybody listens
     */
    record Border(long tick, double timeS, double roundS, List<NodePosition> nodes, List<RadioMessage> messages) {}

    /** One message on the air. */
    interface RadioMessage {
        NodePosition sender();

        /** The last level of its topic, such as {@code state}. */
        String kind();

        /** What it counts as, by {@code network.message_size}. */
        double sizeBytes();

        /** The nodes that subscribe to it, by id. */
        List<NodePosition> receivers();

        /** Lets it reach a node so long after the border. This does nothing for a node that does not subscribe. */
        void deliver(NodePosition receiver, Duration delay);
    }
}
