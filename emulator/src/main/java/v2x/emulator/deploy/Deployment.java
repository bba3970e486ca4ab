package v2x.emulator.deploy;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import v2x.core.InputException;
import v2x.emulator.HostPlacement;
import v2x.mqtt.BrokerAddress;

/**
 * One machine's share of a run, in containers. The first part has the conductor and the monitor.
 *
 * @param hosts the hosts of the whole run, of which this part takes its share
 * @param broker null if the run is to bring its own
 * @param image null if it is to be built from {@code home}
 * @param home the folder that holds the Dockerfile and broker-config/
 * @param flags for every role
 * @param conductorFlags for the conductor, beside those that name the scenario
 */
public record Deployment(
        String run,
        List<HostPlacement> hosts,
        int part,
        int parts,
        @Nullable BrokerAddress broker,
        @Nullable String image,
        Path home,
        List<String> flags,
        List<String> conductorFlags,
        List<String> monitorFlags) {

    static final String HEALTH_FILE = "/tmp/connected";
    static final String CA_FILE = "/etc/v2x/ca.pem";
    static final String BROKER_CONFIG = "broker-config/mosquitto.conf";

    /** Leaves room for a run's name and a role within the 63 characters of a DNS label. */
    private static final int LONGEST_LABEL = 24;

    /** A container that runs nodes. */
    record Service(String name, List<String> command) {}

    boolean leads() {
        return part == 1;
    }

    @Nullable
    Path caFile() {
        return broker == null ? null : broker.caFile();
    }

    /** This part's hosts, with names that are valid and distinct in both Compose and Kubernetes. */
    List<Service> services() {
        var taken = new HashSet<String>();
        var all = new ArrayList<Service>();
        for (HostPlacement host : hosts) {
            String stem = label(host.role() + "-" + host.name());
            String name = stem;
            for (int n = 2; !taken.add(name); n++) {
                name = stem + "-" + n;
            }
            String nodes = host.claim().hasShare()
                    ? "--share=" + host.claim().share() + "/" + host.claim().shares()
                    : "--id=" + host.name();
            all.add(new Service(name, List.of("node", nodes)));
        }
        return all.subList((part - 1) * all.size() / parts, part * all.size() / parts);
    }

    /** A role's whole command line. {@code ownBroker} is the host name of the broker that the run would bring. */
    List<String> command(List<String> role, String ownBroker) {
        var command = new ArrayList<>(role);
        command.add("--broker=" + (broker == null ? "mqtt://" + ownBroker : broker));
        command.add("--run=" + run);
        if (caFile() != null) {
            command.add("--ca-file=" + CA_FILE);
        }
        command.addAll(flags);
        command.add("--health-file=" + HEALTH_FILE);
        return command;
    }

    /** One of the files that come with v2x. {@code fix} says how to do without. */
    Path shipped(String name, String fix) {
        if (!Files.exists(home.resolve(name))) {
            throw new InputException("this copy of v2x has no " + home.resolve(name) + ". " + fix);
        }
        return home.resolve(name);
    }

    /** Any text as a short name in lower-case ASCII. */
    public static String label(String text) {
        String plain =
                text.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-").replaceFirst("^-", "");
        plain = plain.substring(0, Math.min(LONGEST_LABEL, plain.length())).replaceFirst("-$", "");
        return plain.isEmpty() ? "run" : plain;
    }

    /** A YAML string. Both Compose and Kubernetes would expand a single dollar sign. */
    static String quoted(String text) {
        return '"' + new String(JsonStringEncoder.getInstance().quoteAsString(text.replace("$", "$$"))) + '"';
    }

    static String quoted(List<String> words) {
        return words.stream().map(Deployment::quoted).collect(Collectors.joining(", ", "[", "]"));
    }

    static <T> List<T> joined(List<T> first, List<T> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
