package v2x.emulator;

import java.util.UUID;
import java.util.function.Consumer;
import v2x.protocol.EmuMessage;
import v2x.protocol.RetransmitQueue;

/** The log of a process that has no folder of its own. Each piece is repeated until the monitor confirms it. */
final class LogForwarder {
    private static final int MOST_PIECE_CHARS = 16_384;
    private static final int MOST_UNCONFIRMED = 16;
    private static final int MOST_WAITING_CHARS = 1 << 22;
    private static final String CUT = "\n[lines are missing here: they came faster than the monitor took them]\n";

    private final String instance = UUID.randomUUID().toString();
    private final String title;
    private final StringBuilder waiting = new StringBuilder();
    private final RetransmitQueue<EmuMessage.Log> pieces;

    LogForwarder(String title, Consumer<EmuMessage.Log> send) {
        this.title = title;
        pieces = new RetransmitQueue<>(send);
    }

    /** Any thread may call this. The newest text is kept, since it is what explains a failure. */
    synchronized void add(String text) {
        waiting.append(text);
        if (waiting.length() > MOST_WAITING_CHARS) {
            waiting.replace(0, waiting.length() - MOST_WAITING_CHARS / 2, CUT);
        }
    }

    private synchronized String nextPiece() {
        int end = Math.min(waiting.length(), MOST_PIECE_CHARS);
        end += end < waiting.length() && Character.isLowSurrogate(waiting.charAt(end)) ? 1 : 0;
        String piece = waiting.substring(0, end);
        waiting.delete(0, end);
        return piece;
    }

    void confirm(EmuMessage.Logged logged, long nowMs) {
        if (logged.instance().equals(instance)) {
            pieces.confirm(logged.pieces(), nowMs);
        }
    }

    void sendNew(long nowMs) {
        pieces.repeatIfDue(nowMs);
        send(MOST_UNCONFIRMED, nowMs);
    }

    /** Sends all that the monitor may lack, for there will be no later chance. */
    void sendRest(long nowMs) {
        pieces.repeat();
        send(Integer.MAX_VALUE, nowMs);
    }

    private void send(int mostUnconfirmed, long nowMs) {
        while (pieces.unconfirmed() < mostUnconfirmed) {
            String text = nextPiece();
            if (text.isEmpty()) {
                return;
            }
            pieces.send(new EmuMessage.Log(instance, title, pieces.sent(), text), nowMs);
        }
    }
}
