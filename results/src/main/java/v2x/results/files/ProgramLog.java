package v2x.results.files;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes log.csv: the numbers that programs return under {@code log}. The file appears with the first of them. */
final class ProgramLog implements AutoCloseable {
    private final Path path;
    private @Nullable CsvFile file;

    ProgramLog(Path path) {
        this.path = path;
    }

    void add(double timeS, String node, Map<String, Double> numbers) {
        if (file == null) {
            file = new CsvFile(path, "time_s,vehicle,name,value");
        }
        for (Map.Entry<String, Double> number : numbers.entrySet()) {
            // All digits, since nothing is known of the number's scale.
            file.cell(timeS)
                    .cell(node)
                    .cell(number.getKey())
                    .cell(NumberOutput.toString(number.getValue(), true))
                    .endRow();
        }
    }

    void flush() {
        if (file != null) {
            file.flush();
        }
    }

    @Override
    public void close() {
        if (file != null) {
            file.close();
        }
    }
}
