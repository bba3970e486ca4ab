package v2x.study.reproduce;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import v2x.study.ParallelRuns;

/** Runs what some papers' figures need, and sets our values beside theirs. */
public final class Reproduction {
    static final String WHAT_COUNTS =
            "A claim is a number that a paper prints, or else only a direction, or a bound that"
                    + " we read into its words. A result that is tried under two readings counts as two claims.";

    final List<Paper> papers;
    final PaperData data;

    /** Plans the runs and checks their scenarios. */
    public Reproduction(List<Paper> papers, ReproductionScope scope) {
        this.papers = papers;
        data = new PaperData(
                papers.stream().flatMap(paper -> paper.figures().stream()).flatMap(Paper.PaperFigure::needs), scope);
    }

    public int plannedRuns() {
        return data.plannedRuns();
    }

    /** Does the analyses, and refuses a plot or a claim that names what they lack. */
    public void analyse(ParallelRuns runs) {
        data.analyse(runs);
    }

    public void run(ParallelRuns runs) {
        data.run(runs);
    }

    public List<String> failures() {
        return data.failures();
    }

    public Map<String, Double> cpuSByExperiment() {
        return data.cpuSByExperiment();
    }

    List<ClaimOutcome> outcomes(Paper paper, Paper.PaperFigure figure) {
        return figure.claims().stream()
                .map(claim -> new ClaimOutcome(paper, figure, claim, data))
                .toList();
    }

    List<ClaimOutcome> outcomes(Paper paper) {
        return paper.figures().stream()
                .flatMap(figure -> outcomes(paper, figure).stream())
                .toList();
    }

    List<ClaimOutcome> outcomes() {
        return papers.stream().flatMap(paper -> outcomes(paper).stream()).toList();
    }

    /** How many have the paper's value. */
    static long matching(List<ClaimOutcome> outcomes) {
        return count(outcomes, ClaimVerdict.MATCHES, ClaimVerdict.MATCHES_PAPER_ONLY);
    }

    static long differing(List<ClaimOutcome> outcomes) {
        return count(outcomes, ClaimVerdict.DIFFERS, ClaimVerdict.DIFFERS_AS_REFERENCE, ClaimVerdict.DIFFERS_FROM_BOTH);
    }

    private static long count(List<ClaimOutcome> outcomes, ClaimVerdict... verdicts) {
        return outcomes.stream()
                .filter(outcome -> List.of(verdicts).contains(outcome.verdict()))
                .count();
    }

    /** Empty for a paper of analyses alone. */
    String collisions(Paper paper) {
        Set<PaperPoint> points = paper.figures().stream()
                .flatMap(figure -> figure.points().stream())
                .collect(Collectors.toSet());
        return points.isEmpty() ? "" : data.collisions(points);
    }

    /** The answer, in a few sentences. */
    public String answer() {
        List<ClaimOutcome> all = outcomes();
        long matching = matching(all);
        long asReference = count(all, ClaimVerdict.DIFFERS_AS_REFERENCE);
        long differing = differing(all);
        long ofReference = count(all, ClaimVerdict.MATCHES_REFERENCE, ClaimVerdict.DIFFERS_FROM_REFERENCE);
        var sentences = new ArrayList<String>();
        if (matching + differing > 0) {
            sentences.add("We match " + matching + " of " + (matching + differing) + " claims from the "
                    + (papers.size() == 1 ? "paper" : "papers")
                    + (differing == 0 ? "." : ", and differ on " + differing + "."));
        }
        if (asReference > 0) {
            sentences.add("On " + asReference + " of those, an independent reference implementation agrees with us.");
        }
        if (ofReference > 0) {
            sentences.add("Where only the reference gives a value, we match "
                    + count(all, ClaimVerdict.MATCHES_REFERENCE) + " of " + ofReference + ".");
        }
        if (count(all, ClaimVerdict.NOT_RUN) > 0) {
            sentences.add("Claims that were not run: " + count(all, ClaimVerdict.NOT_RUN) + ".");
        }
        return sentences.isEmpty() ? "There is no value to compare." : String.join(" ", sentences);
    }

    /** A header, and a row for each paper that counts its figures and verdicts. */
    public List<List<String>> overview() {
        List<ClaimOutcome> all = outcomes();
        List<ClaimVerdict> present = Stream.of(ClaimVerdict.values())
                .filter(verdict -> count(all, verdict) > 0)
                .toList();
        var rows = new ArrayList<List<String>>();
        rows.add(Stream.concat(
                        Stream.of("Paper", "Figures and tables", "Cannot be run"),
                        present.stream().map(verdict -> StringUtils.capitalize(verdict.words)))
                .toList());
        for (Paper paper : papers) {
            long notRun = paper.figures().stream()
                    .filter(figure -> !figure.notRun().isEmpty())
                    .count();
            rows.add(Stream.concat(
                            Stream.of(paper.name(), paper.figures().size(), notRun),
                            present.stream().map(verdict -> count(outcomes(paper), verdict)))
                    .map(String::valueOf)
                    .toList());
        }
        return rows;
    }

    /** A header, and a row for each claim, for a terminal. */
    public List<List<String>> claimRows() {
        var rows = new ArrayList<List<String>>();
        rows.add(Stream.of(List.of("Figure", "Claim"), ClaimOutcome.headings(data.scope), List.of("Verdict"))
                .flatMap(List::stream)
                .toList());
        for (ClaimOutcome one : outcomes()) {
            rows.add(Stream.of(
                            List.of(
                                    one.paper().files().name() + ":"
                                            + one.figure().id(),
                                    one.claim().id()),
                            one.shownValues().stream()
                                    .map(text -> text.replaceFirst(" \\(.*", ""))
                                    .toList(),
                            List.of(one.verdict().words))
                    .flatMap(List::stream)
                    .toList());
        }
        return rows;
    }

    /** The claims that differ, and give no reason. */
    public List<String> unexplained() {
        return outcomes().stream()
                .filter(one -> one.verdict().needsReason() && one.reason().isEmpty() && !one.abridged())
                .map(one -> one.paper().files().name() + ":" + one.figure().id() + " "
                        + one.claim().id())
                .toList();
    }
}
