package v2x.study.risk;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.IntStream;
import v2x.input.scenario.RunFiles;
import v2x.results.report.HtmlPage;
import v2x.study.sweep.Experiment;

/** The report.html of {@code v2x risk}. */
final class RiskReport {
    private RiskReport() {}

    static void write(RiskFolder folder, RiskResults results) {
        Experiment experiment = folder.manifest().experiment();
        RiskSettings settings = folder.manifest().settings();
        String title = "Risk" + (experiment.scenario().isEmpty() ? "" : " of " + experiment.scenario());
        HtmlPage page = new HtmlPage().title(title);
        List<String> sentences = unbroken(results.sentences());
        boolean single = experiment.factors().isEmpty();
        page.verdict("partial", single ? sentences.get(0) : unbroken(highest(experiment, results.answers())));
        sentences.stream().skip(single ? 1 : 0).forEach(sentence -> page.element("p", "", sentence));
        var facts = new LinkedHashMap<String, String>();
        facts.put("Required", experiment.requirements().toString());
        facts.put("Estimates", settings.estimates() + ", each holding " + RiskText.count(settings.runs()) + " runs");
        facts.put("Floor", RiskText.number(settings.floor()));
        facts.put("Seed", Long.toString(settings.seed()));
        facts.put("Release", "v2x " + folder.manifest().version());
        page.facts(facts);
        List<List<String>> overview = results.overview();
        if (overview.isEmpty()) {
            RiskFigures.ofEstimates(results.answers().get(0)).ifPresent(figure -> figure.publish(folder.out(), page));
        } else {
            RiskFigures.ofPoints(experiment, results.answers()).publish(folder.out(), page);
            page.heading("Points").table(overview.get(0), overview.subList(1, overview.size()));
        }
        for (int point = 0; point < experiment.points(); point++) {
            if (!overview.isEmpty()) {
                page.heading(String.join(", ", experiment.assignments(point)));
                page.element(
                        "p",
                        "",
                        String.join(
                                " ",
                                unbroken(RiskText.sentences(results.answers().get(point), experiment.requirements()))));
            }
            failures(folder, results.failures(point), page);
        }
        folder.out().write(RunFiles.REPORT, page.html(title));
    }

    private static String highest(Experiment experiment, List<RiskAnswer> answers) {
        return IntStream.range(0, answers.size())
                .filter(point -> answers.get(point).found())
                .boxed()
                .max(Comparator.comparingDouble(
                        point -> answers.get(point).probability().value()))
                .map(point -> "The risk is highest at " + String.join(", ", experiment.assignments(point)) + ". "
                        + RiskText.sentences(answers.get(point), experiment.requirements())
                                .get(0))
                .orElse("No failure was found at any of the " + answers.size() + " points.");
    }

    /** A browser may end a line at the hyphen of 1e-9, and never at a minus sign. */
    private static String unbroken(String sentence) {
        return sentence.replaceAll("(?<=\\de)-(?=\\d)", "−");
    }

    private static List<String> unbroken(List<String> sentences) {
        return sentences.stream().map(RiskReport::unbroken).toList();
    }

    private static void failures(RiskFolder folder, List<RiskFolder.SavedFailure> failures, HtmlPage page) {
        if (failures.isEmpty()) {
            return;
        }
        page.table(
                List.of("Failing run", "Misses", "Digest begins"),
                failures.stream()
                        .map(failure -> List.of(
                                failure.file(),
                                String.join(", ", failure.missed()),
                                failure.digest().substring(0, 16)))
                        .toList());
        page.note(
                "This repeats the first in processes. With explain in place of run, and an --out, it finds the lost messages that are to blame.");
        RiskFolder.SavedFailure first = failures.get(0);
        page.command(
                RiskResults.command(folder, first), first.digest(), folder.out().path(), first.file());
    }
}
