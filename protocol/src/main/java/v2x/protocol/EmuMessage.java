package v2x.protocol;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import v2x.core.channel.NodePosition;
import v2x.core.channel.RadioSums;
import v2x.core.config.AddedField;
import v2x.core.frame.AppTransfer;
import v2x.core.frame.Gap;
import v2x.core.frame.NodeChanges;
import v2x.core.frame.NodeReport;
import v2x.core.frame.OtherTraffic;
import v2x.core.frame.SentMessage;
import v2x.core.frame.SumoEvents;
import v2x.core.message.Fix;
import v2x.core.message.Order;
import v2x.core.node.FleetLimits;
import v2x.core.scenario.Coverage;
import v2x.core.scenario.Timing;
import v2x.input.scenario.LiveEvent;
import v2x.input.scenario.SerializedScenario;
import v2x.network.protocol.Collision;
import v2x.network.protocol.Ending;
import v2x.network.protocol.Status;
import v2x.network.protocol.Timekeeping;

/** A message of the emulation plane. The record's name in lower case is the last level of its topic. */
public sealed interface EmuMessage {
    /** The monitor's name in topics. No node's id can start with this sign. */
    String MONITOR = "@monitor";

    String TO_ALL = "emu/all/";

    static String to(String process) {
        return "emu/to/" + process + "/";
    }

    static String from(String process) {
        return "emu/from/" + process + "/";
    }

    /** The process that a topic made by {@link #from} names. */
    static String senderOf(String topic) {
        return topic.substring("emu/from/".length(), topic.lastIndexOf('/'));
    }

    ClassValue<String> KINDS = new ClassValue<>() {
        @Override
        protected String computeValue(Class<?> type) {
            return type.getSimpleName().toLowerCase(Locale.ROOT);
        }
    };

    /**
     * A process is here. {@code instance} tells a second process of the same name from a repeated greeting. Its fields
     * never change, since any other release must read it to refuse it.
     */
    record Hello(String instance, String version, long pid, HostClaim claim) implements EmuMessage {}

    /** The conductor will not work with the process of that instance. */
    record Refuse(String instance, String cause) implements EmuMessage {}

    /** A host's nodes, with what each knows at time zero and its slot, in the order of the scenario's nodes. */
    record Assign(
            String instance,
            SerializedScenario scenario,
            Timing timing,
            double hardestBrakeMps2,
            boolean ordersByRadio,
            FleetLimits fleet,
            Map<String, String> platoons,
            Coverage coverage,
            List<Order> starts,
            List<Integer> slots,
            List<String> taps,
            long timeoutMs)
            implements EmuMessage {}

    /** The host has built its nodes and subscribed to these radio filters. */
    record Ready(List<String> filters, String machine) implements EmuMessage {}

    /**
     * Run up to {@code border}. The rest describes the border before it.
     *
     * @param inputs one for each of the host's nodes, or none
     * @param routing the other hosts' messages for this one; in real time, its own too
     * @param radio null without a shared radio
     * @param nodeChanges the nodes that this host starts, which go last among its own, and all that end on any host
     * @param added the events that begin with this round; null unless somebody watches, who then gets outlooks
     * @param apps what applications have published, for the host's nodes to send at {@code border}
     */
    record Step(
            long border,
            List<NodeInput> inputs,
            CrossHostRouting routing,
            @Nullable RadioRound radio,
            List<NodePosition> positions,
            NodeChanges nodeChanges,
            @Nullable List<LiveEvent> added,
            List<AppTransfer> apps)
            implements EmuMessage {}

    /**
     * A host's nodes at a border.
     *
     * @param filters the host's radio filters, if they changed
     * @param apps what the radios delivered in the round, for applications
     * @param crossHost in lock-step, the messages that another host hears, or that are addressed and that no host hears
     */
    record Report(
            long border,
            List<NodeReport> nodes,
            @Nullable List<String> filters,
            List<AppTransfer> apps,
            List<RoutedMessage> crossHost)
            implements EmuMessage {
        /** With no messages for other hosts. */
        public Report(long border, List<NodeReport> nodes, @Nullable List<String> filters, List<AppTransfer> apps) {
            this(border, nodes, filters, apps, List.of());
        }

        /** Without applications. */
        public Report(long border, List<NodeReport> nodes, @Nullable List<String> filters) {
            this(border, nodes, filters, List.of());
        }

        public Report withCrossHost(List<RoutedMessage> messages) {
            return new Report(border, nodes, filters, apps, messages);
        }
    }

    /** A step in real time, where each is sent once it is ready. Time zero is on the conductor's clock, from step 1 on. */
    record TimedStep(Step step, double speed, long zeroNanos, long reportsHeld) implements EmuMessage {}

    /**
     * A report in real time, where each is sent when the clock says.
     *
     * @param lastStep the border of the last step applied, which tells which nodes the report lists
     */
    record TimedReport(Report report, long lastStep, long stepsHeld, Timekeeping.Round timing) implements EmuMessage {}

    /** A host asks for the conductor's time, and gives its own. */
    record Ping(long askedNanos) implements EmuMessage {}

    record Pong(long askedNanos, long conductorNanos) implements EmuMessage {}

    /** The next piece of the log of a process that was started by hand, for the file {@code title}.log. */
    record Log(String instance, String title, long piece, String text) implements EmuMessage {}

    /** The monitor has written this many pieces of that log. */
    record Logged(String instance, long pieces) implements EmuMessage {}

    /** Where an outside station was, for the host of the vehicle that stands for it. The next makes up for a lost one. */
    record Locate(String vehicle, Fix fix) implements EmuMessage {}

    /** Radio messages that are missing: from a host to the conductor, and on to their senders' hosts. */
    record Lack(List<SentMessage> messages) implements EmuMessage {}

    /** Sent each second, with the count of messages that the process could not use. */
    record Heartbeat(long junk) implements EmuMessage {}

    /** A host is alive, but its round waits for a controller of the user's. */
    record Waiting() implements EmuMessage {}

    /**
     * The controllers of these nodes have owed an answer over MQTT for {@link #AFTER_S}. The host repeats it for as long
     * as that holds, and the conductor passes it on to the monitor.
     */
    record Unanswered(List<String> nodes) implements EmuMessage {
        public static final int AFTER_S = 3;

        /** Without a repeat for this long, the controllers answer again. */
        public static final long HOLDS_MS = 2500;
    }

    /** A process cannot go on. */
    record Failure(String cause) implements EmuMessage {}

    /** Tells the monitor what is about to run, and whether it is to compute the digest from the frames. */
    record Open(
            String instance,
            SerializedScenario scenario,
            String mode,
            boolean messages,
            boolean digests,
            long timeoutMs)
            implements EmuMessage {}

    /**
     * The truth at one border, for the monitor.
     *
     * @param nodes by slot, as {@code gaps} is; a {@link v2x.core.frame.SlotTable} that has applied all node changes gives the node in each
     * @param queued how many vehicles wait off the road for each of its lanes; empty without demand
     * @param radio what a shared radio counted in the round that ends here, if it counts
     * @param apps what live applications send at this border, to be recorded
     * @param traffic SUMO's other vehicles, at the borders for which somebody saves or watches them
     */
    record Frame(
            long border,
            List<NodeReport> nodes,
            List<@Nullable Gap> gaps,
            List<Collision> collisions,
            NodeChanges nodeChanges,
            List<Long> queued,
            @Nullable RadioSums radio,
            List<AppTransfer> apps,
            @AddedField @Nullable OtherTraffic traffic,
            @AddedField @Nullable SumoEvents sumo)
            implements EmuMessage {
        /** Without a shared radio or applications. */
        public Frame(
                long border,
                List<NodeReport> nodes,
                List<@Nullable Gap> gaps,
                List<Collision> collisions,
                NodeChanges nodeChanges,
                List<Long> queued) {
            this(border, nodes, gaps, collisions, nodeChanges, queued, null, List.of(), null, null);
        }

        public Frame withNodes(List<NodeReport> reports) {
            return new Frame(border, reports, gaps, collisions, nodeChanges, queued, radio, apps, traffic, sumo);
        }

        public Frame with(@Nullable RadioSums sums) {
            return new Frame(border, nodes, gaps, collisions, nodeChanges, queued, sums, apps, traffic, sumo);
        }

        public Frame withApps(List<AppTransfer> entered) {
            return new Frame(border, nodes, gaps, collisions, nodeChanges, queued, radio, entered, traffic, sumo);
        }

        public Frame withSumo(@Nullable SumoEvents events) {
            return new Frame(border, nodes, gaps, collisions, nodeChanges, queued, radio, apps, traffic, events);
        }

        public Frame withTraffic(@Nullable OtherTraffic others) {
            return others == null
                    ? this
                    : new Frame(border, nodes, gaps, collisions, nodeChanges, queued, radio, apps, others, sumo);
        }
    }

    /** The monitor has opened its files and holds this many frames, with none missing. */
    record Confirm(long frames) implements EmuMessage {}

    /** A request of whoever watches the monitor. The first also says that the monitor has opened its files. */
    record Steer(long number, ControlRequest request) implements EmuMessage {}

    /**
     * The answer to a request, and how the clock stands after it.
     *
     * @param speed null for as fast as it can go
     * @param event what was added, with its time
     */
    record Steered(
            long number,
            boolean pausable,
            boolean paused,
            @Nullable Double speed,
            @Nullable LiveEvent event,
            @Nullable String refusal)
            implements EmuMessage {}

    /** The run is over after this many frames. With {@code addDigest}, the ending is to get the monitor's digest. */
    record Close(long frames, Ending ending, boolean addDigest) implements EmuMessage {}

    /** The monitor's files are complete. It gives the digest if it was asked to add one. */
    record Closed(@Nullable String digest) implements EmuMessage {}

    /** Everybody may leave. */
    record End(Status status, @Nullable String cause) implements EmuMessage {}

    /** A process has heard the end. */
    record Bye() implements EmuMessage {}
}
