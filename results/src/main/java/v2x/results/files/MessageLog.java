package v2x.results.files;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiFunction;
import v2x.core.frame.Reception;
import v2x.core.frame.SentMessage;
import v2x.core.scenario.Timing;
import v2x.input.scenario.RunFiles;
import v2x.results.metrics.LinkSpan;

/**
 * Writes the tables of {@code --messages}, from which every figure of the links can be worked out again. A row of
 * messages.csv is written once the message's outcome is known.
 */
final class MessageLog implements AutoCloseable {
    private record MessageId(
            String sender,
            String receiver,
            String kind,
            String network,
            int index,
            long seq,
            long sentTick,
            long delayNanos) {}

    private final CsvFile file;
    private final CsvFile sent;
    private final CsvFile spans;
    private final Timing timing;
    private final Map<MessageId, List<Reception>> inFlight = new LinkedHashMap<>();

    /** {@code open} makes a table from its name and its header. */
    MessageLog(BiFunction<String, String, CsvFile> open, Timing timing) {
        file = open.apply(
                RunFiles.MESSAGES, "sent_s,sender,receiver,kind,seq,outcome,delay_ms,received_s,cause,network");
        sent = open.apply(RunFiles.MESSAGES_SENT, "sent_s,sender,topic,seq");
        spans = open.apply(RunFiles.LINK_SPANS, "sender,receiver,kind,start_s,end_s,network");
        this.timing = timing;
    }

    void addSent(double timeS, String sender, List<SentMessage> messages) {
        messages.forEach(message -> sent.row(List.of(timeS, sender, message.topic(), message.seq())));
    }

    void addSpan(LinkSpan span) {
        spans.row(List.of(
                span.sender(),
                span.receiver(),
                span.kind(),
                timing.seconds(span.startTick()),
                timing.seconds(span.endTick()),
                span.network()));
    }

    void add(String receiver, Reception message) {
        if (message.outcome() == Reception.Outcome.IN_FLIGHT) {
            inFlight.computeIfAbsent(idOf(receiver, message, message.delayNanos()), unused -> new ArrayList<>(1))
                    .add(message);
            return;
        }
        // The delay tells a message from its duplicate, but a late frame had none when it was first reported.
        if (!message.first() && !forget(idOf(receiver, message, message.delayNanos()))) {
            forget(idOf(receiver, message, Reception.UNDECIDED));
        }
        write(receiver, message);
    }

    private static MessageId idOf(String receiver, Reception message, long delayNanos) {
        return new MessageId(
                message.sender(),
                receiver,
                message.kind(),
                message.network(),
                message.index(),
                message.seq(),
                message.sentTick(),
                delayNanos);
    }

    /** Says whether such a message was in flight. */
    private boolean forget(MessageId id) {
        List<Reception> copies = inFlight.get(id);
        if (copies != null && copies.size() > 1) {
            copies.remove(0);
            return true;
        }
        return inFlight.remove(id) != null;
    }

    private void write(String receiver, Reception message) {
        boolean hasDelay = message.outcome() != Reception.Outcome.LOST && message.delayNanos() != Reception.UNDECIDED;
        file.cell(timing.seconds(message.sentTick()))
                .cell(message.sender())
                .cell(receiver)
                .cell(message.kind())
                .cell(Long.toString(message.seq()))
                .cell(message.outcome().name().toLowerCase(Locale.ROOT))
                .cell(hasDelay ? (double) message.delayNanos() / 1e6 : Double.NaN)
                .cell(message.outcome() == Reception.Outcome.DELIVERED ? timing.seconds(message.tick()) : Double.NaN)
                .cell(message.cause() == null ? "" : message.cause().label())
                .cell(message.network())
                .endRow();
    }

    /** Writes out what was still in flight to a node that has ended. */
    void giveUpOn(String receiver) {
        inFlight.forEach((key, copies) -> {
            if (key.receiver().equals(receiver)) {
                copies.forEach(message -> write(receiver, message));
            }
        });
        inFlight.keySet().removeIf(key -> key.receiver().equals(receiver));
    }

    @Override
    public void close() {
        try (file;
                sent;
                spans) {
            inFlight.forEach((key, copies) -> copies.forEach(message -> write(key.receiver(), message)));
        }
    }
}
