package v2x.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;

/** A test with a scratch folder for its inputs and results. */
public abstract class ScratchTest {
    @TempDir
    protected Path scratch;

    private int folders;

    /** A path that no earlier call gave, with a space in it. Nothing is created. */
    protected Path newFolder() {
        return scratch.resolve("out " + ++folders);
    }

    protected String file(String name, String content) {
        return file(name, content.getBytes(UTF_8));
    }

    protected String file(String name, byte[] content) {
        try {
            return Files.write(scratch.resolve(name), content).toString();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
