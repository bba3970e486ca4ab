package v2x.protocol;

import java.util.Comparator;
import v2x.core.frame.SentMessage;

/** A radio message, with the slot of the node that sent it. */
public record RoutedMessage(int slot, SentMessage message) {
    /** A stable sort by this has a radio meet its messages in one order, however the nodes are spread over hosts. */
    public static final Comparator<RoutedMessage> BY_SLOT = Comparator.comparingInt(RoutedMessage::slot);
}
