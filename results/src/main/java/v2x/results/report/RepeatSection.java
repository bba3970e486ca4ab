package v2x.results.report;

import java.util.ArrayList;
import v2x.core.external.ExternalSpec;
import v2x.input.scenario.RunFiles;
import v2x.results.files.RecordedCode;
import v2x.results.files.RunCommands;
import v2x.results.files.SavedRun;

/** The command that repeats a saved run, and what to expect of it. */
final class RepeatSection {
    private RepeatSection() {}

    static void write(HtmlPage page, SavedRun run, RequirementOutcome requirements) {
        RecordedCode code = RecordedCode.in(run.folder());
        if (code.controllers().stream().anyMatch(RecordedCode.RecordedProgram::inPython)) {
            page.note(
                    "Classes of a Python program controlled it, so only that program can repeat it: give v2x.run this folder's "
                            + RunFiles.SCENARIO + " and the same controllers."
                            + (run.summary().digest() == null
                                    ? ""
                                    : " Its digest is " + run.summary().digest() + "."));
            return;
        }
        var flags = new ArrayList<>(code.flags());
        flags.addAll(requirements.flags());
        String line = new RunCommands(code.workingFolder()).line(run.folder().resolve(RunFiles.SCENARIO), flags);
        page.command(line, run.summary().digest(), run.folder(), RunFiles.SCENARIO);
        if (run.summary().realtime() != null) {
            page.note("It ran in real time, so a repeat will differ.");
        }
        if (code.controllers().isEmpty()
                && !ExternalSpec.nodesIn(run.scenario()).isEmpty()) {
            page.note(
                    "Its external nodes need their programs again. Add a --controller for each, or connect them over MQTT.");
        }
        if (code.workingFolder() == null && !code.flags().isEmpty()) {
            page.note("Type it in the folder in which the run was started, which was not recorded.");
        }
    }
}
