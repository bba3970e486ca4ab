package v2x.emulator;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import v2x.protocol.EmuMessage;
import v2x.protocol.ReorderBuffer;
import v2x.protocol.transport.Envelope;
import v2x.protocol.transport.Transport;

/** Writes the {@link LogForwarder}s of a run's processes into its folder. */
final class LogCollector {
    private record ProcessLog(Path file, ReorderBuffer<String> pieces) {}

    private final Transport transport;
    private final Map<String, ProcessLog> byInstance = new HashMap<>();
    private @Nullable LogFolder logs;

    LogCollector(Transport transport) {
        this.transport = transport;
    }

    /** What was sent before now is sent again, since nobody has confirmed it. */
    void open(Path runFolder) {
        logs = new LogFolder(runFolder);
        transport.subscribe(List.of(EmuMessage.from("+") + "log"));
    }

    boolean isOpen() {
        return logs != null;
    }

    /** Says whether the message was a piece of a log. */
    boolean take(Envelope envelope) {
        LogFolder folder = logs;
        if (!(envelope.body() instanceof EmuMessage.Log log)
                || folder == null
                || !envelope.topic().startsWith("emu/from/")) {
            return false;
        }
        ProcessLog book = byInstance.computeIfAbsent(
                log.instance(), instance -> new ProcessLog(folder.open(instance, log.title()), new ReorderBuffer<>()));
        book.pieces().put(log.piece(), log.text());
        for (String text = book.pieces().takeUpTo(Long.MAX_VALUE);
                text != null;
                text = book.pieces().takeUpTo(Long.MAX_VALUE)) {
            LogFolder.append(book.file(), text);
        }
        transport.send(
                EmuMessage.to(EmuMessage.senderOf(envelope.topic())),
                new EmuMessage.Logged(log.instance(), book.pieces().held()));
        return true;
    }
}
