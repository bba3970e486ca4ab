package v2x.emulator;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import v2x.protocol.EmuMessage;
import v2x.protocol.ReorderBuffer;
import v2x.protocol.transport.Envelope;
import v2x.protocol.transport.Transport;

/** Writes the logs that the {@link LogForwarder}s of a run's processes send into its folder. */
final class LogCollector {
    private record ProcessLog(Path file, ReorderBuffer<String> pieces) {}

    private final Transport transport;
    private final Map<String, ProcessLog> byInstance = new HashMap<>();
    private final LogFolder logs;

    /** Nothing is lost by subscribing late: a sender repeats each piece until it is confirmed. */
    LogCollector(Transport transport, Path runFolder) {
        this.transport = transport;
        logs = new LogFolder(runFolder);
        transport.subscribe(List.of(EmuMessage.from("+") + "log"));
    }

    /** Says whether the message was a piece of a log. */
    boolean take(Envelope envelope) {
        if (!(envelope.body() instanceof EmuMessage.Log log)
                || !envelope.topic().startsWith("emu/from/")) {
            return false;
        }
        ProcessLog processLog = byInstance.computeIfAbsent(
                log.instance(), instance -> new ProcessLog(logs.open(instance, log.title()), new ReorderBuffer<>()));
        ReorderBuffer<String> pieces = processLog.pieces();
        pieces.put(log.piece(), log.text());
        for (String text = pieces.takeUpTo(Long.MAX_VALUE); text != null; text = pieces.takeUpTo(Long.MAX_VALUE)) {
            LogFolder.append(processLog.file(), text);
        }
        String sender = EmuMessage.senderOf(envelope.topic());
        transport.send(EmuMessage.to(sender), new EmuMessage.Logged(log.instance(), pieces.held()));
        return true;
    }
}
