package v2x.emulator;

import java.util.Map;
import v2x.input.scenario.RunFiles;
import v2x.results.files.OutputFolder;
import v2x.results.files.SummaryFile;

/** images.json, which says what image each kind of container was started from. */
public final class ImagesFile {
    /** The key of the image of v2x itself. */
    public static final String V2X = "v2x";

    private ImagesFile() {}

    /** Writes the file, if there is any image to record. */
    public static void write(OutputFolder folder, Map<String, String> images) {
        if (!images.isEmpty()) {
            folder.write(RunFiles.IMAGES, SummaryFile.json(images));
        }
    }
}
