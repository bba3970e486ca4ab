package v2x.results.metrics;

import java.util.Collection;

/**
 * Which of a run's costly results are computed. Those that are not stay zero or null in its summary.
 *
 * @param links the summary's {@code messages} and {@code radio}
 * @param traffic its {@code traffic} and {@code arrivals}, which include fuel and emissions
 */
public record RunOutputs(boolean digest, boolean links, boolean traffic) {
    public static final String DIGEST = "digest";
    public static final RunOutputs ALL = new RunOutputs(true, true, true);

    /** The least that gives these, which are {@link #DIGEST} or dotted paths in summary.json. */
    public static RunOutputs giving(Collection<String> names) {
        return new RunOutputs(
                names.contains(DIGEST),
                names.stream().anyMatch(RunOutputs::ofLinks),
                names.stream().anyMatch(RunOutputs::ofTraffic));
    }

    /** Whether the number at this path is computed. */
    public boolean gives(String name) {
        return (links || !ofLinks(name)) && (traffic || !ofTraffic(name));
    }

    private static boolean ofLinks(String name) {
        return name.startsWith("messages.") || name.startsWith("radio.");
    }

    private static boolean ofTraffic(String name) {
        return name.startsWith("traffic.") || name.equals("arrivals");
    }
}
