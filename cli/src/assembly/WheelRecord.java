import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.stream.Stream;

/** Makes a wheel of a zip by adding the RECORD of its files' hashes. It is Java, so that the build needs no Python. */
final class WheelRecord {
    private WheelRecord() {}

    /** Takes the zip, the path of RECORD in it, and the wheel to move it to. */
    public static void main(String[] arguments) throws IOException, NoSuchAlgorithmException {
        Path zip = Path.of(arguments[0]);
        var record = new StringBuilder();
        try (FileSystem content = FileSystems.newFileSystem(zip);
                Stream<Path> paths = Files.walk(content.getPath(""))) {
            for (Path file : paths.filter(Files::isRegularFile).sorted().toList()) {
                byte[] bytes = Files.readAllBytes(file);
                byte[] hash = MessageDigest.getInstance("SHA-256").digest(bytes);
                String digest = Base64.getUrlEncoder().withoutPadding().encodeToString(hash);
                record.append("\"" + file + "\",sha256=" + digest + "," + bytes.length + "\n");
            }
            Files.writeString(content.getPath(arguments[1]), record + arguments[1] + ",,\n");
        }
        Path wheel = Path.of(arguments[2]);
        Files.createDirectories(wheel.getParent());
        Files.move(zip, wheel, StandardCopyOption.REPLACE_EXISTING);
    }
}
