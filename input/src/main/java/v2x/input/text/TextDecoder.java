package v2x.input.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.ibm.icu.text.CharsetDetector;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import v2x.core.InputException;

/** Turns the bytes of a user's file into text, and refuses a file that is not text. */
public final class TextDecoder {

    private record BinaryFormat(String hex, String noun, String fix) {}

    private static final String EXPORT = "Save it as plain text (CSV for a table), in UTF-8.";
    private static final String UNPACK = "Unpack it first.";

    private static final String UTF_8_MARK_IN_1252 = "ï»¿";
    private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");

    /** ICU gives up to this to bytes that merely could be Unicode, such as plain ASCII. */
    private static final int DOUBTFUL_CONFIDENCE = 25;

    private static final List<BinaryFormat> BINARY_FORMATS = List.of(
            new BinaryFormat(
                    "504b0304",
                    "a spreadsheet (xlsx, ods) or zip archive",
                    "Save the sheet as CSV, or unpack the archive."),
            new BinaryFormat("d0cf11e0", "an Office file (xls, doc)", EXPORT),
            new BinaryFormat("1f8b", "a gzip archive", UNPACK),
            new BinaryFormat("fd377a585a", "an xz archive", UNPACK),
            new BinaryFormat("28b52ffd", "a zstd archive", UNPACK),
            new BinaryFormat("377abcaf", "a 7z archive", UNPACK),
            new BinaryFormat("89504e47", "a PNG image", EXPORT),
            new BinaryFormat("ffd8ff", "a JPEG image", EXPORT),
            new BinaryFormat("47494638", "a GIF image", EXPORT),
            new BinaryFormat("255044462d", "a PDF document", EXPORT));

    private TextDecoder() {}

    /**
     * The text of a file in Unicode or Windows-1252, with LF line ends and no byte-order mark.
     *
     * @throws InputException if the file is binary, or damaged
     */
    public static String decode(String fileName, byte[] bytes) {
        refuseBinaryFormats(fileName, bytes);
        String text = characters(fileName, bytes, encodingOf(bytes))
                .replace("\r\r\n", "\n")
                .replace("\r\n", "\n")
                .replace('\r', '\n');
        // Joining files leaves marks inside the text, and DOS programs end a file with Ctrl-Z.
        text = text.replace("\uFEFF", "").replace(UTF_8_MARK_IN_1252, "");
        if (text.endsWith("\u001A")) {
            text = text.substring(0, text.length() - 1);
        }
        refuseControlCharacters(fileName, text);
        return text;
    }

    /** Takes only Unicode from ICU: its guess at a code page rests on the language, and a table has too few words. */
    static Charset encodingOf(byte[] bytes) {
        return Stream.of(new CharsetDetector().setText(bytes).detectAll())
                .filter(match -> match.getName().startsWith("UTF-") && match.getConfidence() > DOUBTFUL_CONFIDENCE)
                .map(match -> Charset.forName(match.getName()))
                .findFirst()
                .orElseGet(() -> undetectedEncodingOf(bytes));
    }

    /** ICU misses unmarked UTF-16 whose first 15 characters are not Latin, but its line ends still show it. */
    private static Charset undetectedEncodingOf(byte[] bytes) {
        int lineEnd = new String(bytes, ISO_8859_1).indexOf("\0\n\0");
        return lineEnd < 0 ? WINDOWS_1252 : lineEnd % 2 == 0 ? UTF_16BE : UTF_16LE;
    }

    private static String characters(String fileName, byte[] bytes, Charset encoding) {
        ByteBuffer in = ByteBuffer.wrap(bytes);
        try {
            // In these two a bad byte spoils one character only, and in the others all that follows.
            return encoding.equals(UTF_8) || encoding.equals(WINDOWS_1252)
                    ? new String(bytes, encoding)
                    : encoding.newDecoder().decode(in).toString();
        } catch (CharacterCodingException e) {
            String before = new String(bytes, 0, in.position(), encoding);
            throw new InputException(fileName + ":" + lineAt(before, before.length()) + ": the file starts as "
                    + encoding.name() + " but is cut short or changes encoding here. Save it again as UTF-8.");
        }
    }

    private static void refuseBinaryFormats(String fileName, byte[] bytes) {
        String head = HexFormat.of().formatHex(bytes, 0, Math.min(bytes.length, 8));
        for (BinaryFormat format : BINARY_FORMATS) {
            if (head.startsWith(format.hex())) {
                throw new InputException(
                        fileName + ": this is " + format.noun() + ", not a text file. " + format.fix());
            }
        }
    }

    private static void refuseControlCharacters(String fileName, String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            // Captured terminal output may hold bells, backspaces and escapes.
            if (c < ' ' && (c < '\u0007' || c > '\r') && c != '\u001B') {
                throw new InputException(fileName + ":" + lineAt(text, i) + ": found the control character 0x"
                        + HexFormat.of().toHexDigits((byte) c) + ", so this is not a text file, or a damaged one. "
                        + EXPORT);
            }
        }
    }

    private static long lineAt(String text, int offset) {
        return 1 + text.chars().limit(offset).filter(c -> c == '\n').count();
    }
}
