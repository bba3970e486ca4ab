package v2x.input.trace;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.StringWriter;
import java.math.BigDecimal;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import javax.xml.stream.XMLStreamWriter;
import org.jspecify.annotations.Nullable;
import v2x.core.InputException;
import v2x.core.config.DataFile;
import v2x.core.trace.TimeSeries;
import v2x.core.trace.TraceOption;
import v2x.input.config.SpellingHint;

/** One vehicle's speeds in SUMO's floating-car data. Memory follows that vehicle's rows, whatever the file's size. */
public final class FcdReader {
    private static final int MOST_REMEMBERED_IDS = 10_000;
    static final Pattern NUMBER = Pattern.compile("[-+]?(\\d{1,18}\\.?\\d{0,30}|\\.\\d{1,30})([eE][-+]?\\d{1,2})?");

    /** With --human-readable-time, SUMO writes [days:]hours:minutes:seconds. */
    private static final int[] SECONDS_PER_FIELD = {1, 60, 3600, 86_400};

    private final TraceFile source;
    private final XMLStreamReader xml;
    private final @Nullable String wanted;
    private final Set<String> ids = new LinkedHashSet<>();
    private final TimeSeries.Builder speedsMps = new TimeSeries.Builder();
    private final RowWarning gaps = new RowWarning();
    private @Nullable BigDecimal timeS;
    private long step;
    private long lastSeenStep;

    private FcdReader(TraceFile source, XMLStreamReader xml, @Nullable String wanted) {
        this.source = source;
        this.xml = xml;
        this.wanted = wanted;
    }

    /** {@code xml} stands at the root element. */
    static SpeedTrace read(TraceFile source, XMLStreamReader xml) throws XMLStreamException {
        source.allowOnly("SUMO's floating-car data, which is in m/s and has no columns", TraceOption.VEHICLE);
        return new FcdReader(source, xml, source.option(TraceOption.VEHICLE)).read();
    }

    /** A small file with only what {@code trace} holds, if {@code file} is floating-car data too large to pass around. */
    public static DataFile excerpt(DataFile file, SpeedTrace trace) {
        String vehicle = trace.vehicle();
        if (vehicle == null || !file.large()) {
            return file;
        }
        var text = new StringWriter();
        try {
            write(
                    vehicle,
                    trace.speedsMps(),
                    XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text));
        } catch (XMLStreamException e) {
            throw new IllegalStateException(e);
        }
        byte[] bytes = text.toString().getBytes(UTF_8);
        var checksum = new CRC32();
        checksum.update(bytes);
        return new DataFile(file.name(), "excerpt-%08x.fcd.xml".formatted(checksum.getValue()), bytes);
    }

    private static void write(String vehicle, TimeSeries speedsMps, XMLStreamWriter xml) throws XMLStreamException {
        xml.writeStartElement("fcd-export");
        for (int row = 0; row < speedsMps.size(); row++) {
            xml.writeCharacters("\n");
            xml.writeStartElement("timestep");
            xml.writeAttribute("time", Double.toString(speedsMps.timeS(row)));
            xml.writeEmptyElement("vehicle");
            xml.writeAttribute("id", vehicle);
            xml.writeAttribute("speed", Double.toString(speedsMps.value(row)));
            xml.writeEndElement();
        }
        xml.writeEndDocument();
        xml.flush();
    }

    private SpeedTrace read() throws XMLStreamException {
        while (xml.hasNext()) {
            if (xml.next() != XMLStreamConstants.START_ELEMENT) {
                continue;
            }
            String element = xml.getLocalName();
            if (element.equals("timestep")) {
                startStep();
            } else if (element.equals("vehicle")) {
                addVehicle();
            }
        }
        String vehicle = chosen();
        gaps.report(source, "interpolated over times at which the vehicle is off the road");
        return new SpeedTrace(speedsMps.build(), "time", "s", "speed", "m/s", vehicle, source.notes());
    }

    private void startStep() {
        String text = attribute("time");
        String[] fields = text.split(":", -1);
        BigDecimal nowS = BigDecimal.ZERO;
        for (int i = 0; i < fields.length; i++) {
            String field = i < SECONDS_PER_FIELD.length ? fields[fields.length - 1 - i] : text;
            nowS = nowS.add(number("time", field).multiply(BigDecimal.valueOf(SECONDS_PER_FIELD[i])));
        }
        if (timeS != null && nowS.compareTo(timeS) < 0) {
            throw error("the time goes back from " + timeS + " to " + nowS + ". Keep one run in a file.");
        }
        timeS = nowS;
        step++;
    }

    private void addVehicle() {
        String id = attribute("id");
        if (ids.size() < MOST_REMEMBERED_IDS) {
            ids.add(id);
        }
        if (wanted == null ? ids.size() > 1 : !id.equals(wanted)) {
            return;
        }
        if (timeS == null || step == lastSeenStep) {
            throw error("vehicle " + TraceFile.quote(id) + " must stand once in each timestep, and nowhere else.");
        }
        if (speedsMps.size() == TraceFile.MAX_ROWS) {
            throw source.tooManyRows(line());
        }
        double speedMps = number("speed", attribute("speed")).doubleValue();
        if (speedMps < 0) {
            throw error("speed is " + speedMps + ", but must not be negative.");
        }
        if (lastSeenStep > 0 && step > lastSeenStep + 1) {
            gaps.add(line());
        }
        lastSeenStep = step;
        speedsMps.add(timeS, speedMps);
    }

    private String chosen() {
        if (ids.isEmpty()) {
            throw source.error("it holds no vehicle. Check that one departs within SUMO's run.");
        }
        if (wanted == null && ids.size() > 1) {
            throw source.error("it holds the vehicles " + TraceFile.quoteSome(ids) + ". Choose one with "
                    + TraceOption.VEHICLE.usage() + ".");
        }
        if (speedsMps.size() == 0) {
            throw source.error("it holds no vehicle " + TraceFile.quote(requireNonNull(wanted)) + ". "
                    + SpellingHint.hint(wanted, "", ids));
        }
        return wanted == null ? ids.iterator().next() : wanted;
    }

    private String attribute(String name) {
        String value = xml.getAttributeValue(null, name);
        if (value == null) {
            throw error("this " + xml.getLocalName() + " has no " + name + "."
                    + (name.equals("speed")
                            ? " Add speed to SUMO's --fcd-output.attributes."
                            : " Have SUMO write the file again."));
        }
        return value;
    }

    private BigDecimal number(String name, String text) {
        if (!NUMBER.matcher(text.strip()).matches()) {
            throw error(name + " is " + TraceFile.quote(text) + ", but must be a number such as 12.5.");
        }
        return new BigDecimal(text.strip());
    }

    private InputException error(String message) {
        return source.error(line(), message);
    }

    private int line() {
        return xml.getLocation().getLineNumber();
    }
}
