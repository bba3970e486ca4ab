package v2x.results.files;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * One command's exclusive use of a folder. It is the system's lock on a hidden file, so it holds between containers and
 * over NFS, and ends with its process. A file system that has no locks grants every claim.
 */
public final class FolderLock implements AutoCloseable {
    static final String FILE = ".v2x.lock";

    // The bytes of the file that the command and its monitor's process lock.
    private static final long OWNER = 0;
    private static final long MONITOR = 1;

    private static final int MONITOR_POLLS = 400;
    private static final long POLL_NANOS = 50_000_000;
    /** Closing any channel to a file drops all of the process's locks on it, so no process may open one twice. */
    private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

    /** Only keeps the channel from being collected, which would end the lock. */
    @SuppressWarnings("unused")
    private static @Nullable FileChannel monitorChannel;

    private final Path file;
    private final FileChannel channel;

    private FolderLock(Path file, FileChannel channel) {
        this.file = file;
        this.channel = channel;
    }

    /** Null if another command has the folder. */
    static @Nullable FolderLock acquire(Path folder) throws IOException {
        Path file = folder.toRealPath().resolve(FILE);
        if (!HELD.add(file)) {
            return null;
        }
        FolderLock lock = null;
        try {
            lock = lock(file);
            return lock;
        } finally {
            if (lock == null) {
                HELD.remove(file);
            }
        }
    }

    private static @Nullable FolderLock lock(Path file) throws IOException {
        try {
            // Another user must be able to take over the file that a killed container left.
            var unused = Files.createFile(file).toFile().setWritable(true, false);
        } catch (FileAlreadyExistsException inUseOrLeftOver) {
            // Its lock tells which.
        }
        FileChannel channel = null;
        FolderLock lock = null;
        try {
            Object identity = identityOf(file);
            channel = FileChannel.open(file, WRITE, NOFOLLOW_LINKS);
            // An owner deletes the file as it ends, and a lock on a deleted file keeps nobody out.
            if (tryLock(channel, OWNER) && Objects.equals(identity, identityOf(file)) && awaitMonitor(channel)) {
                lock = new FolderLock(file, channel);
            }
            return lock;
        } catch (NoSuchFileException ownerEndedJustNow) {
            return null;
        } finally {
            if (lock == null && channel != null) {
                channel.close();
            }
        }
    }

    private static @Nullable Object identityOf(Path file) throws IOException {
        return Files.readAttributes(file, BasicFileAttributes.class, NOFOLLOW_LINKS)
                .fileKey();
    }

    /** The monitor of a run that was killed takes a moment to close its files. */
    private static boolean awaitMonitor(FileChannel channel) {
        for (int poll = 0; poll < MONITOR_POLLS; poll++) {
            try (FileLock free = channel.tryLock(MONITOR, 1, false)) {
                if (free != null) {
                    return true;
                }
            } catch (IOException noLocksHere) {
                return true;
            }
            LockSupport.parkNanos(POLL_NANOS);
        }
        return false;
    }

    private static boolean tryLock(FileChannel channel, long position) {
        try {
            return channel.tryLock(position, 1, false) != null;
        } catch (IOException noLocksHere) {
            return true;
        }
    }

    /** For a monitor that its run started: the next command waits for this process too, in case the run is killed. */
    public static void holdUntilExit(Path folder) {
        try {
            monitorChannel = FileChannel.open(folder.resolve(FILE), WRITE, NOFOLLOW_LINKS);
            tryLock(monitorChannel, MONITOR);
        } catch (IOException e) {
            // The run has ended already, or the monitor's first file will say what is wrong with the folder.
        }
    }

    @Override
    public void close() {
        try (channel) {
            Files.deleteIfExists(file);
        } catch (IOException e) {
            // A file that nobody has locked is in nobody's way.
        } finally {
            HELD.remove(file);
        }
    }
}
