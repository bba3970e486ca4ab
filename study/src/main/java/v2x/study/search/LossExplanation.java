package v2x.study.search;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import v2x.core.scenario.Scenario;
import v2x.input.scenario.RunFiles;
import v2x.input.scenario.ScenarioWriter;
import v2x.monitor.metrics.Summary;
import v2x.results.files.OutputFolder;
import v2x.results.files.ScenarioCopies;
import v2x.results.files.SummaryFile;
import v2x.results.report.HtmlPage;
import v2x.study.FigureFiles;
import v2x.study.measure.Requirements;

/**
 * Why a run missed its requirements: in words, in figures, and as a scenario that loses only what is to blame.
 *
 * @param minimal that scenario
 * @param outcome its result
 */
public record LossExplanation(
        Requirements requirements,
        Summary original,
        Scenario minimal,
        Summary outcome,
        double missAtS,
        BeliefRecorder beliefs,
        long searchRuns) {
    private static final String FILE = "explanation.json";

    /** The folder, if an explanation of this scenario can use it. */
    public static OutputFolder folder(Path path, boolean force, Scenario scenario) {
        return OutputFolder.forStudy(
                path, force, FILE, List.of(RunFiles.REPORT, FigureFiles.FOLDER), ScenarioWriter.files(scenario));
    }

    /** What happened, and how much of the loss it took. */
    public List<String> findings() {
        int blamed = minimal.network().drop().size();
        long unlisted = outcome.messages().lost() - blamed;
        var lines = new ArrayList<>(List.of("The run: " + happened(original)));
        if (blamed > 0) {
            lines.add("Of the %s messages that it lost, %s enough, and it meets the requirement if %s let through."
                    .formatted(
                            original.messages().lost(),
                            blamed == 1 ? "this 1 is" : "these " + blamed + " are",
                            blamed == 1 ? "that is" : "any one of them is"));
            lines.add("With only those: " + happened(outcome));
        } else if (unlisted == 0) {
            lines.add("This needs no loss at all. Look to the controller, the delay or how the vehicles start.");
            lines.add("With no loss: " + happened(outcome));
        } else {
            lines.add("This needs no loss by the channel. With none: " + happened(outcome));
        }
        if (unlisted > 0) {
            lines.add("Full queues still lose " + unlisted + " messages. Raise network.rate or network.queue.");
        }
        return lines;
    }

    /** One for each burst of blamed messages, in order of time. */
    public List<String> sentences() {
        return beliefs.bursts().stream()
                .map(burst -> LossBurstText.of(burst, beliefs))
                .toList();
    }

    private String happened(Summary summary) {
        return (requirements.usual() ? "" : "It misses " + String.join(" and ", requirements.missedBy(summary)) + ". ")
                + summary.verdict();
    }

    /** {@code command} is how to run the scenario that this writes. */
    public void write(OutputFolder folder, String command) {
        List<String> findings = findings();
        List<String> sentences = sentences();
        ObjectNode content = SummaryFile.JSON
                .createObjectNode()
                .put("format", 1)
                .putPOJO("requirements", requirements)
                .put("original_digest", original.digest())
                .put("lost_messages", original.messages().lost())
                .put("needs_loss", !minimal.network().drop().isEmpty())
                .put("blamed_messages", minimal.network().drop().size())
                .put("digest", outcome.digest())
                .put("search_runs", searchRuns)
                .putPOJO(
                        "text",
                        Stream.concat(findings.stream(), sentences.stream()).toList())
                .putPOJO("bursts", beliefs.bursts());
        // It marks the folder as an explanation's, so it comes first.
        folder.write(FILE, SummaryFile.json(content));
        ScenarioCopies.save(folder.path(), ScenarioWriter.files(minimal));
        String title = "Why " + minimal.name() + " fails";
        HtmlPage page = new HtmlPage().title(title).verdict("bad", findings.get(0));
        findings.stream().skip(1).forEach(line -> page.verdict("", line));
        if (!sentences.isEmpty()) {
            page.heading("The messages");
            sentences.forEach(sentence -> page.element("p", "", sentence));
        }
        new BeliefFigures(beliefs, missAtS, folder, page).publish();
        page.heading("Repeat it")
                .note("network.drop in scenario.yaml lists the messages, one a line.")
                .element("pre", "", command);
        folder.write(RunFiles.REPORT, page.html(title));
    }
}
