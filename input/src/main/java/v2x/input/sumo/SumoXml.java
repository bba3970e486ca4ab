package v2x.input.sumo;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import javax.xml.stream.XMLStreamWriter;
import org.jspecify.annotations.Nullable;
import v2x.core.InputException;
import v2x.input.config.InputErrors;
import v2x.input.text.XmlText;

/** A cursor over the elements of one of SUMO's files, whose errors name the file and the line. */
final class SumoXml {
    private static final int MOST_DEPTH = 100;

    private final String file;
    private final XMLStreamReader xml;
    private final List<String> open = new ArrayList<>();

    /** Gives an attribute its value in a copy. */
    interface AttributeChange {
        String valueOf(SumoXml element, String attribute, String value);
    }

    private interface Pass {
        void run(SumoXml cursor) throws XMLStreamException;
    }

    private SumoXml(String file, XMLStreamReader xml) {
        this.file = file;
        this.xml = xml;
    }

    /** Visits each element as it starts. */
    static void read(String file, byte[] content, Consumer<SumoXml> visitor) {
        read(file, content, visitor, (element, text) -> {});
    }

    static void read(String file, byte[] content, Consumer<SumoXml> visitor, BiConsumer<SumoXml, String> texts) {
        pass(file, content, cursor -> {
            while (cursor.xml.hasNext()) {
                int event = cursor.next();
                if (event == XMLStreamConstants.START_ELEMENT) {
                    visitor.accept(cursor);
                } else if (event == XMLStreamConstants.CHARACTERS && !cursor.xml.isWhiteSpace()) {
                    texts.accept(cursor, cursor.xml.getText());
                }
            }
        });
    }

    /** The same elements with some attributes changed, and without comments or a schema's address. */
    static byte[] copy(String file, byte[] content, AttributeChange change) {
        var bytes = new ByteArrayOutputStream();
        pass(file, content, cursor -> {
            XMLStreamWriter out = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(bytes, "UTF-8");
            while (cursor.xml.hasNext()) {
                switch (cursor.next()) {
                    case XMLStreamConstants.START_ELEMENT -> {
                        out.writeStartElement(cursor.name());
                        for (String attribute : cursor.attributes()) {
                            out.writeAttribute(
                                    attribute, change.valueOf(cursor, attribute, cursor.text(attribute, "")));
                        }
                    }
                    case XMLStreamConstants.END_ELEMENT -> out.writeEndElement();
                    case XMLStreamConstants.CHARACTERS -> out.writeCharacters(cursor.xml.getText());
                    default -> {}
                }
            }
            out.close();
        });
        return bytes.toByteArray();
    }

    private static void pass(String file, byte[] content, Pass pass) {
        try {
            if (!XmlText.matches(new ByteArrayInputStream(content))) {
                throw new InputException(file + (content.length == 0 ? " is empty" : " is not XML")
                        + ". Check that it is the right file.");
            }
            pass.run(new SumoXml(file, XmlText.open(new ByteArrayInputStream(content))));
        } catch (XMLStreamException e) {
            String line = e.getLocation() == null
                    ? ""
                    : ":" + Math.max(1, e.getLocation().getLineNumber());
            throw new InputException(file + line + ": the XML is broken or cut short: "
                    + String.valueOf(e.getMessage())
                            .replaceFirst("(?s).*Message: ", "")
                            .strip()
                    + " Mend the file, or make it again.");
        } catch (IOException e) {
            throw new InputException(file + " is a broken or incomplete gzip file. Make it again.");
        }
    }

    private int next() throws XMLStreamException {
        int event = xml.next();
        if (event == XMLStreamConstants.START_ELEMENT) {
            open.add(xml.getLocalName());
            if (open.size() > MOST_DEPTH) {
                throw refusal("elements are nested over " + MOST_DEPTH + " deep. Check that it is the right file.");
            }
        } else if (event == XMLStreamConstants.END_ELEMENT) {
            open.remove(open.size() - 1);
        } else if (event == XMLStreamConstants.DTD && xml.getText().matches("(?s).*(ENTITY|ATTLIST|SYSTEM|PUBLIC).*")) {
            // SUMO would apply it, and could then open or write files that no check here has seen.
            throw refusal("v2x does not read a DOCTYPE with declarations. Take it out, and use <include href=...>.");
        }
        return event;
    }

    String name() {
        return open.get(open.size() - 1);
    }

    /** The enclosing element's name, or "" for the root. */
    String parent() {
        return open.size() < 2 ? "" : open.get(open.size() - 2);
    }

    /** The names of the attributes, but for those of another namespace. */
    List<String> attributes() {
        var names = new ArrayList<String>();
        for (int i = 0; i < xml.getAttributeCount(); i++) {
            if (xml.getAttributeName(i).getPrefix().isEmpty()) {
                names.add(xml.getAttributeLocalName(i));
            }
        }
        return names;
    }

    @Nullable
    String optional(String attribute) {
        return xml.getAttributeValue("", attribute);
    }

    String text(String attribute, String fallback) {
        String value = optional(attribute);
        return value == null ? fallback : value;
    }

    String text(String attribute) {
        String value = optional(attribute);
        if (value == null) {
            throw refusal("<" + name() + "> has no " + attribute + ". Make the file again with SUMO's tools.");
        }
        return value;
    }

    double number(String attribute) {
        return parsed(attribute, text(attribute));
    }

    double number(String attribute, double fallback) {
        return optional(attribute) == null ? fallback : number(attribute);
    }

    /** One of the numbers in an attribute. */
    double parsed(String attribute, String text) {
        try {
            double value = Double.parseDouble(text);
            if (Double.isFinite(value)) {
                return value;
            }
        } catch (NumberFormatException e) {
            // refused below, like a number that is not finite
        }
        throw refusal(attribute + " holds " + InputErrors.quote(text) + ", but needs a number such as 13.89.");
    }

    /** The file and the line. */
    String place() {
        return file + ":" + xml.getLocation().getLineNumber();
    }

    InputException refusal(String why) {
        return new InputException(place() + ": " + why);
    }
}
