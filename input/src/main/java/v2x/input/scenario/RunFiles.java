package v2x.input.scenario;

import java.util.List;

/** The names in a run's folder. */
public final class RunFiles {
    public static final String SCENARIO = "scenario.yaml";
    public static final String SUMMARY = "summary.json";
    public static final String TRAJECTORIES = "trajectories.csv";
    public static final String SNAPSHOTS = "snapshots.csv";
    public static final String TRIPS = "trips.csv";
    public static final String LINKS = "links.csv";
    public static final String MESSAGES = "messages.csv";
    public static final String MESSAGES_SENT = "messages_sent.csv";
    public static final String LINK_SPANS = "link_spans.csv";
    public static final String BUSY_RATIO = "busy_ratio.csv";
    public static final String APP_MESSAGES = "app_messages.jsonl";
    public static final String MODES = "modes.csv";
    public static final String HANDOVERS = "handovers.csv";
    public static final String LOG = "log.csv";
    public static final String CONTROLLERS = "controllers.json";
    public static final String IMAGES = "images.json";
    public static final String REQUIREMENTS = "requirements.json";
    public static final String REPORT = "report.html";
    public static final String LOGS = "logs";
    /** Marks the folder of a sweep, which no run may use. */
    public static final String SWEEP = "sweep.json";
    /** Marks the folder of {@code v2x risk}. */
    public static final String RISK = "risk-study.json";

    public static final List<String> ALL = List.of(
            SCENARIO,
            SUMMARY,
            TRAJECTORIES,
            SNAPSHOTS,
            TRIPS,
            LINKS,
            MESSAGES,
            MESSAGES_SENT,
            LINK_SPANS,
            BUSY_RATIO,
            APP_MESSAGES,
            MODES,
            HANDOVERS,
            LOG,
            CONTROLLERS,
            IMAGES,
            REQUIREMENTS,
            REPORT,
            LOGS);

    private RunFiles() {}
}
