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
        Path draft = path.resolveSibling("." + path.getFileName() + ".part");
        try {
            writer.write(draft);
            Files.move(draft, path, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            throw failure(path, e);
        } finally {
            var unused = draft.toFile().delete();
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
