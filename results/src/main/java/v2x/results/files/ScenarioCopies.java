package v2x.results.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.zip.CRC32;
import v2x.input.scenario.RunFiles;

/**
 * scenario.yaml in a folder of results, and the copies of the files that it names. A copy has its original's name, so a
 * hidden list tells it from a user's file, which may be the original itself.
 */
public final class ScenarioCopies {
    private static final String LIST = ".v2x.copies";

    private ScenarioCopies() {}

    /** Writes the files, by name, in place of those of an earlier scenario. */
    public static void save(Path folder, Map<String, byte[]> files) {
        Set<String> earlier = unchangedCopies(folder);
        var list = new StringBuilder();
        files.forEach((name, content) -> {
            if (!name.equals(RunFiles.SCENARIO)
                    && (earlier.remove(name) || !SafeFiles.holds(folder.resolve(name), content))) {
                list.append(entry(name, content)).append('\n');
            }
        });
        earlier.forEach(name -> SafeFiles.delete(folder.resolve(name)));
        if (files.size() > 1) {
            SafeFiles.replace(folder.resolve(LIST), list.toString().getBytes(UTF_8));
        } else {
            SafeFiles.delete(folder.resolve(LIST));
        }
        files.forEach((name, content) -> {
            if (!SafeFiles.holds(folder.resolve(name), content)) {
                SafeFiles.replace(folder.resolve(name), content);
            }
        });
    }

    /** The names under which saving these files, in a folder of earlier results, would change a file of the user's. */
    public static List<String> conflicts(Path folder, Map<String, byte[]> files) {
        Set<String> copies = unchangedCopies(folder);
        // Release 0.1.0 kept no list, so there the saved scenario must tell.
        String unlisted = Files.exists(folder.resolve(LIST)) ? "" : text(folder.resolve(RunFiles.SCENARIO));
        return files.keySet().stream()
                .filter(name -> !name.equals(RunFiles.SCENARIO) && !copies.contains(name) && !unlisted.contains(name))
                .filter(name -> !SafeFiles.holds(folder.resolve(name), files.get(name)))
                .toList();
    }

    private static Set<String> unchangedCopies(Path folder) {
        var names = new HashSet<String>();
        for (String line : text(folder.resolve(LIST)).lines().toList()) {
            String name = line.substring(line.indexOf(' ') + 1);
            try {
                if (name.matches("[\\w. -]+") && line.equals(entry(name, Files.readAllBytes(folder.resolve(name))))) {
                    names.add(name);
                }
            } catch (IOException gone) {
                // Then there is nothing to replace.
            }
        }
        return names;
    }

    private static String entry(String name, byte[] content) {
        var checksum = new CRC32();
        checksum.update(content);
        return Long.toHexString(checksum.getValue()) + " " + name;
    }

    private static String text(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException none) {
            return "";
        }
    }
}
