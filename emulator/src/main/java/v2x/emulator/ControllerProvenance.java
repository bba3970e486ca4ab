package v2x.emulator;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.codec.digest.DigestUtils;
import org.jspecify.annotations.Nullable;
import v2x.core.InputException;
import v2x.gateway.program.ProgramSettings;
import v2x.gateway.program.ProgramSpec;
import v2x.input.config.PluginJars;
import v2x.input.scenario.RunFiles;
import v2x.results.files.OutputFolder;
import v2x.results.files.RunCommands;
import v2x.results.files.SafeFiles;
import v2x.world.sumo.traci.SumoSettings;

/** The user's own code in a result, as controllers.json holds it. It is a record only: nothing is ever run from it. */
public record ControllerProvenance(List<ProgramRecord> controllers, Map<String, String> plugins) {
    public static final ControllerProvenance NONE = new ControllerProvenance(List.of(), Map.of());

    /** {@code files} has the SHA-256 of each file that the command names. */
    public record ProgramRecord(String nodes, String command, Map<String, String> files) {}

    /** Hashes the programs' files and the plugin jars in use, as they are now. */
    public static ControllerProvenance of(ProgramSettings programSettings) {
        var plugins = new LinkedHashMap<String, String>();
        PluginJars.inUse().forEach(jar -> plugins.put(jar.toString(), sha256(jar)));
        return new ControllerProvenance(
                programSettings.programs().stream()
                        .map(program -> new ProgramRecord(program.name(), program.command(), filesOf(program)))
                        .toList(),
                plugins);
    }

    /** The files that a command names, as it names them, each with its SHA-256. */
    public static Map<String, String> filesOf(ProgramSpec program) {
        var files = new LinkedHashMap<String, String>();
        for (String word : program.words()) {
            for (String name : List.of(word, word.substring(word.indexOf('=') + 1))) {
                try {
                    if (Files.isRegularFile(Path.of(name))) {
                        files.computeIfAbsent(name, unused -> sha256(Path.of(name)));
                    }
                } catch (InvalidPathException e) {
                    // The word is no file name.
                }
            }
        }
        return files;
    }

    private static String sha256(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            return DigestUtils.sha256Hex(in);
        } catch (IOException e) {
            throw new InputException(file + " cannot be read: " + SafeFiles.reason(e) + ".");
        }
    }

    /** The same in words, for a log. */
    public List<String> lines() {
        var lines = new ArrayList<String>();
        controllers.forEach(
                each -> lines.add("controller " + each.nodes() + "=" + each.command() + ", SHA-256 " + each.files()));
        plugins.forEach((jar, hash) -> lines.add("plugin " + jar + ", SHA-256 " + hash));
        return lines;
    }

    /** Writes the file for a run that this process starts, with the flags that a repeat needs besides its code. */
    static void record(Path folder, ProgramSettings programSettings, SumoSettings sumo) {
        var flags = new LinkedHashMap<String, String>();
        Duration timeout = programSettings.chosenTimeout();
        if (timeout != null) {
            flags.put("controller_timeout", timeout.toMillis() + "ms");
        }
        if (sumo.program() != null) {
            flags.put("sumo", sumo.program().toString());
        }
        of(programSettings).write(folder, RunCommands.currentFolder(), flags);
    }

    /** {@code workingFolder} is where the paths of the commands and plugins start. */
    public void write(Path folder, @Nullable String workingFolder) {
        write(folder, workingFolder, Map.of());
    }

    private void write(Path folder, @Nullable String workingFolder, Map<String, String> flags) {
        if (controllers.isEmpty() && plugins.isEmpty() && flags.isEmpty()) {
            return;
        }
        ObjectNode fields = new ObjectMapper().valueToTree(this);
        flags.forEach(fields::put);
        String text =
                fields.put("working_folder", workingFolder).toPrettyString().replace("\r", "");
        OutputFolder.at(folder).write(RunFiles.CONTROLLERS, text + "\n");
    }
}
