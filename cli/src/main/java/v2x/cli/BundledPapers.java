package v2x.cli;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SortedMap;
import java.util.TreeMap;
import v2x.study.reproduce.PaperFiles;

/** The papers that come with v2x. */
final class BundledPapers {
    private static final String FOLDER = "/v2x/scenarios/papers";

    private BundledPapers() {}

    static SortedMap<String, PaperFiles> all() {
        Path code = BundledScenarios.code();
        var byName = new TreeMap<String, PaperFiles>();
        try (FileSystem jar = Files.isDirectory(code) ? null : FileSystems.newFileSystem(code)) {
            Path papers = jar == null ? Path.of(code + FOLDER) : jar.getPath(FOLDER);
            if (!Files.isDirectory(papers)) {
                return byName;
            }
            try (DirectoryStream<Path> folders =
                    Files.newDirectoryStream(papers, folder -> Files.exists(folder.resolve(PaperFiles.MAIN)))) {
                for (Path folder : folders) {
                    PaperFiles files = PaperFiles.of(folder);
                    byName.put(files.name(), new PaperFiles(files.name(), null, files.textByFile()));
                }
            }
            return byName;
        } catch (IOException e) {
            throw new IllegalStateException(e);
        }
    }
}
