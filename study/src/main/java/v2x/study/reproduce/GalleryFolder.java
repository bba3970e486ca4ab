package v2x.study.reproduce;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import v2x.core.InputException;
import v2x.input.scenario.RunFiles;
import v2x.results.files.OutputFolder;
import v2x.results.files.ScenarioCopies;

/** The folder of a reproduction: its page, its plots, its tables, and a copy of each paper's files. */
public final class GalleryFolder {
    static final String JSON = "claims.json";
    static final String CSV = "claims.csv";
    static final String MARKDOWN = "claims.md";
    static final String PLOTS = "plots";
    static final String PAPERS = "papers";

    private GalleryFolder() {}

    /** This folder, unless writing a gallery there would change a file of the user's. */
    public static OutputFolder choose(Path path, boolean force, List<Paper> papers) {
        OutputFolder folder =
                OutputFolder.forStudy(path, force, JSON, List.of(CSV, MARKDOWN, RunFiles.REPORT, PLOTS), Map.of());
        for (Paper paper : papers) {
            Path copy = copyOf(path, paper);
            for (String name : ScenarioCopies.conflicts(copy, paper.files().bytes())) {
                if (Files.exists(copy.resolve(name))) {
                    throw new InputException("this would overwrite " + copy.resolve(name) + ", which has been edited."
                            + " Move it away, or choose another --out.");
                }
            }
        }
        return folder;
    }

    private static Path copyOf(Path gallery, Paper paper) {
        return gallery.resolve(PAPERS).resolve(paper.files().name());
    }

    public static void write(OutputFolder out, Reproduction done) {
        // First, since it marks the folder as one that --force may fill again.
        out.write(JSON, ClaimTables.json(done));
        ClaimTables.writeCsv(out, CSV, done);
        out.write(MARKDOWN, ClaimTables.markdown(done));
        for (Paper paper : done.papers) {
            OutputFolder copy = OutputFolder.at(copyOf(out.path(), paper)).create();
            ScenarioCopies.save(copy.path(), paper.files().bytes());
        }
        OutputFolder plots = out.child(PLOTS);
        Stream.of(requireNonNullElse(plots.path().toFile().list(), new String[0]))
                .filter(name -> name.matches(".+-\\d+-(clean|loss|bursts)\\.svg"))
                .forEach(plots::delete);
        out.write(RunFiles.REPORT, new GalleryPage(done, plots).html());
    }
}
