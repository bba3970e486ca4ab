package v2x.e2e;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import v2x.testing.Results;

/**
 * A row of release/pinned.csv: the arguments of {@code v2x run}, and what the release made of them.
 *
 * @param hashes one for each of {@link #FILES}, empty if the run does not write that file
 */
record PinnedRun(String name, String digest, List<String> hashes, String arguments) {
    static final Path FIXTURES = Started.ROOT.resolve("e2e/src/test/resources/release");
    static final List<String> FILES =
            List.of("summary.json", "trajectories.csv", "links.csv", "modes.csv", "trips.csv", "messages.csv");
    static final String HEADER = "row,digest," + String.join(",", FILES) + ",arguments";

    /** The fields of summary.json that tell where, when and with which build a run was made. */
    private static final Pattern NO_RESULT =
            Pattern.compile("/(version|mode|(loop_)?wall_s|nodes/\\d+/(pid|host)|.*_solve_ms)");

    /** How many columns a table had when it was pinned. Later ones stand at the end, and stay out of its hash. */
    private static final Map<String, Integer> PINNED_COLUMNS = Map.of("links.csv", 13, "messages.csv", 8);

    static List<PinnedRun> all() {
        List<String> lines = new Results(FIXTURES).text("pinned.csv").lines().toList();
        assertThat(lines.get(0)).isEqualTo(HEADER);
        return lines.stream().skip(1).map(PinnedRun::parse).toList();
    }

    /** The rows in whose name -Dv2x.pinned=REGEX is found, or all of them. */
    static Stream<PinnedRun> selected() {
        Pattern wanted = Pattern.compile(System.getProperty("v2x.pinned", ""));
        return all().stream().filter(row -> wanted.matcher(row.name).find());
    }

    static PinnedRun named(String name) {
        return all().stream().filter(row -> row.name.equals(name)).findFirst().orElseThrow();
    }

    private static PinnedRun parse(String line) {
        // Only the last cell is quoted, and only it may hold a comma.
        List<String> cells = List.of(line.split(",", FILES.size() + 3));
        int last = cells.size() - 1;
        return new PinnedRun(
                cells.get(0),
                cells.get(1),
                cells.subList(2, last),
                cells.get(last).replace("\"", ""));
    }

    String line() {
        return String.join(",", name, digest, String.join(",", hashes), '"' + arguments + '"');
    }

    /** The command that writes this run to a folder. An argument that starts with release/ names a fixture. */
    String[] command(Path folder) {
        Stream<String> resolved = Stream.of(arguments.split(" "))
                .map(word -> word.startsWith("release/")
                        ? FIXTURES.resolveSibling(word).toString()
                        : word);
        return Stream.concat(Stream.of("run", "--out", folder.toString()), resolved)
                .toArray(String[]::new);
    }

    /** This row, with the digest and the hashes of these results. */
    PinnedRun with(Results results) {
        return new PinnedRun(
                name,
                results.digest(),
                FILES.stream().map(file -> hash(results, file)).toList(),
                arguments);
    }

    void assertMatches(Results results) {
        PinnedRun found = with(results);
        Stream<String> files = IntStream.range(0, FILES.size())
                .filter(i -> !hashes.get(i).equals(found.hashes.get(i)))
                .mapToObj(FILES::get);
        List<String> changed = Stream.concat(digest.equals(found.digest) ? Stream.of() : Stream.of("digest"), files)
                .toList();
        assertThat(changed)
                .withFailMessage(() -> """
                        %s differs from the release in: %s.
                        To see how, run this in e2e/src/test/resources with the release (see release/README.md) \
                        and with this build, and diff the two folders:
                          v2x run %s --mode %s --out DIR
                        pinned: %s
                        found:  %s""".formatted(
                                name,
                                String.join(", ", changed),
                                arguments,
                                results.summary().get("mode").asText(),
                                line(),
                                found.line()))
                .isEmpty();
    }

    /** The first 12 hexadecimal digits of the file's SHA-256. */
    static String hash(Results results, String file) {
        if (!Files.exists(results.folder().resolve(file))) {
            return "";
        }
        String text = file.equals("summary.json") ? String.join("\n", figures(results)) : pinnedColumns(results, file);
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(text.getBytes(UTF_8)), 0, 6);
        } catch (NoSuchAlgorithmException e) {
            throw new AssertionError(e);
        }
    }

    private static String pinnedColumns(Results results, String file) {
        Integer count = PINNED_COLUMNS.get(file);
        String text = results.text(file);
        return count == null ? text : text.replaceAll("(?m)^((?:[^,\n]*,){" + (count - 1) + "}[^,\n]*),.*$", "$1");
    }

    /** Each result in summary.json as "pointer=value", in the file's order, but for the fields that came after the release. */
    static List<String> figures(Results results) {
        return leaves("", results.summary())
                .filter(figure -> !figure.contains("/impact_speed_mps=") && !figure.startsWith("/start_state_only/"))
                .filter(figure -> !figure.startsWith("/radio/") && !figure.matches("/nodes/\\d+/machine=.*"))
                .toList();
    }

    private static Stream<String> leaves(String pointer, JsonNode node) {
        if (NO_RESULT.matcher(pointer).matches()) {
            return Stream.of(pointer);
        }
        if (node.isEmpty()) {
            // JDKs differ in the decimal digits that they print for one double, but not in the hexadecimal ones.
            return Stream.of(pointer + "=" + (node.isDouble() ? Double.toHexString(node.asDouble()) : node));
        }
        return node.isArray()
                ? IntStream.range(0, node.size()).boxed().flatMap(i -> leaves(pointer + "/" + i, node.get(i)))
                : node.properties().stream().flatMap(field -> leaves(pointer + "/" + field.getKey(), field.getValue()));
    }

    @Override
    public String toString() {
        return name;
    }
}
