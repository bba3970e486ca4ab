package v2x.monitor.files;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import v2x.network.transport.RunFailure;

/** Writing that either completes or says why it could not. */
public final class Disk {
    private Disk() {}

    /** Replaces a file in one step, so that no reader meets half of it. */
    public static void replace(Path path, byte[] content) {
        Path draft = path.resolveSibling("." + path.getFileName() + ".part");
        try {
            Files.write(draft, content);
            Files.move(draft, path, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            try {
                Files.deleteIfExists(draft);
            } catch (IOException alsoThis) {
                e.addSuppressed(alsoThis);
            }
            throw failure(path, e);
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
