package v2x.study.search;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import v2x.core.scenario.Scenario;
import v2x.input.scenario.RunFiles;
import v2x.input.scenario.ScenarioWriter;
import v2x.monitor.metrics.Summary;
import v2x.results.files.OutputFolder;
import v2x.results.files.ScenarioCopies;
import v2x.results.files.SummaryFile;
import v2x.results.report.HtmlPage;
import v2x.study.measure.Requirements;

/** What the search for the worst blackout found. The scenario and its outcome include the blackout, if there is one. */
public record WorstCaseResult(
        Requirements requirements,
        SearchExtent extent,
        @Nullable Blackout blackout,
        Scenario scenario,
        Summary outcome) {
    private static final String FILE = "worst-case.json";

    /** What was searched. */
    record SearchExtent(int links, Duration step, Duration longest) {}

    private record BlackoutJson(String from, String to, double atS, double forS) {}

    /** The folder, if a finding about this scenario can use it. */
    public static OutputFolder folder(Path path, boolean force, Scenario scenario) {
        return OutputFolder.forStudy(path, force, FILE, List.of(RunFiles.REPORT), ScenarioWriter.files(scenario));
    }

    public List<String> lines() {
        String searched = "Searched: %s link%s, with a start every %s and lengths up to %s."
                .formatted(
                        extent.links(), extent.links() == 1 ? "" : "s", words(extent.step()), words(extent.longest()));
        if (blackout == null && !requirements.missedBy(outcome).isEmpty()) {
            return List.of("It needs no blackout to break the requirement: " + requirements + ".", outcome.verdict());
        }
        if (blackout == null) {
            return List.of(
                    "No blackout of a single link was found to break the requirement: " + requirements + ".", searched);
        }
        String found = "The shortest blackout found to break the requirement (" + requirements + ") lasts "
                + words(blackout.length()) + ": " + blackout.to() + " hears nothing from " + blackout.from() + " from "
                + words(blackout.at()) + " to " + words(blackout.at().plus(blackout.length())) + ".";
        return List.of(found, outcome.verdict(), "As an event: " + blackout.event(), searched);
    }

    /** {@code command} is how to run the scenario that this writes. */
    public void write(OutputFolder folder, String command) {
        BlackoutJson json = blackout == null
                ? null
                : new BlackoutJson(blackout.from(), blackout.to(), seconds(blackout.at()), seconds(blackout.length()));
        ObjectNode content = SummaryFile.JSON
                .createObjectNode()
                .put("format", 1)
                .putPOJO("requirements", requirements)
                .put("seed", scenario.seed())
                .putPOJO("blackout", json)
                .putPOJO("missed", requirements.missedBy(outcome))
                .put("digest", outcome.digest())
                .put("links", extent.links())
                .put("step_s", seconds(extent.step()))
                .put("longest_s", seconds(extent.longest()));
        folder.write(FILE, SummaryFile.json(content));
        ScenarioCopies.save(folder.path(), ScenarioWriter.files(scenario));
        String title = "The worst blackout of " + scenario.name();
        HtmlPage page = new HtmlPage()
                .title(title)
                .verdict(requirements.missedBy(outcome).isEmpty() ? "good" : "bad", lines().get(0));
        lines().stream().skip(1).forEach(line -> page.element("p", "finding", line));
        page.heading("Repeat it")
                .note("That run's report has the plots.")
                .command(command, outcome.digest(), folder.path(), RunFiles.SCENARIO);
        folder.write(RunFiles.REPORT, page.html(title));
    }

    private static String words(Duration time) {
        return LossBurstText.seconds(seconds(time));
    }

    private static double seconds(Duration time) {
        return (double) time.toNanos() / 1e9;
    }
}
