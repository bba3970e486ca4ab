package v2x.study;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import v2x.core.InputException;
import v2x.results.files.SafeFiles;

/** The folder for a study's results. It replaces nothing but an earlier study's files, and those only when told to. */
public final class OutFolder {
    public static final ObjectMapper JSON = JsonMapper.builder()
            .propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
            .build();

    private final Path path;

    public OutFolder(Path path) {
        this.path = path;
    }

    /**
     * The folder, if a study can use it. Nothing is changed yet.
     *
     * @param mark the file by which a folder is known to hold a study of this kind
     * @param others the other files and folders that it will write
     */
    public static OutFolder at(Path path, boolean force, String mark, Collection<String> others) {
        var folder = new OutFolder(path);
        if (!Files.exists(path.resolve(mark))) {
            folder.refuseIfAnyExists(others);
        } else if (!force) {
            throw new InputException(
                    path + " already holds " + mark + ". Choose another --out, or add --force to replace it.");
        }
        return folder;
    }

    public void refuseIfAnyExists(Collection<String> names) {
        if (Files.exists(path) && !Files.isDirectory(path)) {
            throw new InputException("--out " + path + " is a file. Name a folder.");
        }
        for (String name : names) {
            if (Files.exists(path.resolve(name))) {
                throw new InputException("this would overwrite " + path.resolve(name)
                        + ", which belongs to something else. Choose another --out.");
            }
        }
    }

    public Path path() {
        return path;
    }

    /** Makes the folder now, so that a long study does not find out at its end that it cannot. */
    public OutFolder create() {
        try {
            if (!Files.isDirectory(path)) {
                Files.createDirectories(path);
            }
            Files.delete(Files.createTempFile(path, ".", ".part"));
            return this;
        } catch (IOException e) {
            throw new InputException(
                    "cannot write to " + path + ": " + SafeFiles.reason(e) + ". Choose another --out.");
        }
    }

    public OutFolder child(String name) {
        return new OutFolder(path.resolve(name)).create();
    }

    public void write(String name, byte[] content) {
        SafeFiles.replace(path.resolve(name), content);
    }

    public void write(String name, String text) {
        write(name, text.getBytes(UTF_8));
    }
}
