package v2x.mqtt.codec;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import v2x.core.driving.Reading;
import v2x.core.driving.Readings;
import v2x.core.driving.Surroundings;
import v2x.core.frame.Gap;
import v2x.core.frame.NodeChanges;
import v2x.core.frame.NodeReport;
import v2x.core.frame.Reception;
import v2x.core.frame.SentMessage;
import v2x.core.message.VehicleState;
import v2x.core.node.Outlook;
import v2x.core.node.Truth;
import v2x.core.scenario.Stale;
import v2x.core.topology.Row;
import v2x.core.topology.Topology;
import v2x.input.scenario.LiveEvent;
import v2x.network.protocol.Collision;
import v2x.network.protocol.Timekeeping;
import v2x.protocol.EmuMessage;
import v2x.protocol.NodeInput;
import v2x.radio.NodePositions;

/** Reads what {@link Packer} wrote. It relies on Java's evaluating arguments from left to right. */
final class Unpacker {
    private static final Reception.Outcome[] OUTCOMES = Reception.Outcome.values();
    private static final Stale.Policy[] POLICIES = Stale.Policy.values();

    private final byte[] bytes;
    private int at;

    private interface Item<T> {
        T read() throws IOException;
    }

    private Unpacker(byte[] bytes) {
        this.bytes = bytes;
    }

    /** Null for a kind of message that is not packed. It throws, unchecked too, if the text is no such message. */
    static @Nullable EmuMessage unpack(String kind, byte[] text) throws IOException {
        return switch (kind) {
            case "step", "report", "frame", "timedstep", "timedreport" ->
                new Unpacker(Base64.getDecoder().decode(Arrays.copyOfRange(text, 1, text.length - 1))).whole(kind);
            default -> null;
        };
    }

    private EmuMessage whole(String kind) throws IOException {
        EmuMessage message = switch (kind) {
            case "step" -> step();
            case "report" -> report();
            case "frame" -> new EmuMessage.Frame(number(), nodes(), gaps(), collisions(), turnover(), numbers());
            case "timedstep" -> new EmuMessage.TimedStep(step(), real(), number(), number());
            default ->
                new EmuMessage.TimedReport(
                        report(), number(), new Timekeeping.Round(number(), number(), number(), number(), numbers()));
        };
        if (at < bytes.length) {
            throw new IOException("the message runs on");
        }
        return message;
    }

    private EmuMessage.Step step() throws IOException {
        return new EmuMessage.Step(number(), cues(), names(), positions(), turnover(), flag() ? events() : null);
    }

    private List<NodeInput> cues() throws IOException {
        return list(() -> new NodeInput(
                flag() ? readings() : null,
                flag() ? row() : null,
                flag() ? new NodeInput.Entry(real(), real()) : null));
    }

    private Readings readings() throws IOException {
        return new Readings(
                flag() ? reading() : null,
                flag() ? list(this::reading) : null,
                flag() ? new Surroundings(seen(), seen(), seen(), seen(), seen(), optionalReal()) : null);
    }

    private Reading reading() throws IOException {
        return new Reading(text(), text(), real(), real(), real(), real());
    }

    private Surroundings.@Nullable Seen seen() throws IOException {
        return flag() ? new Surroundings.Seen(reading(), flag(), flag()) : null;
    }

    private Row row() throws IOException {
        return new Row(flag() ? new Topology.Member(text(), text()) : null, neighbours());
    }

    private List<Row.Neighbour> neighbours() throws IOException {
        return list(() -> new Row.Neighbour(text(), text(), (int) number()));
    }

    private List<SentMessage> names() throws IOException {
        return list(() -> new SentMessage(text(), number(), number()));
    }

    private List<NodePositions.NodePosition> positions() throws IOException {
        return list(() -> new NodePositions.NodePosition(text(), flag(), flag(), real(), real(), real()));
    }

    private NodeChanges turnover() throws IOException {
        return new NodeChanges(admitted(), removed());
    }

    private List<NodeChanges.Admission> admitted() throws IOException {
        return list(() -> new NodeChanges.Admission((int) number(), text(), text(), text(), real()));
    }

    private List<NodeChanges.Removal> removed() throws IOException {
        return list(() -> new NodeChanges.Removal((int) number(), text()));
    }

    private List<LiveEvent> events() throws IOException {
        return list(() -> FullJson.read(text().getBytes(UTF_8), LiveEvent.class));
    }

    private EmuMessage.Report report() throws IOException {
        return new EmuMessage.Report(number(), nodes(), flag() ? list(this::text) : null);
    }

    private List<NodeReport> nodes() throws IOException {
        return list(() -> new NodeReport(
                flag() ? truth() : null,
                receptions(),
                names(),
                number(),
                flag() ? log() : null,
                flag() ? outlook() : null));
    }

    private Truth truth() throws IOException {
        return new Truth(
                new VehicleState(text(), text(), real(), real(), real(), real(), real(), real(), real()),
                new Truth.TickSums(real(), real(), real(), real(), real(), real()),
                flag() ? new Truth.Spacing(text(), real()) : null,
                flag() ? new Truth.Conduct(text(), real(), (int) number(), (int) number(), optionalReal()) : null,
                flag());
    }

    private List<Reception> receptions() throws IOException {
        return list(() -> new Reception(
                text(), text(), number(), number(), OUTCOMES[(int) number()], number(), number(), flag()));
    }

    private Map<String, Double> log() throws IOException {
        var log = new LinkedHashMap<String, Double>();
        for (int left = count(); left > 0; left--) {
            log.put(text(), real());
        }
        return log;
    }

    private Outlook outlook() throws IOException {
        return new Outlook(beliefs(), plan(), POLICIES[(int) number()], flag());
    }

    private List<Outlook.Belief> beliefs() throws IOException {
        return list(
                () -> new Outlook.Belief(text(), text(), new Outlook.Place(real(), real()), real(), real(), flag()));
    }

    private List<Outlook.Place> plan() throws IOException {
        return list(() -> new Outlook.Place(real(), real()));
    }

    /** The null checker cannot follow an absent item through {@link #list}. */
    private List<@Nullable Gap> gaps() throws IOException {
        var gaps = new ArrayList<@Nullable Gap>();
        for (int left = count(); left > 0; left--) {
            gaps.add(flag() ? new Gap(real(), real()) : null);
        }
        return gaps;
    }

    private List<Collision> collisions() throws IOException {
        return list(() -> new Collision(real(), text(), text(), real()));
    }

    private List<Long> numbers() throws IOException {
        return list(this::number);
    }

    private <T> List<T> list(Item<T> item) throws IOException {
        var items = new ArrayList<T>();
        for (int left = count(); left > 0; left--) {
            items.add(item.read());
        }
        return items;
    }

    private @Nullable Double optionalReal() {
        return flag() ? real() : null;
    }

    private boolean flag() {
        return bytes[at++] != 0;
    }

    private String text() throws IOException {
        int length = count();
        at += length;
        return new String(bytes, at - length, length, UTF_8);
    }

    private double real() {
        long bits = 0;
        for (int i = 0; i < Double.BYTES; i++) {
            bits = bits << Byte.SIZE | (bytes[at++] & 0xff);
        }
        return Double.longBitsToDouble(bits);
    }

    /** Whatever is counted takes a byte at least, so junk cannot ask for more memory than it fills. */
    private int count() throws IOException {
        long count = number();
        if (count < 0 || count > bytes.length - at) {
            throw new IOException("a count runs past the end");
        }
        return (int) count;
    }

    private long number() {
        long value = 0;
        for (int shift = 0, digit = -1; digit < 0; shift += 7) {
            digit = bytes[at++];
            value |= (long) (digit & 0x7f) << shift;
        }
        return value;
    }
}
