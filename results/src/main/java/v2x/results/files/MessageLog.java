package v2x.results.files;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import v2x.core.frame.Reception;
import v2x.core.scenario.Timing;

/** Writes messages.csv: one row for each offered message, once its outcome is known. */
final class MessageLog implements AutoCloseable {
    static final String COLUMNS = "sent_s,sender,receiver,kind,seq,outcome,delay_ms";

    private record MessageId(String sender, String receiver, String kind, long seq, long delayNanos) {}

    private final CsvFile file;
    private final Timing timing;
    private final Map<MessageId, List<Reception>> inFlight = new LinkedHashMap<>();

    MessageLog(CsvFile file, Timing timing) {
        this.file = file;
        this.timing = timing;
    }

    void add(String receiver, Reception message) {
        var key = new MessageId(message.sender(), receiver, message.kind(), message.seq(), message.delayNanos());
        if (message.outcome() == Reception.Outcome.IN_FLIGHT) {
            inFlight.computeIfAbsent(key, unused -> new ArrayList<>(1)).add(message);
        } else {
            inFlight.remove(key); // a duplicate with the same delay arrives in the same tick
            write(receiver, message);
        }
    }

    private void write(String receiver, Reception message) {
        file.cell(timing.seconds(message.sentTick()))
                .cell(message.sender())
                .cell(receiver)
                .cell(message.kind())
                .cell(Long.toString(message.seq()))
                .cell(message.outcome().name().toLowerCase(Locale.ROOT))
                .cell(message.outcome() == Reception.Outcome.LOST ? Double.NaN : (double) message.delayNanos() / 1e6)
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
        try (file) {
            inFlight.forEach((key, copies) -> copies.forEach(message -> write(key.receiver(), message)));
        }
    }
}
