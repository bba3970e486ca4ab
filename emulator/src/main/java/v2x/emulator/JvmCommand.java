package v2x.emulator;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import v2x.monitor.MonitorMain;

/** The command line of a child JVM. A dozen of them share few cores, so the flags favour a quick start and a small heap. */
public final class JvmCommand {
    public static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();

    private static final List<String> ALWAYS =
            List.of("-XX:+UseSerialGC", "-XX:-UsePerfData", "-Xlog:cds*=off", "-Djava.awt.headless=true");
    private static final List<String> LIGHT = List.of(
            "-XX:TieredStopAtLevel=1",
            // To weigh starting another compiler, the JVM would read its container's memory files after each method.
            "-XX:CICompilerCount=1",
            "-XX:-UseDynamicNumberOfCompilerThreads",
            // The heap starts small but has no limit of ours, since a node may carry a long trace.
            "-Xss512k",
            "-Xms16m",
            "-Xmn6m",
            // The shared class data stays at its own address, so that all nodes share its pages and none patches it.
            "-XX:+UnlockDiagnosticVMOptions",
            "-XX:ArchiveRelocationMode=0",
            // What runs each round is compiled after 20 rounds rather than 200, and what serves only the start hardly.
            "-XX:CompileCommand=quiet",
            compileThreshold(0.1, "v2x.*"),
            compileThreshold(0.1, "sun.nio.ch.*"),
            compileThreshold(0.1, "com.fasterxml.jackson.core.*"),
            compileThreshold(0.1, "java.util.Base64*"),
            compileThreshold(0.1, "jdk.internal.reflect.Unsafe*"),
            compileThreshold(0.1, "jdk.internal.reflect.Generated*"),
            compileThreshold(2, "v2x.input.config.*"),
            compileThreshold(10, "java.lang.invoke.*"),
            compileThreshold(10, "jdk.internal.org.*"),
            // Reflection generates code for the constructors of each round's messages, but not for a scenario's.
            "-Dsun.reflect.inflationThreshold=100");

    /** The monitor computes the digest, so it needs what cli/jvm.options says of SHA-256. */
    private static final List<String> HEAVY =
            List.of("-XX:+UnlockDiagnosticVMOptions", "-XX:DisableIntrinsic=_digestBase_implCompressMB");

    /** The monitor keeps more, and would collect its whole heap several times on the way to this size. */
    private static final List<String> MONITOR_HEAP = List.of("-Xms48m", "-Xmn24m", "-XX:MetaspaceSize=64m");

    /** Huge pages spare page faults and TLB misses. The flag helps only on a Linux that gives them on request. */
    private static final List<String> HUGE_PAGES =
            hugePagesOnRequest() ? List.of("-XX:+UseTransparentHugePages") : List.of();

    /** From JDK 25 on, an archive is an ahead-of-time cache, whose classes are loaded and linked already. */
    private static final boolean AOT_CACHE = Runtime.version().feature() >= 25;

    private final String classPath = System.getProperty("java.class.path");

    /** The archives that this run's children are recording, and the drafts that they write to. */
    private final Map<Path, Path> drafts = new HashMap<>();

    private static String compileThreshold(double factor, String classes) {
        return "-XX:CompileCommand=CompileThresholdScaling," + classes + "::*," + factor;
    }

    private static boolean hugePagesOnRequest() {
        try {
            return Files.readString(Path.of("/sys/kernel/mm/transparent_hugepage/enabled"))
                    .contains("[madvise]");
        } catch (IOException e) {
            return false;
        }
    }

    /**
     * Class data that the children of one role share. It is valid for one jar and one JDK, and lies beside the jar
     * unless the property v2x.classData names a folder.
     */
    private @Nullable Path archiveFor(String role) {
        File jar = new File(classPath).getAbsoluteFile();
        int key = Objects.hash(
                jar.getPath(),
                jar.lastModified(),
                jar.length(),
                System.getProperty("java.home"),
                Runtime.version().toString());
        String name = jar.getName() + "-" + Integer.toHexString(key) + "-" + role + ".jsa";
        return jar.isFile() ? Path.of(System.getProperty("v2x.classData", jar.getParent()), name) : null;
    }

    /** A {@code light} JVM has little to compute. */
    public static List<String> flags(boolean light) {
        return Stream.of(ALWAYS, HUGE_PAGES, light ? LIGHT : HEAVY)
                .flatMap(List::stream)
                .toList();
    }

    /** The first of each role in a fresh build records its archive as it exits. */
    List<String> command(Class<?> main, boolean light, List<String> arguments) {
        var command = new ArrayList<>(List.of(JAVA));
        command.addAll(flags(light));
        if (light && main == MonitorMain.class) {
            command.addAll(MONITOR_HEAP);
        }
        Path archive = archiveFor(main == MonitorMain.class ? "monitor" : "host");
        if (archive != null && Files.exists(archive)) {
            command.add((AOT_CACHE ? "-XX:AOTCache=" : "-XX:SharedArchiveFile=") + archive);
        } else if (archive != null && !drafts.containsKey(archive) && canRecord(archive)) {
            drafts.put(archive, Path.of(archive + "." + ProcessHandle.current().pid()));
            command.add((AOT_CACHE ? "-XX:AOTCacheOutput=" : "-XX:ArchiveClassesAtExit=") + drafts.get(archive));
        }
        if (AOT_CACHE) {
            command.add("-Xlog:aot*=off");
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

    /** Whether a child has an archive to write as it exits. */
    boolean records() {
        return !drafts.isEmpty();
    }

    /** Call once all children have ended. A child that was killed may have left half an archive. */
    void keepArchives(boolean complete) {
        drafts.forEach((archive, draft) -> {
            try {
                Files.deleteIfExists(Path.of(draft + ".config")); // what a cache is made from
                if (complete) {
                    Files.move(draft, archive, StandardCopyOption.ATOMIC_MOVE);
                } else {
                    Files.deleteIfExists(draft);
                }
            } catch (IOException e) {
                // Runs work without it, and only start more slowly.
            }
        });
    }
}
