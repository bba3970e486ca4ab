package v2x.network.mqtt;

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
import v2x.core.message.VehicleState;
import v2x.core.node.Outlook;
import v2x.core.node.Truth;
import v2x.core.scenario.LiveEvent;
import v2x.core.scenario.Stale;
import v2x.core.topology.Row;
import v2x.core.topology.Topology;
import v2x.network.channel.Positions;
import v2x.network.channel.Reception;
import v2x.network.protocol.Collision;
import v2x.network.protocol.Cue;
import v2x.network.protocol.Emu;
import v2x.network.protocol.Gap;
import v2x.network.protocol.NodeReport;
import v2x.network.protocol.Sent;
import v2x.network.protocol.Timekeeping;
import v2x.network.protocol.Turnover;

/** Reads what {@link Packer} wrote. It relies on Java's evaluating arguments from left to right. */
final class Unpacker {
    private static final Reception.Outcome[] OUTCOMES = Reception.Outcome.values();
    private static final Stale.Policy[] POLICIES = Stale.Policy.values();

    private final byte[] bytes;
    private int at;

    private Unpacker(byte[] bytes) {
        this.bytes = bytes;
    }

    /** Null for a kind of message that is not packed. It throws, unchecked too, if the text is no such message. */
    static @Nullable Emu unpack(String kind, byte[] text) throws IOException {
        return switch (kind) {
            case "step", "report", "frame", "timedstep", "timedreport" ->
                new Unpacker(Base64.getDecoder().decode(Arrays.copyOfRange(text, 1, text.length - 1))).whole(kind);
            default -> null;
        };
    }

    private Emu whole(String kind) throws IOException {
        Emu message = switch (kind) {
            case "step" -> step();
            case "report" -> report();
            case "frame" -> new Emu.Frame(number(), nodes(), gaps(), collisions(), turnover(), numbers());
            case "timedstep" -> new Emu.TimedStep(step(), real(), number(), number());
            default ->
                new Emu.TimedReport(
                        report(), number(), new Timekeeping.Round(number(), number(), number(), number(), numbers()));
        };
        if (at < bytes.length) {
            throw new IOException("the message runs on");
        }
        return message;
    }

    private Emu.Step step() throws IOException {
        return new Emu.Step(number(), cues(), names(), positions(), turnover(), flag() ? events() : null);
    }

    private List<Cue> cues() throws IOException {
        var cues = new ArrayList<Cue>();
        for (int left = count(); left > 0; left--) {
            cues.add(new Cue(
                    flag() ? readings() : null, flag() ? row() : null, flag() ? new Cue.Entry(real(), real()) : null));
        }
        return cues;
    }

    private Readings readings() throws IOException {
        return new Readings(
                flag() ? reading() : null,
                flag() ? beside() : null,
                flag() ? new Surroundings(seen(), seen(), seen(), seen(), seen(), optionalReal()) : null);
    }

    private Reading reading() throws IOException {
        return new Reading(text(), text(), real(), real(), real(), real());
    }

    private List<Reading> beside() throws IOException {
        var beside = new ArrayList<Reading>();
        for (int left = count(); left > 0; left--) {
            beside.add(reading());
        }
        return beside;
    }

    private Surroundings.@Nullable Seen seen() throws IOException {
        return flag() ? new Surroundings.Seen(reading(), flag(), flag()) : null;
    }

    private Row row() throws IOException {
        return new Row(flag() ? new Topology.Member(text(), text()) : null, neighbours());
    }

    private List<Row.Neighbour> neighbours() throws IOException {
        var neighbours = new ArrayList<Row.Neighbour>();
        for (int left = count(); left > 0; left--) {
            neighbours.add(new Row.Neighbour(text(), text(), (int) number()));
        }
        return neighbours;
    }

    private List<Sent> names() throws IOException {
        var names = new ArrayList<Sent>();
        for (int left = count(); left > 0; left--) {
            names.add(new Sent(text(), number(), number()));
        }
        return names;
    }

    private List<Positions.Place> positions() throws IOException {
        var positions = new ArrayList<Positions.Place>();
        for (int left = count(); left > 0; left--) {
            positions.add(new Positions.Place(text(), flag(), flag(), real(), real(), real()));
        }
        return positions;
    }

    private Turnover turnover() throws IOException {
        return new Turnover(admitted(), removed());
    }

    private List<Turnover.Admission> admitted() throws IOException {
        var admitted = new ArrayList<Turnover.Admission>();
        for (int left = count(); left > 0; left--) {
            admitted.add(new Turnover.Admission((int) number(), text(), text(), text(), real()));
        }
        return admitted;
    }

    private List<Turnover.Removal> removed() throws IOException {
        var removed = new ArrayList<Turnover.Removal>();
        for (int left = count(); left > 0; left--) {
            removed.add(new Turnover.Removal((int) number(), text()));
        }
        return removed;
    }

    private List<LiveEvent> events() throws IOException {
        var events = new ArrayList<LiveEvent>();
        for (int left = count(); left > 0; left--) {
            events.add(FullJson.read(text().getBytes(UTF_8), LiveEvent.class));
        }
        return events;
    }

    private Emu.Report report() throws IOException {
        return new Emu.Report(number(), nodes(), flag() ? filters() : null);
    }

    private List<String> filters() throws IOException {
        var filters = new ArrayList<String>();
        for (int left = count(); left > 0; left--) {
            filters.add(text());
        }
        return filters;
    }

    private List<NodeReport> nodes() throws IOException {
        var nodes = new ArrayList<NodeReport>();
        for (int left = count(); left > 0; left--) {
            nodes.add(new NodeReport(
                    flag() ? truth() : null,
                    receptions(),
                    names(),
                    number(),
                    flag() ? log() : null,
                    flag() ? outlook() : null));
        }
        return nodes;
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
        var receptions = new ArrayList<Reception>();
        for (int left = count(); left > 0; left--) {
            receptions.add(new Reception(
                    text(), text(), number(), number(), OUTCOMES[(int) number()], number(), number(), flag()));
        }
        return receptions;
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
        var beliefs = new ArrayList<Outlook.Belief>();
        for (int left = count(); left > 0; left--) {
            beliefs.add(new Outlook.Belief(text(), text(), new Outlook.Place(real(), real()), real(), real(), flag()));
        }
        return beliefs;
    }

    private List<Outlook.Place> plan() throws IOException {
        var plan = new ArrayList<Outlook.Place>();
        for (int left = count(); left > 0; left--) {
            plan.add(new Outlook.Place(real(), real()));
        }
        return plan;
    }

    private List<@Nullable Gap> gaps() throws IOException {
        var gaps = new ArrayList<@Nullable Gap>();
        for (int left = count(); left > 0; left--) {
            gaps.add(flag() ? new Gap(real(), real()) : null);
        }
        return gaps;
    }

    private List<Collision> collisions() throws IOException {
        var collisions = new ArrayList<Collision>();
        for (int left = count(); left > 0; left--) {
            collisions.add(new Collision(real(), text(), text(), real()));
        }
        return collisions;
    }

    private List<Long> numbers() throws IOException {
        var numbers = new ArrayList<Long>();
        for (int left = count(); left > 0; left--) {
            numbers.add(number());
        }
        return numbers;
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
