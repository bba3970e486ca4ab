package v2x.input.trace;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;
import v2x.core.InputException;
import v2x.core.trace.TraceOption;
import v2x.core.trace.TraceOptions;

/** Reads the points of one track from GPX 1.0 or 1.1. Waypoints and routes are plans, and are passed over. */
final class GpxReader {
    static final String SEGMENT = "segment";

    private record Track(String name, List<List<TrackPoint>> segments) {}

    private final TraceFile source;
    private final XMLStreamReader xml;
    private int points;

    private GpxReader(TraceFile source, XMLStreamReader xml) {
        this.source = source;
        this.xml = xml;
    }

    /** {@code xml} stands at the root element. */
    static SpeedTrace read(TraceFile source, XMLStreamReader xml) throws XMLStreamException {
        source.allowOnly(
                "a GPX track",
                TraceOption.COLUMN,
                TraceOption.UNIT,
                TraceOption.VEHICLE,
                TraceOption.WHERE,
                TraceOption.STEP);
        var reader = new GpxReader(source, xml);
        List<Track> tracks = new ArrayList<>();
        while (xml.hasNext()) {
            if (xml.next() == XMLStreamConstants.START_ELEMENT
                    && xml.getLocalName().equals("trk")) {
                tracks.add(reader.track());
            }
        }
        tracks.removeIf(track -> track.segments().isEmpty());
        return TrackSpeeds.of(source, reader.chosenSegments(reader.chosenTrack(tracks)));
    }

    private Track track() throws XMLStreamException {
        String name = "";
        List<List<TrackPoint>> segments = new ArrayList<>();
        while (nextElementWithin("trk")) {
            if (xml.getLocalName().equals("name") && name.isEmpty() && segments.isEmpty()) {
                name = xml.getElementText().strip();
            } else if (xml.getLocalName().equals("trkseg")) {
                List<TrackPoint> segment = new ArrayList<>();
                while (nextElementWithin("trkseg")) {
                    if (xml.getLocalName().equals("trkpt")) {
                        segment.add(point());
                    }
                }
                if (!segment.isEmpty()) {
                    segments.add(segment);
                }
            }
        }
        return new Track(name, segments);
    }

    /** GPX 1.0 has an element for the speed. In 1.1 each maker puts one of that name among the extensions. */
    private TrackPoint point() throws XMLStreamException {
        int line = xml.getLocation().getLineNumber();
        if (++points > TraceFile.MAX_ROWS) {
            throw source.tooManyRows(line);
        }
        double latitudeDeg = number("lat", xml.getAttributeValue(null, "lat"), 90);
        double longitudeDeg = number("lon", xml.getAttributeValue(null, "lon"), 360);
        BigDecimal timeS = null;
        double speed = Double.NaN;
        while (nextElementWithin("trkpt")) {
            String element = xml.getLocalName().toLowerCase(Locale.ROOT);
            if (element.equals("time") && timeS == null) {
                timeS = timeS(xml.getElementText().strip());
            } else if (element.equals("speed") && Double.isNaN(speed)) {
                String text = xml.getElementText();
                speed = text.isBlank() ? Double.NaN : number("speed", text, 1e9);
            }
        }
        // Phones write -1 for a speed that they do not know.
        return new TrackPoint(line, timeS, latitudeDeg, longitudeDeg, speed < 0 ? Double.NaN : speed);
    }

    private boolean nextElementWithin(String parent) throws XMLStreamException {
        while (true) {
            int event = xml.next();
            if (event == XMLStreamConstants.START_ELEMENT) {
                return true;
            }
            if (event == XMLStreamConstants.END_ELEMENT && xml.getLocalName().equals(parent)) {
                return false;
            }
        }
    }

    private @Nullable BigDecimal timeS(String text) {
        if (text.isEmpty()) {
            return null;
        }
        String iso = text.replace(' ', 'T').replaceFirst("([-+]\\d\\d)(\\d\\d)$", "$1:$2");
        try {
            Instant time = iso.matches(".*[Tt].*[-+Zz].*")
                    ? OffsetDateTime.parse(iso).toInstant()
                    : LocalDateTime.parse(iso).toInstant(ZoneOffset.UTC);
            return BigDecimal.valueOf(time.getEpochSecond()).add(BigDecimal.valueOf(time.getNano(), 9));
        } catch (DateTimeParseException e) {
            throw error("the time is " + TraceFile.quote(text) + ", but must be written like 2024-01-31T12:00:05Z.");
        }
    }

    private double number(String name, @Nullable String text, double largest) {
        String digits = text == null ? "" : text.strip();
        if (!FcdReader.NUMBER.matcher(digits).matches() || Math.abs(Double.parseDouble(digits)) > largest) {
            throw error(name + " is " + TraceFile.quote(digits) + ", but must be a number such as 12.5, up to "
                    + (long) largest + ".");
        }
        return Double.parseDouble(digits);
    }

    private Track chosenTrack(List<Track> tracks) {
        if (tracks.isEmpty()) {
            throw source.error("it holds no track, and waypoints or a route have no speed. Export a recorded track.");
        }
        String wanted = source.option(TraceOption.VEHICLE);
        List<Track> found = tracks.stream()
                .filter(track -> wanted == null || track.name().equals(wanted))
                .toList();
        if (found.size() == 1) {
            return found.get(0);
        }
        int number = number(wanted, tracks.size());
        if (number > 0) {
            return tracks.get(number - 1);
        }
        List<String> names = IntStream.range(0, tracks.size())
                .mapToObj(i -> tracks.get(i).name().isEmpty()
                        ? Integer.toString(i + 1)
                        : tracks.get(i).name())
                .toList();
        throw source.error("it holds the tracks " + TraceFile.quoteSome(names)
                + ". Choose one by its name, or its number from 1, with " + TraceOption.VEHICLE.usage() + ".");
    }

    private List<List<TrackPoint>> chosenSegments(Track track) {
        Map<String, String> where = source.options().where();
        String wanted = where.size() == 1 ? where.get(SEGMENT) : null;
        if (where.isEmpty() || TraceOptions.ANY.equals(wanted)) {
            return track.segments();
        }
        int number = number(wanted, track.segments().size());
        if (number == 0) {
            throw source.error("in a GPX track only a segment can be chosen, here from 1 to "
                    + track.segments().size() + ", as with " + RowSelection.usage(SEGMENT, "1") + ".");
        }
        return List.of(track.segments().get(number - 1));
    }

    /** The number that the text is, or 0 unless it lies from 1 to {@code count}. */
    private static int number(@Nullable String text, int count) {
        return text != null && text.matches("\\d{1,9}") && Integer.parseInt(text) <= count ? Integer.parseInt(text) : 0;
    }

    private InputException error(String message) {
        return source.error(xml.getLocation().getLineNumber(), message);
    }
}
