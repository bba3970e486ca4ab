package v2x.cli;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import v2x.core.InputException;
import v2x.gateway.program.ProgramSettings;
import v2x.input.config.InputErrors;
import v2x.input.config.SpellingHint;
import v2x.input.config.TypeCatalogue;
import v2x.input.scenario.RunFiles;
import v2x.network.protocol.Status;
import v2x.results.files.DecimalWriter;
import v2x.results.files.OutputFolder;
import v2x.study.ParallelRuns;
import v2x.study.ScenarioText;
import v2x.study.reproduce.GalleryFolder;
import v2x.study.reproduce.Paper;
import v2x.study.reproduce.PaperFiles;
import v2x.study.reproduce.PaperReader;
import v2x.study.reproduce.Reproduction;
import v2x.study.reproduce.ReproductionScope;

/** {@code v2x reproduce}. */
@CommandLine.Command(
        name = "reproduce",
        description = "Make our version of a paper's figures, judge each of its claims, and repeat them under loss.",
        footer = {
            "%nExamples:",
            "  v2x reproduce --out gallery",
            "  v2x reproduce yi:8-9 --out ttc",
            "  v2x reproduce my-paper/ --check"
        })
final class ReproduceCommand extends Subcommand {
    private static final int MOST_ROWS = 150;

    @Parameters(
            paramLabel = "PAPER[:FIGURE]",
            description = "A bundled paper, or a folder with a paper.yaml. All bundled papers by default.")
    private List<String> wanted = new ArrayList<>();

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "The folder for the gallery; a new one under runs/ by default.")
    private @Nullable String out;

    @Option(names = "--force", description = "Replace a gallery that the folder already holds.")
    private boolean force;

    @Option(names = "--clean-only", description = "Leave out the runs under loss.")
    private boolean cleanOnly;

    @Option(names = "--quick", description = "Leave those out, and the points and seeds that take long.")
    private boolean quick;

    @Option(names = "--check", description = "Check the papers' files and list their figures, but run no scenario.")
    private boolean check;

    @Mixin
    private JobsOption jobs = new JobsOption();

    @Mixin
    private SumoOptions sumo = new SumoOptions();

    @Override
    public Integer call() {
        ReproductionScope scope =
                quick ? ReproductionScope.QUICK : cleanOnly ? ReproductionScope.CLEAN : ReproductionScope.FULL;
        try (var progress = new ProgressDisplay(this);
                var runs = new ParallelRuns(
                        TypeCatalogue.installed(), ProgramSettings.NONE, sumo.settings(), jobs.threads(), progress)) {
            host().onInterrupt(runs::interrupt);
            List<Paper> papers = papers(runs);
            var reproduction = new Reproduction(papers, scope);
            if (check) {
                reproduction.analyse(runs);
                table(
                        "",
                        papers.stream()
                                .flatMap(paper -> paper.contents().stream())
                                .toList());
                out().println("The files are valid, and make " + count(reproduction.plannedRuns(), "run", "runs")
                        + ".");
                return 0;
            }
            OutputFolder folder = out == null
                    ? OutputFolder.under(Path.of("runs"), "reproduce")
                    : GalleryFolder.choose(FlagValues.outFolder(out), force, papers);
            try (folder) {
                folder.claim().reserve();
                reproduction.analyse(runs);
                reproduction.run(runs);
                GalleryFolder.write(folder, reproduction);
            } finally {
                folder.releaseIfUnused();
            }
            progress.close();
            return conclude(reproduction, folder.path());
        } catch (CancellationException e) {
            note("interrupted. No gallery was written.");
            return Status.INTERRUPTED.exitCode();
        }
    }

    private List<Paper> papers(ParallelRuns runs) {
        SortedMap<String, PaperFiles> bundled = BundledPapers.all();
        var figuresByPaper = new LinkedHashMap<String, List<String>>();
        var whole = new HashSet<String>();
        for (String text : wanted.isEmpty() ? bundled.keySet() : wanted) {
            // The colon of a Windows drive is followed by a slash, so it starts no figure.
            String paper = text.replaceFirst("(?<=.):[\\w.-]+$", "");
            List<String> figures = figuresByPaper.computeIfAbsent(paper, unused -> new ArrayList<>());
            if (paper.equals(text)) {
                whole.add(paper);
            } else {
                figures.add(text.substring(paper.length() + 1));
            }
        }
        var papers = new ArrayList<Paper>();
        figuresByPaper.forEach((name, figures) -> {
            PaperFiles files = find(name, bundled);
            if (papers.stream().anyMatch(other -> other.files().name().equalsIgnoreCase(files.name()))) {
                throw new InputException("two papers are called " + files.name() + ". Rename the folder of one.");
            }
            Paper paper = PaperReader.read(
                    files, runs, files.folder() == null ? ReproduceCommand::bundledScenario : ScenarioOptions::find);
            papers.add(whole.contains(name) ? paper : paper.only(figures));
        });
        return papers;
    }

    /** A file of the same name in the working folder must not change a bundled paper's results. */
    private static ScenarioText bundledScenario(String name) {
        return ScenarioText.bundled(name, BundledScenarios.named(name).orElseThrow());
    }

    private static PaperFiles find(String name, Map<String, PaperFiles> bundled) {
        Path path = FlagValues.path(name);
        if (path.endsWith(PaperFiles.MAIN) && Files.isRegularFile(path)) {
            return PaperFiles.of(requireNonNullElse(path.getParent(), Path.of(".")));
        }
        PaperFiles known = bundled.get(name);
        if (known != null && !Files.exists(path.resolve(PaperFiles.MAIN))) {
            return known;
        }
        if (!Files.exists(path)) {
            throw new InputException("there is no folder or bundled paper " + InputErrors.quote(name) + ". "
                    + SpellingHint.hint(name, "", bundled.keySet()));
        }
        return PaperFiles.of(path);
    }

    private int conclude(Reproduction done, Path folder) {
        List<List<String>> claims = done.claimRows();
        if (claims.size() > 1) {
            table("", claims.size() <= MOST_ROWS || wanted.size() == 1 ? claims : done.overview());
        }
        if (!done.cpuSByExperiment().isEmpty() && wanted.size() == 1) {
            out().println(done.cpuSByExperiment().entrySet().stream()
                    .map(one -> one.getKey() + " " + DecimalWriter.format(one.getValue(), 1) + " s")
                    .collect(Collectors.joining(", ", "CPU time: ", ".")));
        }
        out().println(done.answer());
        out().println("Gallery: " + folder.resolve(RunFiles.REPORT));
        done.unexplained().forEach(claim -> warn(claim + " differs, and its paper.yaml gives no reason."));
        done.failures().forEach(this::note);
        return done.failures().isEmpty() ? 0 : Status.FAILED.exitCode();
    }
}
