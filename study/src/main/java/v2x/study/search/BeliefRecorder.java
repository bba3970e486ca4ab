package v2x.study.search;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import v2x.core.channel.LossCause;
import v2x.core.frame.NodeReport;
import v2x.core.frame.Reception;
import v2x.core.message.VehicleState;
import v2x.core.node.Outlook;
import v2x.core.scenario.Network.Drop;
import v2x.core.scenario.Scenario;
import v2x.core.scenario.Timing;
import v2x.protocol.EmuMessage;

/** For each link with a listed drop, records both ends' true states and where the receiver believed the sender to be. */
final class BeliefRecorder implements Consumer<EmuMessage.Frame> {
    /**
     * Messages of one link that were lost one after the other, with the times at which the first and last were sent.
     *
     * @param causes how many each cause took, by its label
     */
    record LossBurst(
            String from, String to, String kind, int messages, double firstS, double lastS, Map<String, Long> causes) {}

    private record LostMessage(long sentTick, LossCause cause) {}

    private final Timing timing;
    private final OfferedMessages offers;
    private final Set<List<String>> links = new LinkedHashSet<>();
    private final Map<String, NavigableMap<Double, VehicleState>> truthById = new HashMap<>();
    private final Map<List<String>, NavigableMap<Double, Double>> errorMByLink = new HashMap<>();
    private final Map<List<String>, NavigableMap<Long, LostMessage>> lostByLink = new HashMap<>();

    /** {@code blamed} has the cause that each listed drop had in the run that is explained. */
    BeliefRecorder(Scenario scenario, Map<Drop, LossCause> blamed) {
        timing = Timing.of(scenario);
        scenario.network().drop().forEach(drop -> links.add(List.of(drop.from(), drop.to())));
        offers = new OfferedMessages(scenario, (receiver, message) -> {
            if (message.outcome() == Reception.Outcome.LOST && links.contains(List.of(message.sender(), receiver))) {
                LossCause cause = blamed.getOrDefault(
                        LostMessages.asDrop(scenario, receiver, message), requireNonNull(message.cause()));
                lostByLink
                        .computeIfAbsent(List.of(message.sender(), receiver, message.kind()), link -> new TreeMap<>())
                        .put(message.seq(), new LostMessage(message.sentTick(), cause));
            }
        });
    }

    @Override
    public void accept(EmuMessage.Frame frame) {
        offers.accept(frame);
        double timeS = timing.seconds(timing.borderTick(frame.border()));
        for (List<String> link : links) {
            NodeReport sender = record(link.get(0), frame, timeS);
            Outlook outlook = record(link.get(1), frame, timeS).outlook();
            if (sender.truth() == null || outlook == null) {
                continue;
            }
            for (Outlook.Belief belief : outlook.beliefs()) {
                if (belief.id().equals(link.get(0))) {
                    double errorM =
                            belief.place().positionM() - sender.truth().state().positionM();
                    errorMByLink
                            .computeIfAbsent(link, unused -> new TreeMap<>())
                            .put(timeS, errorM);
                }
            }
        }
    }

    /** Keeps a node's true state, and returns its report. */
    private NodeReport record(String id, EmuMessage.Frame frame, double timeS) {
        int slot = offers.slots().slotOf(id);
        NodeReport report = slot < 0 ? NodeReport.VACANT : frame.nodes().get(slot);
        if (report.truth() != null) {
            truthById
                    .computeIfAbsent(id, unused -> new TreeMap<>())
                    .put(timeS, report.truth().state());
        }
        return report;
    }

    /** In order of time, and without those that a radio's queue alone made. */
    List<LossBurst> bursts() {
        var bursts = new ArrayList<LossBurst>();
        lostByLink.forEach((link, bySeq) -> {
            var burst = new ArrayList<LostMessage>();
            bySeq.forEach((seq, message) -> {
                burst.add(message);
                if (!bySeq.containsKey(seq + 1)) {
                    if (burst.stream().anyMatch(lost -> lost.cause() != LossCause.QUEUE)) {
                        bursts.add(new LossBurst(
                                link.get(0),
                                link.get(1),
                                link.get(2),
                                burst.size(),
                                timing.seconds(burst.get(0).sentTick()),
                                timing.seconds(message.sentTick()),
                                LossCauseText.counts(burst.stream().map(LostMessage::cause))));
                    }
                    burst.clear();
                }
            });
        });
        bursts.sort(Comparator.comparingDouble(LossBurst::firstS)
                .thenComparing(LossBurst::to)
                .thenComparing(LossBurst::from)
                .thenComparing(LossBurst::kind));
        return bursts;
    }

    /** By time. Empty for a roadside unit. */
    NavigableMap<Double, VehicleState> truthOf(String id) {
        return truthById.getOrDefault(id, new TreeMap<>());
    }

    /** By time, how much further along than it was the receiver took the sender to be. */
    NavigableMap<Double, Double> errorM(String sender, String receiver) {
        return errorMByLink.getOrDefault(List.of(sender, receiver), new TreeMap<>());
    }
}
