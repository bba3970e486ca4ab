package v2x.testing;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** A run's folder, read as a user's script would read it. */
public record Results(Path folder) {
    private static final ObjectMapper JSON = new ObjectMapper();

    public record Line(Map<String, String> cells) {
        public String text(String column) {
            return requireNonNull(cells.get(column), column);
        }

        public double number(String column) {
            return text(column).isEmpty() ? Double.NaN : Double.parseDouble(text(column));
        }
    }

    public String text(String file) {
        try {
            return Files.readString(folder.resolve(file));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public JsonNode summary() {
        return json(text("summary.json"));
    }

    public static JsonNode json(String text) {
        try {
            return JSON.readTree(text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public double figure(String pointer) {
        JsonNode value = summary().at(pointer);
        assertThat(value.isNumber()).as(pointer).isTrue();
        return value.asDouble();
    }

    public String status() {
        return summary().get("status").asText();
    }

    public String digest() {
        String digest = summary().get("digest").asText();
        assertThat(digest).matches("[0-9a-f]{64}");
        return digest;
    }

    public List<Line> table(String file) {
        return csv(text(file));
    }

    public List<Line> track(String vehicle) {
        return table("trajectories.csv").stream()
                .filter(row -> row.text("vehicle").equals(vehicle))
                .toList();
    }

    public Line at(String vehicle, double timeS) {
        return track(vehicle).stream()
                .filter(row -> row.number("time_s") == timeS)
                .findFirst()
                .orElseThrow();
    }

    /** Each link of a kind, as "sender>receiver". */
    public List<String> links(String kind) {
        return table("links.csv").stream()
                .filter(row -> row.text("kind").equals(kind))
                .map(row -> row.text("sender") + ">" + row.text("receiver"))
                .toList();
    }

    public static List<Line> csv(String text) {
        assertThat(text.endsWith("\n") && !text.contains("\r"))
                .as("whole lines that end in LF")
                .isTrue();
        List<String[]> lines = text.lines().map(line -> line.split(",", -1)).toList();
        var rows = new ArrayList<Line>();
        for (String[] cells : lines.subList(1, lines.size())) {
            assertThat(cells.length).isEqualTo(lines.get(0).length);
            var byName = new HashMap<String, String>();
            IntStream.range(0, cells.length).forEach(column -> byName.put(lines.get(0)[column], cells[column]));
            rows.add(new Line(byName));
        }
        return rows;
    }
}
