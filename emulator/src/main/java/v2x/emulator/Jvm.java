package v2x.emulator;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import v2x.monitor.MonitorMain;

/** The command line of a child JVM. A dozen of them share few cores, so the flags favour a quick start and a small heap. */
final class Jvm {
    private static final List<String> ALWAYS =
            List.of("-XX:+UseSerialGC", "-XX:-UsePerfData", "-Xlog:cds*=off", "-Djava.awt.headless=true");
    /** The heap starts small but has no limit of ours, since a node may carry a long trace. */
    private static final List<String> LIGHT = List.of("-XX:TieredStopAtLevel=1", "-Xss512k", "-Xms16m", "-Xmn6m");

    private final String classPath = System.getProperty("java.class.path");
    private final @Nullable Path archive = archiveFor(classPath);
    private @Nullable Path draft;

    /** Class data that the children share. It lies beside the jar, and is valid for one jar and one JDK. */
    private static @Nullable Path archiveFor(String classPath) {
        File jar = new File(classPath).getAbsoluteFile();
        int key = Objects.hash(
                jar.getPath(),
                jar.lastModified(),
                jar.length(),
                System.getProperty("java.home"),
                Runtime.version().toString());
        return jar.isFile() ? Path.of(jar + "-" + Integer.toHexString(key) + ".jsa") : null;
    }

    /** A {@code light} JVM has little to compute. The first of a fresh build records the archive as it exits. */
    List<String> command(Class<?> main, boolean light, List<String> arguments) {
        var command = new ArrayList<String>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(ALWAYS);
        command.addAll(light ? LIGHT : List.of());
        if (archive != null && Files.exists(archive)) {
            command.add("-XX:SharedArchiveFile=" + archive);
        } else if (archive != null && draft == null && main != MonitorMain.class && canRecord(archive)) {
            draft = Path.of(archive + "." + ProcessHandle.current().pid());
            command.add("-XX:ArchiveClassesAtExit=" + draft);
        }
        command.addAll(List.of("-cp", classPath, main.getName()));
        command.addAll(arguments);
        return command;
    }

    /** Recording builds on the JDK's own archive, which a trimmed runtime may lack. */
    private static boolean canRecord(Path archive) {
        return System.getProperty("java.vm.info", "").contains("sharing")
                && Files.isWritable(requireNonNull(archive.getParent()));
    }

    /** Call once all children have ended. A child that was killed may have left half an archive. */
    void keepArchive(boolean complete) {
        try {
            if (draft != null && archive != null && complete) {
                Files.move(draft, archive, StandardCopyOption.ATOMIC_MOVE);
            } else if (draft != null) {
                Files.deleteIfExists(draft);
            }
        } catch (IOException e) {
            // Runs work without it, and only start more slowly.
        }
    }
}
