package v2x.input.text;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.util.HexFormat;
import java.util.List;
import v2x.core.InputException;

/** Decodes a text file without being told its encoding. */
public final class TextDecoder {
    private record ByteOrderMark(String hex, Charset charset) {}

    private record BinaryFormat(String hex, String noun, String fix) {}

    private static final String EXPORT = "Save it as plain text (CSV for a table), in UTF-8.";
    private static final String UNPACK = "Unpack it first.";
    private static final int SAMPLE_BYTES = 4096;
    private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");

    // UTF-32LE comes first because its mark starts with that of UTF-16LE.
    private static final List<ByteOrderMark> MARKS = List.of(
            new ByteOrderMark("fffe0000", Charset.forName("UTF-32LE")),
            new ByteOrderMark("0000feff", Charset.forName("UTF-32BE")),
            new ByteOrderMark("efbbbf", UTF_8),
            new ByteOrderMark("fffe", UTF_16LE),
            new ByteOrderMark("feff", UTF_16BE));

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
     * The text of a file in UTF-8, UTF-16 or Windows-1252, with LF line ends and no byte-order mark.
     *
     * @throws InputException if the file is binary, or breaks the encoding that it announces
     */
    public static String decode(String fileName, byte[] bytes) {
        String text = characters(fileName, bytes)
                .replace("\r\r\n", "\n")
                .replace("\r\n", "\n")
                .replace('\r', '\n');
        // Joining files leaves marks inside the text, and DOS programs end a file with Ctrl-Z.
        text = text.replace("\uFEFF", "");
        if (text.endsWith("\u001A")) {
            text = text.substring(0, text.length() - 1);
        }
        refuseControlCharacters(fileName, text);
        return text;
    }

    private static String characters(String fileName, byte[] bytes) {
        String head = HexFormat.of().formatHex(bytes, 0, Math.min(bytes.length, 8));
        for (BinaryFormat format : BINARY_FORMATS) {
            if (head.startsWith(format.hex())) {
                throw new InputException(
                        fileName + ": this is " + format.noun() + ", not a text file. " + format.fix());
            }
        }
        for (ByteOrderMark mark : MARKS) {
            if (head.startsWith(mark.hex())) {
                return strictly(fileName, bytes, mark.charset());
            }
        }
        // In UTF-16, every digit, separator and line end has a zero byte, always on the same side.
        int sampleBytes = Math.min(bytes.length, SAMPLE_BYTES);
        int[] zeros = new int[2];
        for (int i = 0; i < sampleBytes; i++) {
            zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
        }
        int most = Math.max(zeros[0], zeros[1]);
        if (most > sampleBytes / 16 && most > 8 * Math.min(zeros[0], zeros[1])) {
            return strictly(fileName, bytes, zeros[0] > zeros[1] ? UTF_16BE : UTF_16LE);
        }
        return new String(bytes, firstBadByte(bytes, UTF_8) < 0 ? UTF_8 : WINDOWS_1252);
    }

    private static String strictly(String fileName, byte[] bytes, Charset charset) {
        int bad = firstBadByte(bytes, charset);
        if (bad >= 0) {
            String before = new String(bytes, 0, bad, charset);
            throw new InputException(fileName + ":" + lineAt(before, before.length()) + ": the file starts as "
                    + charset.name() + " but is cut short or changes encoding here. Save it again as UTF-8.");
        }
        return new String(bytes, charset);
    }

    private static int firstBadByte(byte[] bytes, Charset charset) {
        CharsetDecoder decoder = charset.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer discarded = CharBuffer.allocate(SAMPLE_BYTES);
        CoderResult result;
        do {
            result = decoder.decode(in, discarded.clear(), true);
        } while (result.isOverflow());
        return result.isError() ? in.position() : -1;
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
