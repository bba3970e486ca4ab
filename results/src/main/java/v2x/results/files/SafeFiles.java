package v2x.results.files;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import v2x.network.transport.RunFailure;
import v2x.protocol.InstanceIds;

/** Writing that either completes or says why it could not. */
public final class SafeFiles {
    private SafeFiles() {}

    /** Writes a file's content. */
    public interface ContentWriter {
        void write(Path draft) throws IOException;
    }

    public static void replace(Path path, byte[] content) {
        replace(path, draft -> Files.write(draft, content));
    }

    /** Replaces a file in one step, so that no reader meets half of it. */
    public static void replace(Path path, ContentWriter writer) {
        Path draft = draftOf(path);
        try {
            writer.write(draft);
            Files.move(draft, path, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            throw failure(path, e);
        } finally {
            var unused = draft.toFile().delete();
        }
    }

    /** Writes a whole file unless there is one, and says whether it did. Of several processes, exactly one does. */
    public static boolean createNew(Path path, byte[] content) {
        Path draft = draftOf(path);
        try {
            Files.write(draft, content);
            try {
                // A rename would replace a file that has only just appeared. A link never does, on NFS either.
                Files.createLink(path, draft);
            } catch (FileSystemException | UnsupportedOperationException takenOrNoLinksHere) {
                Files.move(draft, path);
            }
            return true;
        } catch (FileAlreadyExistsException anotherWasFirst) {
            return false;
        } catch (IOException e) {
            throw failure(path, e);
        } finally {
            var unused = draft.toFile().delete();
        }
    }

    /** A hidden file beside it, which no other process writes. */
    static Path draftOf(Path path) {
        return path.resolveSibling(
                "." + path.getFileName() + "." + InstanceIds.fresh().substring(0, 8) + ".v2x.part");
    }

    static boolean isDraft(Path path) {
        return path.toString().endsWith(".v2x.part");
    }

    static void delete(Path path) {
        try {
            Files.deleteIfExists(path);
        } catch (IOException e) {
            throw failure(path, e);
        }
    }

    /** Unlike {@link Files#createDirectories}, it accepts a link to a folder. */
    public static void makeFolder(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
    }

    /** Whether writing this content would leave the file as it is. */
    public static boolean holds(Path file, byte @Nullable [] content) {
        try {
            return content != null
                    && Files.size(file) == content.length
                    && Arrays.equals(Files.readAllBytes(file), content);
        } catch (IOException e) {
            return false;
        }
    }

    public static RunFailure failure(Path path, IOException cause) {
        return new RunFailure(
                "cannot write " + path + ": " + reason(cause) + ". Free some space, or choose another --out.", cause);
    }

    /** The system's reason, without the path that Java puts in most messages. */
    public static String reason(IOException cause) {
        if (cause instanceof AccessDeniedException) {
            return "Permission denied";
        }
        if (cause instanceof NoSuchFileException) {
            return "No such file or directory";
        }
        if (cause instanceof FileAlreadyExistsException) {
            return "A file is in the way";
        }
        String message = cause instanceof FileSystemException known ? known.getReason() : cause.getMessage();
        return String.valueOf(message).replaceFirst("^.* \\((.*)\\)$", "$1");
    }
}
