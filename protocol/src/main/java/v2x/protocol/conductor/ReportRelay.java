package v2x.protocol.conductor;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import v2x.core.frame.NodeReport;
import v2x.protocol.EmuMessage;
import v2x.protocol.EncodedReports;
import v2x.protocol.JoinedReports;

/**
 * Takes the hosts' reports past the world to the monitor. The conductor then decodes only the vehicles' states, and
 * nothing of what their radios did.
 */
final class ReportRelay {
    private List<JoinedReports.HostPart> parts = new ArrayList<>();

    /** Keeps a host's reports for the frame, and gives what the world needs of them. */
    List<NodeReport> keep(RemoteProcess host, List<NodeReport> reports) {
        parts.add(new JoinedReports.HostPart(host.slotArray(), reports));
        return reports instanceof EncodedReports encoded ? encoded.brief() : reports;
    }

    /** The frame that the world made of the {@code brief} reports, with the whole ones in their place. */
    @SuppressWarnings("ReferenceEquality") // the world replaces only the reports of the vehicles that enter
    EmuMessage.Frame complete(EmuMessage.Frame frame, List<NodeReport> brief) {
        var entered = new ArrayList<JoinedReports.Entered>();
        for (int slot = 0; frame.nodes() != brief && slot < brief.size(); slot++) {
            NodeReport report = frame.nodes().get(slot);
            if (report != brief.get(slot)) {
                entered.add(new JoinedReports.Entered(
                        slot, requireNonNull(report.truth()).state()));
            }
        }
        var whole = new JoinedReports(brief.size(), parts, entered);
        parts = new ArrayList<>();
        return frame.withNodes(whole);
    }
}
