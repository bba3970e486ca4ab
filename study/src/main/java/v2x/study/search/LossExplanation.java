package v2x.study.search;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import v2x.core.channel.LossCause;
import v2x.core.scenario.Network.Drop;
import v2x.core.scenario.Scenario;
import v2x.input.config.ConfigEncoder;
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
 * @param blamed the messages that it lists, each with the cause that it had in the run
 * @param queues what its radio drops besides
 * @param outcome its result
 */
public record LossExplanation(
        Requirements requirements,
        Summary original,
        Scenario minimal,
        Map<Drop, LossCause> blamed,
        QueueDrops queues,
        Summary outcome,
        double missAtS,
        BeliefRecorder beliefs,
        WrongInformation wrong,
        long searchRuns) {
    private static final String FILE = "explanation.json";

    private record BlamedMessage(String from, String to, String kind, double sentS, String cause) {
        static final List<String> HEADER = List.of("Sent", "From", "To", "Kind", "Cause");

        List<String> cells() {
            return List.of(LossBurstText.seconds(sentS), from, to, kind, cause);
        }
    }

    /** The folder, if an explanation of this scenario can use it. */
    public static OutputFolder folder(Path path, boolean force, Scenario scenario) {
        return OutputFolder.forStudy(
                path, force, FILE, List.of(RunFiles.REPORT, FigureFiles.FOLDER), ScenarioWriter.files(scenario));
    }

    /** What is to blame, in a sentence. */
    private String answer() {
        var causes = new ArrayList<String>();
        if (!blamed.isEmpty()) {
            causes.add(blamed.size() + " of the " + original.messages().lost() + " messages that it lost");
        }
        if (queues.takePart()) {
            causes.add("what the radio's queues drop");
        }
        if (wrong.takesPart()) {
            causes.add("wrong information in messages that arrived");
        }
        String fails = requirements.usual() ? "It collides" : "It misses " + requirements;
        return fails
                + (causes.isEmpty()
                        ? " even when the channel loses nothing."
                        : " because of " + String.join(", and ", causes) + ".");
    }

    /** What happened, and how much of the loss it took. */
    public List<String> findings() {
        long overflowed = outcome.messages().lost() - blamed.size() - queues.messages();
        var lines = new ArrayList<>(List.of("The run: " + happened(original)));
        if (!blamed.isEmpty()) {
            lines.add("Of the %s messages that it lost, %s enough%s, and it meets the requirement if %s let through."
                    .formatted(
                            original.messages().lost(),
                            blamed.size() == 1 ? "this 1 is" : "these " + blamed.size() + " are",
                            queues.messages() > 0 ? " beside what the radio's queues drop" : "",
                            blamed.size() == 1 ? "that is" : "any one of them is"));
            lines.add("With only those: " + happened(outcome));
        } else if (queues.takePart()) {
            lines.add("The radio's queues alone are enough. With no other loss: " + happened(outcome));
        } else if (outcome.messages().lost() == 0) {
            lines.add("This needs no loss at all."
                    + (wrong.takesPart() ? "" : " Look to the controller, the delay or how the vehicles start."));
            lines.add("With no loss: " + happened(outcome));
        } else {
            lines.add("This needs no loss by the channel. With none: " + happened(outcome));
        }
        if (queues.messages() > 0) {
            lines.add(queues.inWords(!blamed.isEmpty()));
        }
        if (overflowed > 0) {
            lines.add("Full queues still lose " + overflowed + " messages. Raise "
                    + (minimal.network().rateBitsPerS() == null ? "network.limit." : "network.rate or network.queue."));
        }
        lines.addAll(wrong.findings());
        return lines;
    }

    /** One for each burst of blamed messages, in order of time. Without a radio, all have the same cause. */
    public List<String> sentences() {
        return beliefs.bursts().stream()
                .map(burst -> LossBurstText.of(burst, beliefs)
                        + (minimal.network().radio() == null ? "" : " " + LossCauseText.brief(burst.causes())))
                .toList();
    }

    /** How many of the blamed messages each cause took, and what it means. */
    public Optional<String> causes() {
        return blamed.isEmpty() ? Optional.empty() : Optional.of(LossCauseText.explained(blamed.values()));
    }

    private List<BlamedMessage> blamedMessages() {
        var messages = new ArrayList<BlamedMessage>();
        blamed.forEach((drop, cause) -> messages.add(new BlamedMessage(
                drop.from(), drop.to(), drop.kind(), (double) drop.at().toNanos() / 1e9, cause.label())));
        return messages;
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
                .put("needs_loss", !blamed.isEmpty() || queues.takePart())
                .put("blamed_messages", blamed.size())
                .put("digest", outcome.digest())
                .put("search_runs", searchRuns)
                .putPOJO(
                        "text",
                        Stream.concat(findings.stream(), sentences.stream()).toList())
                .putPOJO("bursts", beliefs.bursts())
                .putPOJO("causes", LossCauseText.counts(blamed.values().stream()))
                .putPOJO("messages", blamedMessages())
                .put("queue_drops", queues.messages())
                .put("fails_without_radio", queues.failsWithoutRadio())
                .putPOJO(
                        "blamed_lies",
                        wrong.blamed().stream()
                                .map(lie -> new ConfigEncoder().encode(lie))
                                .toList())
                .put("needs_gnss_error", wrong.needsGnss());
        // It marks the folder as an explanation's, so it comes first.
        folder.write(FILE, SummaryFile.json(content));
        ScenarioCopies.save(folder.path(), ScenarioWriter.files(minimal));
        String title = "Why " + minimal.name() + " fails";
        HtmlPage page = new HtmlPage().title(title).verdict("bad", answer());
        findings.forEach(line -> page.element("p", "finding", line));
        if (!sentences.isEmpty()) {
            page.heading("The messages");
            sentences.forEach(sentence -> page.element("p", "", sentence));
            causes().ifPresent(line -> page.element("p", "", line));
        }
        new BeliefFigures(beliefs, missAtS, folder, page).publish();
        BeliefErrors.publish(wrong.links(), folder, page);
        if (!blamed.isEmpty()) {
            page.heading("The cause of each message");
            page.table(
                    BlamedMessage.HEADER,
                    blamedMessages().stream().map(BlamedMessage::cells).toList());
        }
        page.heading("Repeat it")
                .note("network.drop in scenario.yaml lists the messages, one a line.")
                .command(command, outcome.digest(), folder.path(), RunFiles.SCENARIO);
        folder.write(RunFiles.REPORT, page.html(title));
    }
}
