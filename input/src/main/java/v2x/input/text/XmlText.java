package v2x.input.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Streams XML, gzipped or not, and opens nothing that the text names: no DTD, entity or schema. */
public final class XmlText {
    private static final int BUFFER_BYTES = 1 << 16;
    private static final int HEAD_BYTES = 256;
    private static final String GZIP_HEX = "1f8b";
    private static final Pattern START = Pattern.compile("(\uFEFF?\\s*)<[?!\\p{Alpha}]");
    private static final Pattern DECLARED = Pattern.compile("\\s*<\\?xml[^>]*encoding=[\"'](\\w[\\w.-]*)");

    private XmlText() {}

    public static boolean matches(InputStream raw) throws IOException {
        byte[] head = head(unpacked(raw));
        return START.matcher(new String(head, charset(head))).lookingAt();
    }

    /** The text is decoded here, because the parser prints its complaints about bytes to standard error. */
    public static XMLStreamReader open(InputStream raw) throws IOException, XMLStreamException {
        InputStream in = unpacked(raw);
        byte[] head = head(in);
        Charset charset = charset(head);
        Matcher start = START.matcher(new String(head, charset));
        if (start.lookingAt()) {
            in.skipNBytes(start.group(1).getBytes(charset).length);
        }
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
        return factory.createXMLStreamReader(new InputStreamReader(in, charset));
    }

    private static InputStream unpacked(InputStream raw) throws IOException {
        var in = new BufferedInputStream(raw, BUFFER_BYTES);
        return HexFormat.of().formatHex(head(in)).startsWith(GZIP_HEX)
                ? new BufferedInputStream(new GZIPInputStream(in, BUFFER_BYTES))
                : in;
    }

    private static byte[] head(InputStream in) throws IOException {
        in.mark(HEAD_BYTES);
        byte[] head = in.readNBytes(HEAD_BYTES);
        in.reset();
        return head;
    }

    private static Charset charset(byte[] head) {
        Charset detected = TextDecoder.encodingOf(head);
        if (detected.name().startsWith("UTF-16")) {
            return detected;
        }
        Matcher declared = DECLARED.matcher(new String(head, ISO_8859_1));
        return declared.lookingAt()
                        && declared.group(1).matches("(?i)(iso|windows).*")
                        && Charset.isSupported(declared.group(1))
                ? Charset.forName(declared.group(1))
                : UTF_8;
    }
}
