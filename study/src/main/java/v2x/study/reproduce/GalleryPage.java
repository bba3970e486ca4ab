package v2x.study.reproduce;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import v2x.results.files.OutputFolder;
import v2x.results.files.RunCommands;
import v2x.results.files.ShellQuoting;
import v2x.results.plot.Axis;
import v2x.results.plot.Figure;
import v2x.results.plot.FigureRenderer;
import v2x.results.plot.FigureSize;
import v2x.results.report.HtmlPage;
import v2x.study.sweep.SeedRange;

/** The gallery's one page. Its plots are files beside it, which a browser loads as they come into view. */
final class GalleryPage {
    /** Channels share their axes unless that would shrink the clean plot to less than this share. */
    private static final double LEAST_SHARE_OF_AXIS = 0.25;

    private final Reproduction done;
    private final PaperData data;
    private final OutputFolder plots;
    private final HtmlPage page = new HtmlPage();

    GalleryPage(Reproduction done, OutputFolder plots) {
        this.done = done;
        this.plots = plots;
        data = done.data;
    }

    String html() {
        String title = (done.papers.size() == 1 ? done.papers.get(0).name() : done.papers.size() + " papers")
                + (done.papers.size() == 1 && done.papers.get(0).figures().size() == 1
                        ? ", " + done.papers.get(0).figures().get(0).label()
                        : "")
                + ", reproduced";
        page.style(GalleryPage.class, "gallery.css").title(title).verdict("", done.answer());
        done.failures().forEach(failure -> page.verdict("bad", failure));
        if (data.scope == ReproductionScope.QUICK) {
            page.verdict(
                    "partial",
                    "This is the quick form. It has fewer points and seeds, so its verdicts may not be the full one's.");
        }
        page.element("p", "", Reproduction.WHAT_COUNTS);
        List<List<String>> overview = done.overview();
        page.table(overview.get(0), overview.subList(1, overview.size()));
        page.note("Each verdict is computed from our value with no added loss, and the tolerance shown."
                + (data.scope == ReproductionScope.FULL
                        ? " Beside it is the same experiment with 30% of the messages lost, independently and in bursts"
                                + " that average five messages. \"None\" is a value that at least one run lacks."
                        : ""));
        links(Stream.of(GalleryFolder.CSV, GalleryFolder.JSON, GalleryFolder.MARKDOWN)
                .map(file -> Map.entry(file, file)));
        page.note(
                "Plots of trajectories show the first seed. Each link to a figure says how many of the paper's claims we match.");
        done.papers.forEach(this::contents);
        for (Paper paper : done.papers) {
            page.element("h2", "paper", paper.name()).element("p", "", paper.citation());
            optionalNote(paper.tolerances());
            optionalNote(done.collisions(paper));
            paper.figures().forEach(figure -> section(paper, figure));
        }
        return page.html(title);
    }

    private void optionalNote(String text) {
        if (!text.isEmpty()) {
            page.note(text);
        }
    }

    private void links(Stream<Map.Entry<String, String>> addressByText) {
        page.within(
                "p",
                Map.of("class", "links"),
                () -> addressByText.forEach(link -> page.element("a", Map.of("href", link.getValue()), link.getKey())));
    }

    private static String anchor(Paper paper, Paper.PaperFigure figure) {
        return paper.files().name() + "-" + figure.id();
    }

    /** A link to each figure, with how many of its claims match. */
    private void contents(Paper paper) {
        page.within("nav", Map.of(), () -> {
            page.element("b", "", paper.name());
            for (Paper.PaperFigure figure : paper.figures()) {
                List<String> tones = done.outcomes(paper, figure).stream()
                        .map(outcome -> outcome.verdict().tone)
                        .filter(tone -> !tone.isEmpty())
                        .toList();
                String worst = Stream.of("bad", "partial", "good")
                        .filter(tones::contains)
                        .findFirst()
                        .orElse("");
                List<ClaimOutcome> outcomes = done.outcomes(paper, figure);
                long matching = Reproduction.matching(outcomes);
                long judged = matching + Reproduction.differing(outcomes);
                String score = judged == 0 ? "" : ": " + matching + " of " + judged;
                page.element(
                        "a",
                        Map.of("href", "#" + anchor(paper, figure), "class", worst, "title", figure.shows()),
                        figure.id() + score);
            }
        });
    }

    private void section(Paper paper, Paper.PaperFigure figure) {
        page.within("section", Map.of("id", anchor(paper, figure)), () -> {
            page.element("h3", "", paper.name() + ", " + figure.label()).element("p", "", figure.shows());
            optionalNote(figure.note());
            if (!figure.notRun().isEmpty()) {
                page.element("p", "reason", "Cannot be run. " + figure.notRun());
                return;
            }
            claims(done.outcomes(paper, figure));
            page.within("div", Map.of("class", "plots"), () -> {
                for (int index = 0; index < figure.plots().size(); index++) {
                    PaperPlot plot = figure.plots().get(index);
                    String stem = anchor(paper, figure) + "-" + (index + 1);
                    page.within(
                            "div",
                            Map.of("class", channels(plot).size() > 1 ? "compared" : "single"),
                            () -> plot(plot, stem));
                }
            });
            List<PaperPoint> points = figure.points();
            page.note(
                    points.isEmpty()
                            ? "This is an analysis of equations, to which no channel applies."
                            : data.collisions(points));
            page.within("details", Map.of(), () -> commands(paper, figure, points));
        });
    }

    private void claims(List<ClaimOutcome> outcomes) {
        if (outcomes.isEmpty()) {
            return;
        }
        List<String> headings = ClaimOutcome.headings(data.scope);
        page.within("table", Map.of("class", "claims"), () -> {
            page.within("tr", Map.of("class", "headings"), () -> {
                page.element("th", "", "Result");
                headings.forEach(heading -> page.element("th", "", heading));
                page.element("th", "", "Verdict");
            });
            for (int row = 0; row < outcomes.size(); row++) {
                ClaimOutcome one = outcomes.get(row);
                page.within("tr", Map.of(), () -> claim(one, headings));
                // Neighbours that share a reason have it once, under the last of them.
                boolean shared = row + 1 < outcomes.size()
                        && outcomes.get(row + 1).reason().equals(one.reason());
                if (!one.reason().isEmpty() && !shared) {
                    page.within(
                            "tr",
                            Map.of("class", "why"),
                            () -> page.element(
                                    "td",
                                    Map.of("class", "reason", "colspan", String.valueOf(headings.size() + 2)),
                                    one.reason()));
                }
            }
        });
    }

    private void claim(ClaimOutcome one, List<String> headings) {
        page.element("td", "what", one.what());
        List<String> values = one.shownValues();
        for (int column = 0; column < values.size(); column++) {
            page.element("td", Map.of("data-heading", headings.get(column)), values.get(column));
        }
        page.element("td", ("judged " + one.verdict().tone).strip(), one.verdict().words);
    }

    private List<LossChannel> channels(PaperPlot plot) {
        return plot.usesRuns() ? data.scope.channels() : List.of(LossChannel.CLEAN);
    }

    private void plot(PaperPlot plot, String stem) {
        var byChannel = new EnumMap<LossChannel, Figure>(LossChannel.class);
        for (LossChannel channel : channels(plot)) {
            plot.draw(data, channel).ifPresent(figure -> byChannel.put(channel, figure));
        }
        page.element("h4", "", plot.title());
        if (byChannel.isEmpty()) {
            page.note("Nothing that this plot shows was run.");
            return;
        }
        ClosedRange all = heights(byChannel.values());
        ClosedRange first = heights(List.of(byChannel.values().iterator().next()));
        boolean shared = first.max() - first.min() >= LEAST_SHARE_OF_AXIS * (all.max() - all.min());
        page.within(
                "div",
                Map.of("class", "channels"),
                () -> byChannel.forEach((channel, figure) -> {
                    String file = stem + "-" + channel.word() + ".svg";
                    boolean stretch = shared && !figure.toScale() && byChannel.size() > 1 && all.min() < all.max();
                    plots.write(
                            file,
                            new FigureRenderer(stretch ? reaching(figure, all) : figure, FigureSize.JOURNAL_COLUMN)
                                    .svg());
                    String caption =
                            plot.usesRuns() ? channel.label + (shared ? "" : ", on its own scale") : figure.caption();
                    String address = GalleryFolder.PLOTS + "/" + file;
                    page.within(
                            "figure",
                            Map.of(),
                            () -> page.element("figcaption", "", caption)
                                    .within(
                                            "a",
                                            Map.of("href", address),
                                            () -> page.image(address, plot.title() + ". " + caption)));
                }));
    }

    private static ClosedRange heights(Collection<Figure> figures) {
        DoubleSummaryStatistics ys = figures.stream()
                .flatMap(figure -> figure.series().stream())
                .flatMapToDouble(
                        series -> IntStream.range(0, series.curve().size()).mapToDouble(series.curve()::y))
                .filter(Double::isFinite)
                .summaryStatistics();
        return ys.getCount() == 0 ? new ClosedRange(0, 0) : new ClosedRange(ys.getMin(), ys.getMax());
    }

    private static Figure reaching(Figure figure, ClosedRange heights) {
        Axis y = Axis.of(figure.y().label(), List.of(heights.min(), heights.max()));
        return Figure.of(figure.title(), figure.x(), y, figure.series());
    }

    /** A user's paper is run where it lies, since it may name files outside its folder. */
    private void commands(Paper paper, Paper.PaperFigure figure, List<PaperPoint> points) {
        String copy = GalleryFolder.PAPERS + "/" + paper.files().name();
        Path own = paper.files().folder();
        String folder = own == null ? copy : RunCommands.wholePath(own);
        List<PaperExperiment> experiments =
                points.stream().map(PaperPoint::of).distinct().toList();
        page.element("summary", "", "Files and commands").note("Run these in the gallery's folder.");
        links(Stream.concat(Stream.of(PaperFiles.MAIN), experiments.stream().map(PaperExperiment::file))
                .map(file -> Map.entry(file, copy + "/" + file)));
        page.command(
                ShellQuoting.line(
                        List.of("v2x", "reproduce", folder + ":" + figure.id(), "--out", anchor(paper, figure))),
                null);
        for (PaperExperiment experiment : experiments) {
            for (LossChannel channel : data.scope.channels()) {
                int last = experiment.firstSeed() + Math.max(1, experiment.seeds(channel, data.scope)) - 1;
                var words = new ArrayList<>(List.of("v2x", "sweep", folder + "/" + experiment.file()));
                channel.assignment().ifPresent(loss -> words.addAll(List.of("--set", loss)));
                words.addAll(List.of(
                        "--seeds",
                        new SeedRange(experiment.firstSeed(), last).toString(),
                        "--out",
                        paper.files().name() + "-" + experiment.name + "-" + channel.word()));
                page.command(ShellQuoting.line(words), null);
            }
        }
        figure.needs()
                .flatMap(need -> need instanceof DataNeed.AnalysisNeed one ? Stream.of(one.analysis()) : Stream.empty())
                .distinct()
                .forEach(analysis -> page.command(analysis.command(), null));
    }
}
