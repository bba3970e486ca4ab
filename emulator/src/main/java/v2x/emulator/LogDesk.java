package v2x.emulator;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import v2x.network.protocol.Emu;
import v2x.network.protocol.InOrder;
import v2x.network.transport.Envelope;
import v2x.network.transport.Transport;

/** Writes the {@link Journal}s of a run's processes into its folder. */
final class LogDesk {
    private record Book(Path file, InOrder<String> pieces) {}

    private final Transport transport;
    private final Map<String, Book> byInstance = new HashMap<>();
    private @Nullable Logs logs;

    LogDesk(Transport transport) {
        this.transport = transport;
    }

    /** What was sent before now is sent again, since nobody has confirmed it. */
    void open(Path runFolder) {
        logs = new Logs(runFolder);
        transport.subscribe(List.of(Emu.from("+") + "log"));
    }

    boolean isOpen() {
        return logs != null;
    }

    /** Says whether the message was a piece of a log. */
    boolean take(Envelope envelope) {
        Logs folder = logs;
        if (!(envelope.body() instanceof Emu.Log log)
                || folder == null
                || !envelope.topic().startsWith("emu/from/")) {
            return false;
        }
        Book book = byInstance.computeIfAbsent(
                log.instance(), instance -> new Book(folder.open(instance, log.title()), new InOrder<>()));
        book.pieces().put(log.piece(), log.text());
        for (String text = book.pieces().takeUpTo(Long.MAX_VALUE);
                text != null;
                text = book.pieces().takeUpTo(Long.MAX_VALUE)) {
            Logs.append(book.file(), text);
        }
        transport.send(
                Emu.to(Emu.senderOf(envelope.topic())),
                new Emu.Logged(log.instance(), book.pieces().held()));
        return true;
    }
}
