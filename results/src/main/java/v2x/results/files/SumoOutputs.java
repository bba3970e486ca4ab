package v2x.results.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import v2x.core.InputException;

/**
 * The folder sumo/ of a run, with SUMO's inputs, outputs and log. SUMO runs in a draft of it, so input that SUMO rejects
 * costs no earlier results. A hidden list tells the run's files from those that the user has added or changed since.
 */
public final class SumoOutputs {
    private static final String NAME = "sumo";
    private static final String DRAFT = ".sumo.part";
    private static final String LIST = ".v2x.files";

    private final Path folder;
    private final Path draft;

    /** The caller has claimed the run's folder. */
    public SumoOutputs(Path runFolder) {
        folder = runFolder.resolve(NAME);
        draft = runFolder.resolve(DRAFT);
    }

    /** An empty folder for SUMO to run in. It refuses if anything of the user's would be in the way at the end. */
    public Path begin() {
        try {
            Set<String> listed = listed();
            for (Path file : contents(folder)) {
                if (!Files.isDirectory(file, NOFOLLOW_LINKS) && !isOurs(file, listed)) {
                    throw new InputException("SUMO's files go to " + folder + ", but " + file
                            + " is not as a run left it. Move it, or choose another --out.");
                }
            }
            discard();
            return Files.createDirectory(draft);
        } catch (IOException e) {
            throw SafeFiles.failure(folder, e);
        }
    }

    /** Removes the draft. */
    public void discard() {
        try {
            remove(draft, file -> true);
        } catch (IOException e) {
            throw SafeFiles.failure(draft, e);
        }
    }

    /** Once SUMO has ended, gives the draft its name. */
    public void keep() {
        try {
            var entries = new ArrayList<String>();
            for (Path file : contents(draft)) {
                if (Files.isRegularFile(file, NOFOLLOW_LINKS)) {
                    entries.add(entry(draft, file));
                }
            }
            Files.write(draft.resolve(LIST), entries);
            remove(folder, file -> false); // an empty folder of that name
            Files.move(draft, folder);
        } catch (IOException e) {
            throw SafeFiles.failure(folder, e);
        }
    }

    /** Removes what an earlier run left unchanged, and the folders that are then empty. */
    void removeEarlier() throws IOException {
        Set<String> listed = listed();
        if (!listed.isEmpty()) {
            remove(folder, file -> isOurs(file, listed));
        }
    }

    private Set<String> listed() throws IOException {
        Path list = folder.resolve(LIST);
        return Files.isRegularFile(list)
                ? Set.copyOf(new String(Files.readAllBytes(list), UTF_8).lines().toList())
                : Set.of();
    }

    private boolean isOurs(Path file, Set<String> listed) {
        try {
            return !listed.isEmpty()
                    && Files.isRegularFile(file, NOFOLLOW_LINKS)
                    && (file.equals(folder.resolve(LIST)) || listed.contains(entry(folder, file)));
        } catch (IOException unreadable) {
            return false;
        }
    }

    private static String entry(Path root, Path file) throws IOException {
        try (var in = new CheckedInputStream(Files.newInputStream(file), new CRC32())) {
            in.transferTo(OutputStream.nullOutputStream());
            return Long.toHexString(in.getChecksum().getValue()) + " " + root.relativize(file);
        }
    }

    private static void remove(Path root, Predicate<Path> removable) throws IOException {
        for (Path path : contents(root)) {
            if (Files.isDirectory(path, NOFOLLOW_LINKS)) {
                var unused = path.toFile().delete(); // only if it is empty
            } else if (removable.test(path)) {
                Files.delete(path);
            }
        }
    }

    /** A folder comes after what it holds. Links are not followed. */
    private static List<Path> contents(Path root) throws IOException {
        if (!Files.exists(root, NOFOLLOW_LINKS)) {
            return List.of();
        }
        try (Stream<Path> paths = Files.walk(root)) {
            return paths.sorted(Comparator.reverseOrder()).toList();
        }
    }
}
