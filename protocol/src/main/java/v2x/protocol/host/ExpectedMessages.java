package v2x.protocol.host;

import java.util.ArrayList;
import java.util.List;
import v2x.core.frame.NodeChanges;
import v2x.core.frame.NodeReport;
import v2x.core.frame.SentMessage;
import v2x.core.message.Topics;
import v2x.core.speed.SequentialMap;
import v2x.protocol.CrossHostRouting;
import v2x.protocol.EmuMessage;
import v2x.protocol.RoutedMessage;
import v2x.protocol.transport.SubscriptionIndex;

/**
 * The messages that a host in lock-step must hold before a round. It knows which of its own it listens to, so the
 * conductor hears only of those that cross between hosts.
 */
final class ExpectedMessages {
    /** Topics of vehicles that have left would otherwise be remembered for ever. */
    private static final int SPARE_TOPICS = 2048;

    /** Of the host's nodes, in the order of its reports. */
    private final List<Integer> slots;

    private final SubscriptionIndex<String> otherHosts = new SubscriptionIndex<>();
    private final SequentialMap<Boolean> heardElsewhere = new SequentialMap<>();
    private final List<RoutedMessage> own = new ArrayList<>();
    private final boolean keepsMessages;
    private int mostSent;

    /** A host that {@code keepsMessages} publishes none, and so expects none. */
    ExpectedMessages(List<Integer> slots, boolean keepsMessages) {
        this.keepsMessages = keepsMessages;
        this.slots = new ArrayList<>(slots);
    }

    /** Takes each step once, and gives the messages of the border before it, in the order of their senders' slots. */
    List<SentMessage> before(EmuMessage.Step step) {
        follow(step.nodeChanges());
        for (CrossHostRouting.FilterChange change : step.routing().filters()) {
            heardElsewhere.clear();
            if (change.added()) {
                otherHosts.add(change.filter(), change.host());
            } else {
                otherHosts.remove(change.filter(), change.host());
            }
        }
        if (keepsMessages) {
            return List.of();
        }
        own.addAll(step.routing().messages());
        own.sort(RoutedMessage.BY_SLOT);
        var expected = new ArrayList<SentMessage>(own.size());
        for (RoutedMessage routed : own) {
            expected.add(routed.message());
        }
        own.clear();
        return expected;
    }

    private void follow(NodeChanges changes) {
        for (NodeChanges.Removal gone : changes.removed()) {
            slots.remove(Integer.valueOf(gone.slot()));
        }
        for (NodeChanges.Admission arrival : changes.admitted()) {
            slots.add(arrival.slot());
        }
    }

    /**
     * Notes the messages that its own nodes listen to, and adds to the report those that the conductor must know of:
     * what another host hears, and what is addressed but heard by nobody, which may be a mistake.
     */
    EmuMessage.Report route(EmuMessage.Report report, HostedNodes hosted) {
        var crossHost = new ArrayList<RoutedMessage>();
        List<NodeReport> nodes = report.nodes();
        int count = 0;
        for (int node = 0; node < nodes.size(); node++) {
            List<SentMessage> sent = nodes.get(node).sent();
            for (int i = 0; i < sent.size(); i++, count++) {
                String topic = sent.get(i).topic();
                if (keepsMessages && !topic.contains("/to/")) {
                    continue;
                }
                var routed = new RoutedMessage(slots.get(node), sent.get(i));
                boolean here = hosted.listensTo(topic);
                if (here && !keepsMessages) {
                    own.add(routed);
                }
                if (mayBeHeardElsewhere(topic, hosted, node) || (!here && Topics.isAddressed(topic))) {
                    crossHost.add(routed);
                }
            }
        }
        mostSent = Math.max(mostSent, count);
        if (heardElsewhere.size() > 4 * mostSent + SPARE_TOPICS) {
            heardElsewhere.clear();
        }
        return crossHost.isEmpty() ? report : report.withCrossHost(crossHost);
    }

    /** A filter is told only to the host of the node that it names, so the conductor judges a topic that another sends on. */
    private boolean mayBeHeardElsewhere(String topic, HostedNodes hosted, int sender) {
        Boolean known = heardElsewhere.get(topic);
        if (known != null) {
            return known;
        }
        boolean borrowed = !hosted.idAt(sender).equals(Topics.senderOf(topic));
        return heardElsewhere.put(topic, borrowed || !otherHosts.matching(topic).isEmpty());
    }
}
