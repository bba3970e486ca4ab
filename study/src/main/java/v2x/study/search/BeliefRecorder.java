package v2x.study.search;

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
import v2x.core.frame.NodeReport;
import v2x.core.frame.Reception;
import v2x.core.message.VehicleState;
import v2x.core.node.Outlook;
import v2x.core.scenario.Scenario;
import v2x.core.scenario.Timing;
import v2x.protocol.EmuMessage;

/** For each link with a listed drop, records both ends' true states and where the receiver believed the sender to be. */
final class BeliefRecorder implements Consumer<EmuMessage.Frame> {
    /** Messages of one link that were lost one after the other, with the times at which the first and last were sent. */
    record LossBurst(String from, String to, String kind, int messages, double firstS, double lastS) {}

    private final Timing timing;
    private final OfferedMessages offers;
    private final Set<List<String>> links = new LinkedHashSet<>();
    private final Map<String, NavigableMap<Double, VehicleState>> truthById = new HashMap<>();
    private final Map<List<String>, NavigableMap<Double, Double>> errorMByLink = new HashMap<>();
    private final Map<List<String>, NavigableMap<Long, Reception>> lostByLink = new HashMap<>();

    BeliefRecorder(Scenario scenario) {
        timing = Timing.of(scenario);
        scenario.network().drop().forEach(drop -> links.add(List.of(drop.from(), drop.to())));
        offers = new OfferedMessages(scenario, (receiver, message) -> {
            if (message.outcome() == Reception.Outcome.LOST && links.contains(List.of(message.sender(), receiver))) {
                lostByLink
                        .computeIfAbsent(List.of(message.sender(), receiver, message.kind()), link -> new TreeMap<>())
                        .put(message.seq(), message);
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

    /** In order of time. */
    List<LossBurst> bursts() {
        var bursts = new ArrayList<LossBurst>();
        lostByLink.forEach((link, bySeq) -> {
            Reception first = bySeq.firstEntry().getValue();
            for (Reception message : bySeq.values()) {
                first = bySeq.containsKey(message.seq() - 1) ? first : message;
                if (!bySeq.containsKey(message.seq() + 1)) {
                    bursts.add(new LossBurst(
                            link.get(0),
                            link.get(1),
                            link.get(2),
                            (int) (message.seq() - first.seq() + 1),
                            timing.seconds(first.sentTick()),
                            timing.seconds(message.sentTick())));
                }
            }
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
