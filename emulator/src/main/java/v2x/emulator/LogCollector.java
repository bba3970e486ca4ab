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

    /** Nothing is lost by subscribing late: a sender repeats each piece until it is confirmed. */
    void open(Path runFolder) {
        logs = new LogFolder(runFolder);
        transport.subscribe(List.of(EmuMessage.from("+") + "log"));
    }

    boolean isOpen() {
        return logs != null;
    }

    /** Says whether the message was a piece of a log. */
    boolean take(Envelope envelope) {
        LogFolder logFolder = logs;
        if (!(envelope.body() instanceof EmuMessage.Log log)
                || logFolder == null
                || !envelope.topic().startsWith("emu/from/")) {
            return false;
        }
        ProcessLog processLog = byInstance.computeIfAbsent(
                log.instance(),
                instance -> new ProcessLog(logFolder.open(instance, log.title()), new ReorderBuffer<>()));
        processLog.pieces().put(log.piece(), log.text());
        for (String text = processLog.pieces().takeUpTo(Long.MAX_VALUE);
                text != null;
                text = processLog.pieces().takeUpTo(Long.MAX_VALUE)) {
            LogFolder.append(processLog.file(), text);
        }
        transport.send(
                EmuMessage.to(EmuMessage.senderOf(envelope.topic())),
                new EmuMessage.Logged(log.instance(), processLog.pieces().held()));
        return true;
    }
}
