package v2x.input.scenario;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import v2x.core.InputException;
import v2x.core.config.DataFile;
import v2x.core.frame.AppTransfer;
import v2x.core.message.AppMessage;
import v2x.input.config.InputErrors;
import v2x.input.message.MessageJson;

/** The file that {@code app_messages} names, which has one JSON object on each line. Its messages are in order of time. */
public record AppRecording(List<RecordedAppMessage> messages) {
    public static final String KEY = "app_messages";

    /** {@code line} counts from 1. */
    public record RecordedAppMessage(int line, double timeS, String node, AppMessage message) {}

    /** The fields of a line. */
    public record AppRecordingLine(double timeS, String node, String topic, String payloadBase64, boolean retain) {}

    /** The line for a message that entered at a border, with its end. */
    public static String line(double timeS, AppTransfer entered) {
        AppMessage message = entered.message();
        var line =
                new AppRecordingLine(timeS, entered.node(), message.topic(), message.payloadBase64(), message.retain());
        return new String(MessageJson.write(line), UTF_8) + "\n";
    }

    /** Parses the file once. Throws {@link InputException} at the first line that is no message. */
    public static AppRecording of(DataFile file) {
        return file.parse(AppRecording.class, "", AppRecording::parse);
    }

    private static AppRecording parse(String name, byte[] content) {
        var messages = new ArrayList<RecordedAppMessage>();
        int number = 0;
        for (String text : new String(content, UTF_8).lines().toList()) {
            number++;
            if (text.isBlank()) {
                continue;
            }
            try {
                var line = (AppRecordingLine) MessageJson.read(text.getBytes(UTF_8), AppRecordingLine.class);
                if (!(line.timeS() >= 0)) {
                    throw new InputException("time_s must not be negative.");
                }
                var message = new AppMessage(line.topic(), line.payloadBase64(), line.retain());
                messages.add(new RecordedAppMessage(number, line.timeS(), line.node(), message));
            } catch (InputException e) {
                throw mistake(name, number, String.valueOf(e.getMessage()));
            } catch (IOException | RuntimeException e) {
                throw mistake(
                        name, number, "it must be a JSON object of time_s, node, topic, payload_base64 and retain.");
            }
        }
        messages.sort(Comparator.comparingDouble(RecordedAppMessage::timeS));
        return new AppRecording(List.copyOf(messages));
    }

    static InputException mistake(String file, int line, String what) {
        return new InputException("line " + line + " of " + InputErrors.quote(file) + ": " + what);
    }
}
