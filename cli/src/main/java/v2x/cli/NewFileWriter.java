package v2x.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import v2x.core.InputException;
import v2x.results.files.SafeFiles;

/** Writes a few text files: all of them, or none if one would replace something else. */
final class NewFileWriter {
    private NewFileWriter() {}

    static void write(Map<Path, String> textByFile, boolean force, PrintWriter out) {
        textByFile.forEach((file, text) -> {
            if (!force && Files.exists(file) && !SafeFiles.holds(file, text.getBytes(UTF_8))) {
                throw new InputException(file + " exists already. Name another place, or add --force to replace it.");
            }
        });
        textByFile.forEach((file, text) -> {
            try {
                SafeFiles.makeFolder(requireNonNull(file.toAbsolutePath().getParent()));
                Files.writeString(file, text);
            } catch (IOException e) {
                throw new InputException("cannot write " + file + ": " + SafeFiles.reason(e) + ". Name another place.");
            }
            out.println("Wrote " + file);
        });
    }
}
