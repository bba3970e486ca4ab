package v2x.cli;

import java.io.PrintWriter;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import v2x.mqtt.BrokerAddress;
import v2x.mqtt.BrokerDiagnosis;
import v2x.mqtt.BrokerDiagnosis.Effect;
import v2x.mqtt.TopicBranch;

/** The text of {@code v2x check --broker}. */
final class BrokerFindings {
    private BrokerFindings() {}

    /** Tries the broker, prints each finding as it comes, and says whether a run could use it. */
    static boolean print(BrokerAddress broker, String run, List<TopicBranch> branches, PrintWriter out) {
        Set<String> stopping = new LinkedHashSet<>();
        Set<String> slowing = new LinkedHashSet<>();
        out.println("The broker at " + broker + ":");
        BrokerDiagnosis.run(broker, run, branches, finding -> {
            if (finding.effect() != Effect.NONE) {
                (finding.effect() == Effect.STOPS ? stopping : slowing).add(finding.subject());
            }
            String verdict = switch (finding.effect()) {
                case NONE -> "ok";
                case SLOWS -> "slow";
                case STOPS -> "fails";
            };
            out.printf("  %-11s  %-5s  %s%n", finding.subject(), verdict, finding.text());
            out.flush();
        });
        if (!stopping.isEmpty()) {
            out.println("v2x run would fail here. See: " + String.join(", ", stopping) + ".");
        } else if (!slowing.isEmpty()) {
            out.println("A run would work here, but slowly. See: " + String.join(", ", slowing) + ".");
        } else {
            out.println("Nothing was found that would stop or slow a run.");
        }
        return stopping.isEmpty();
    }
}
