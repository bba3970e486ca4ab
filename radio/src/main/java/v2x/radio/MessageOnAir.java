package v2x.radio;

import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import v2x.core.channel.LossCause;
import v2x.core.channel.NodePosition;
import v2x.core.channel.RadioModel;
import v2x.core.frame.SentMessage;
import v2x.core.message.Topics;
import v2x.network.transport.RunFailure;

/** A message as a medium sees it. It passes on the first verdict for each subscriber. */
final class MessageOnAir implements RadioModel.RadioMessage {
    private static final Duration LONGEST_DELAY = Duration.ofDays(1);

    private final NodePosition sender;
    private final SentMessage sent;
    private final double sizeBytes;
    private final List<NodePosition> receivers;
    private final Set<String> undecided = new HashSet<>();
    private final Consumer<RadioVerdict> verdicts;
    private boolean deferred;

    MessageOnAir(
            NodePosition sender,
            SentMessage sent,
            double sizeBytes,
            List<NodePosition> receivers,
            Consumer<RadioVerdict> verdicts) {
        this.sender = sender;
        this.sent = sent;
        this.sizeBytes = sizeBytes;
        this.receivers = List.copyOf(receivers);
        this.verdicts = verdicts;
        receivers.forEach(receiver -> undecided.add(receiver.id()));
    }

    @Override
    public NodePosition sender() {
        return sender;
    }

    @Override
    public String topic() {
        return sent.topic();
    }

    @Override
    public long seq() {
        return sent.seq();
    }

    @Override
    public String kind() {
        return Topics.kindOf(sent.topic());
    }

    @Override
    public double sizeBytes() {
        return sizeBytes;
    }

    @Override
    public List<NodePosition> receivers() {
        return receivers;
    }

    @Override
    public void deliver(NodePosition receiver, Duration delay) {
        decide(receiver, delay, null);
    }

    @Override
    public void lose(NodePosition receiver, LossCause cause, Duration delay) {
        decide(receiver, delay, cause);
    }

    @Override
    public void defer() {
        deferred = true;
    }

    /** Call once the medium has seen the message's border. */
    void loseUndecidedUnlessDeferred() {
        if (!deferred) {
            receivers.forEach(receiver -> lose(receiver, LossCause.COLLISION, Duration.ZERO));
        }
    }

    private void decide(NodePosition receiver, Duration delay, @Nullable LossCause cause) {
        if (delay.isNegative() || delay.compareTo(LONGEST_DELAY) > 0) {
            throw new RunFailure("a delay must lie between zero and a day, but is " + delay + ".");
        }
        if (undecided.remove(receiver.id())) {
            verdicts.accept(new RadioVerdict(receiver.id(), sent.topic(), sent.seq(), delay.toNanos(), cause));
        }
    }
}
