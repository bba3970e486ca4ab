package v2x.input.trace;

import java.io.IOException;
import java.io.InputStream;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import v2x.core.InputException;
import v2x.core.config.DataFile;
import v2x.core.trace.TraceOptions;
import v2x.input.text.XmlText;

/** Opens an XML trace, and hands it to the reader of its root element. */
final class XmlTraceReader {
    private XmlTraceReader() {}

    /** Whether the file is XML. Reading it then says whether it is the right kind. */
    static boolean matches(DataFile file) {
        try (InputStream in = file.open()) {
            return XmlText.matches(in);
        } catch (IOException e) {
            throw unreadable(new TraceFile(file.name(), TraceOptions.NONE), e);
        }
    }

    static SpeedTrace read(DataFile file, TraceOptions options) {
        var source = new TraceFile(file.name(), options);
        try (InputStream in = file.open()) {
            XMLStreamReader xml = XmlText.open(in);
            while (xml.getEventType() != XMLStreamConstants.START_ELEMENT) {
                xml.next();
            }
            return switch (xml.getLocalName()) {
                case "fcd-export" -> FcdReader.read(source, xml);
                case "gpx" -> GpxReader.read(source, xml);
                default ->
                    throw source.error(
                            xml.getLocation().getLineNumber(),
                            "this XML holds " + TraceFile.quote(xml.getLocalName()) + ", not floating-car data or a"
                                    + " GPX track. Have SUMO write the one with --fcd-output FILE, or export the other.");
            };
        } catch (IOException e) {
            throw unreadable(source, e);
        } catch (XMLStreamException e) {
            if (e.getNestedException() instanceof IOException cause) {
                throw unreadable(source, cause);
            }
            throw source.error(
                    e.getLocation() == null ? 1 : Math.max(1, e.getLocation().getLineNumber()),
                    "the XML is broken or cut short: "
                            + String.valueOf(e.getMessage()).replaceFirst("(?s).*?Message: ", "")
                            + " Let the program that writes it finish. Entities are never read.");
        }
    }

    private static InputException unreadable(TraceFile source, IOException cause) {
        return source.error("it cannot be read to its end: " + cause.getMessage() + ". Copy or write it again.");
    }
}
