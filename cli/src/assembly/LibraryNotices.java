import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.commons.io.file.PathUtils;

/**
 * Gives each library on the class path a folder of notices, since in the one jar they would replace each other. It
 * fails if a library neither ships its licence nor has a row in notices.txt.
 */
final class LibraryNotices {
    private static final Pattern NOTICE = Pattern.compile("(?i)(?!.*(\\.class|/)$).*(licen[cs]e|notice|about\\.html).*");
    private static final Pattern LICENCE = Pattern.compile("(?i)(.*/)?licen[cs]e(\\.\\w+)?");

    /** SPDX's texts of short licences have a placeholder where the holder belongs. */
    private static final Pattern PLACEHOLDER = Pattern.compile("(?m)^Copyright \\(c\\) <year>.*\\R+");

    private record Row(String artifacts, String licence, String holders, String source) {}

    private LibraryNotices() {}

    /** Takes notices.txt, the jar with SPDX's texts, and the folder to fill. */
    public static void main(String[] arguments) throws IOException {
        List<Row> rows = Files.readAllLines(Path.of(arguments[0])).stream()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .map(line -> line.split("\\s+\\|\\s+"))
                .map(cells -> new Row(cells[0], cells[1], cells[2], cells[3]))
                .toList();
        Path out = Path.of(arguments[2]);
        if (Files.exists(out)) {
            PathUtils.deleteDirectory(out);
        }
        var missing = new ArrayList<String>();
        try (var spdx = new ZipFile(arguments[1])) {
            for (String entry : System.getProperty("java.class.path").split(File.pathSeparator)) {
                Path jar = Path.of(entry);
                if (!Files.isRegularFile(jar) || jar.getFileName().toString().startsWith("v2x-")) {
                    continue;
                }
                // A Maven repository keeps ARTIFACT/VERSION/FILE.
                String artifact = jar.getParent().getParent().getFileName().toString();
                Path folder = out.resolve(artifact);
                boolean shipsLicence = copyNotices(jar, folder);
                var notices = new ArrayList<String>();
                for (Row row : rows) {
                    if (artifact.matches(row.artifacts())) {
                        notices.add(notice(jar, row, spdx));
                    }
                }
                if (!notices.isEmpty()) {
                    Files.createDirectories(folder);
                    Files.writeString(
                            folder.resolve("LICENSE-AND-COPYRIGHT.txt"),
                            String.join("\n\nIt contains code under this notice too.\n\n", notices));
                } else if (!shipsLicence) {
                    missing.add(artifact);
                }
            }
        }
        if (!missing.isEmpty()) {
            System.err.println("These bundled libraries have no notice: " + String.join(", ", missing)
                    + ". Their jars hold no licence, so give each a row in " + arguments[0] + ".");
            System.exit(1);
        }
    }

    /** Returns whether the library's own licence was among them. */
    private static boolean copyNotices(Path jar, Path folder) throws IOException {
        boolean licence = false;
        try (var zip = new ZipFile(jar.toFile())) {
            for (ZipEntry entry : zip.stream().toList()) {
                Path target = folder.resolve(entry.getName()).normalize();
                if (NOTICE.matcher(entry.getName()).matches() && target.startsWith(folder)) {
                    Files.createDirectories(target.getParent());
                    Files.write(target, zip.getInputStream(entry).readAllBytes());
                    licence |= LICENCE.matcher(entry.getName()).matches();
                }
            }
        }
        return licence;
    }

    private static String notice(Path jar, Row row, ZipFile spdx) throws IOException {
        ZipEntry entry = spdx.getEntry("resources/stdlicenses/" + row.licence() + ".json");
        if (entry == null) {
            throw new IOException(row.licence() + " in the row of " + row.artifacts() + " is no SPDX id");
        }
        String text = new ObjectMapper()
                .readTree(spdx.getInputStream(entry))
                .required("licenseText")
                .asText();
        String copyright = row.holders().equals("-") ? "" : "\nCopyright " + row.holders();
        return jar.getFileName() + copyright + "\nLicence: " + row.licence()
                + "\nSource code, and any further notices: " + row.source() + "\n\n"
                + PLACEHOLDER.matcher(text).replaceFirst("");
    }
}
