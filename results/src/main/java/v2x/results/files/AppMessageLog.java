package v2x.results.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.stream.Collectors;
import v2x.core.config.DataFile;
import v2x.core.frame.AppTransfer;
import v2x.core.scenario.Scenario;
import v2x.input.config.RecordKeys;
import v2x.input.scenario.AppRecording;
import v2x.input.scenario.RunFiles;

/** Records what applications publish, in a file that the saved scenario names. */
public final class AppMessageLog {
    private AppMessageLog() {}

    /** The scenario to save. If it has live applications, it gains a recording, which is empty so far. */
    public static Scenario namedIn(Scenario scenario) {
        var empty = new DataFile(RunFiles.APP_MESSAGES, RunFiles.APP_MESSAGES, new byte[0]);
        return scenario.hasLiveApps() ? RecordKeys.with(scenario, AppRecording.KEY, empty) : scenario;
    }

    /** Writes at once, so that a run that is killed can still be repeated as far as it came. */
    static void append(Path folder, double timeS, List<AppTransfer> entered) {
        Path file = folder.resolve(RunFiles.APP_MESSAGES);
        String lines =
                entered.stream().map(each -> AppRecording.line(timeS, each)).collect(Collectors.joining());
        try {
            Files.writeString(file, lines, StandardOpenOption.APPEND);
        } catch (IOException e) {
            throw SafeFiles.failure(file, e);
        }
    }
}
