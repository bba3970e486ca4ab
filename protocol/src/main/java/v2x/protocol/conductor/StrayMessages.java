package v2x.protocol.conductor;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import v2x.core.message.Packet;
import v2x.core.message.Topics;
import v2x.core.scenario.NodeSpec;
import v2x.core.scenario.RsuSpec;
import v2x.core.scenario.Scenario;

/**
 * Counts the junk under a run that no process subscribes to, and that none could therefore count. One thread may show it
 * messages while the conductor takes the count.
 */
public final class StrayMessages {
    /** Match no topic that a run itself uses, so they cost a broker nothing. No topic matches two. */
    public static final List<String> FOREIGN_FILTERS = List.of("+", "+/+", "vehicle/+/+/+", "rsu/+/+/+", "+/+/+/+/+/+");

    /** Beyond so many between two counts, a topic is stray without a further look. */
    private static final int MOST_UNJUDGED_TOPICS = 100_000;

    /** What every process hears or the conductor does, the checks of a broker, and answers to those who are not in the run. */
    private static final Pattern EMU_COUNTED_OR_HARMLESS =
            Pattern.compile("emu/((all|from/[^/]*)/[^/]*" + "|all/candidate/hello|to/[^/]*/(refuse|logged))");

    private static final Pattern CONTROLLER = Pattern.compile("controller/([^/]+)/(observation|command|end)");
    private static final Pattern RADIO = Pattern.compile(
            "(?:heard/(?<tap>[^/]+)/)?(?<role>vehicle|rsu)/(?<sender>[^/]+)(?:/via/[^/]+)?(?:/to/(?<to>[^/]+))?/[^/]+");

    private final Scenario scenario;
    private final List<String> taps;
    private final Map<String, Long> unjudged = new HashMap<>();
    private final Set<String> ids;
    private final Set<String> rsus;
    private long stray;

    public StrayMessages(Scenario scenario, List<String> taps) {
        this.scenario = scenario;
        this.taps = taps;
        ids = scenario.nodes().stream().map(NodeSpec::id).collect(Collectors.toSet());
        rsus = scenario.rsus().stream().map(RsuSpec::id).collect(Collectors.toSet());
    }

    /** How many nodes the scenario lists. */
    public int listedNodes() {
        return ids.size();
    }

    /** Takes any message under the run. {@code body} decodes it, and gives null for bytes that are not what belongs there. */
    public synchronized void see(String topic, Supplier<@Nullable Object> body) {
        if (topic.startsWith("emu/")) {
            if (!EMU_COUNTED_OR_HARMLESS.matcher(topic).matches()) {
                leaveToListeners(topic);
            }
        } else if (topic.startsWith(Topics.CONTROLLER)) {
            Matcher levels = CONTROLLER.matcher(topic);
            stray += levels.matches() && isNode(levels.group(1)) ? 0 : 1;
        } else if (body.get() instanceof Packet packet) {
            stray += couldSend(topic, packet) ? 0 : 1;
        } else {
            leaveToListeners(topic);
        }
    }

    private void leaveToListeners(String topic) {
        if (unjudged.size() < MOST_UNJUDGED_TOPICS || unjudged.containsKey(topic)) {
            unjudged.merge(topic, 1L, Long::sum);
        } else {
            stray++;
        }
    }

    private boolean couldSend(String topic, Packet packet) {
        Matcher levels = RADIO.matcher(topic);
        return levels.matches()
                && packet.sender().equals(levels.group("sender"))
                && isNode(packet.sender())
                && rsus.contains(packet.sender()) == levels.group("role").equals("rsu")
                && (levels.group("to") == null || isNode(levels.group("to")))
                && (levels.group("tap") == null || taps.contains(levels.group("tap")));
    }

    private boolean isNode(String id) {
        return ids.contains(id) || scenario.expects(id);
    }

    /** The count since the last call. It leaves out the topics that a process {@code listensTo}, which judges them itself. */
    public synchronized long take(Predicate<String> listensTo) {
        unjudged.forEach((topic, count) -> stray += listensTo.test(topic) ? 0 : count);
        unjudged.clear();
        long taken = stray;
        stray = 0;
        return taken;
    }
}
