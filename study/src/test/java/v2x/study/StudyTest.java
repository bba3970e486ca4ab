package v2x.study;

import java.util.ArrayList;
import java.util.List;
import v2x.emulator.RunTest;
import v2x.gateway.program.ProgramSettings;
import v2x.testing.Scenarios;

/** Does a study's runs in this JVM, and keeps its warnings. */
public abstract class StudyTest extends RunTest {
    protected final List<String> warnings = new ArrayList<>();

    protected ParallelRuns runs(int jobs) {
        return new ParallelRuns(Scenarios.CATALOGUE, ProgramSettings.NONE, jobs, new ParallelRuns.StudyListener() {
            @Override
            public void warn(String message) {
                warnings.add(message);
            }
        });
    }

    protected static ScenarioText text(String scenario) {
        return ScenarioText.of(Scenarios.file(scenario));
    }
}
