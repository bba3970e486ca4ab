package v2x.emulator.deploy;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import v2x.core.InputException;
import v2x.emulator.HostPlacement;
import v2x.emulator.ImagesFile;
import v2x.mqtt.BrokerAddress;

/**
 * One machine's share of a run, in containers. The first part has the conductor and the monitor.
 *
 * @param hosts the hosts of the whole run, of which this part takes its share
 * @param broker null if the run is to bring its own
 * @param camBroker the broker of the CAMs, if they have one of their own
 * @param image null if it is to be built from {@code home}
 * @param sumoImage the conductor's own image, if it needs SUMO and {@code image} has none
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
        @Nullable BrokerAddress camBroker,
        @Nullable String image,
        boolean needsSumo,
        @Nullable String sumoImage,
        Path home,
        UserCode code,
        List<String> flags,
        List<String> conductorFlags,
        List<String> monitorFlags) {

    static final String HEALTH_FILE = "/tmp/connected";
    static final String CA_FILE = "/etc/v2x/ca.pem";
    static final String PLUGINS = "/plugins";
    static final String BUILT_IMAGE = "v2x:local";
    static final String BUILT_SUMO_IMAGE = "v2x:local-sumo";
    static final String BROKER_CONFIG = "broker-config/mosquitto.conf";

    /** Leaves room for a run's name and a role within the 63 characters of a DNS label. */
    private static final int LONGEST_LABEL = 24;

    private static final Pattern NOT_PLAIN_IN_YAML =
            Pattern.compile("[\\x7f-\\x9f\\x{2028}\\x{2029}\\x{feff}\\x{fffe}\\x{ffff}]");

    /** A container that runs nodes. */
    record Service(String name, List<String> command) {}

    boolean leads() {
        return part == 1;
    }

    @Nullable
    Path caFile() {
        return broker == null ? null : broker.caFile();
    }

    ClientFiles client() {
        return ClientFiles.of("", broker);
    }

    ClientFiles camClient() {
        return ClientFiles.of("cam-", camBroker);
    }

    /** This part's hosts, with names that are valid and distinct in both Compose and Kubernetes. */
    List<Service> services() {
        var taken = new HashSet<String>();
        var all = new ArrayList<Service>();
        for (HostPlacement host : hosts) {
            String name = freeName(host.role() + "-" + host.name(), taken);
            String nodes = host.claim().hasShare()
                    ? "--share=" + host.claim().share() + "/" + host.claim().shares()
                    : "--id=" + host.name();
            all.add(new Service(name, joined(List.of("node", nodes), code.nodeFlags())));
        }
        return all.subList((part - 1) * all.size() / parts, part * all.size() / parts);
    }

    /** The controllers' containers by their names. They all belong to the first part. */
    Map<String, UserContainer> controllerServices() {
        var taken = new HashSet<String>();
        var byName = new LinkedHashMap<String, UserContainer>();
        if (leads()) {
            code.containers().forEach(each -> byName.put(freeName("controller-" + each.nodes(), taken), each));
        }
        return byName;
    }

    /** The nodes that have an application's container, by the names of those. */
    Map<String, String> appServices() {
        var taken = new HashSet<String>();
        var byName = new LinkedHashMap<String, String>();
        if (leads()) {
            code.apps().imageByNode().keySet().forEach(node -> byName.put(freeName("app-" + node, taken), node));
        }
        return byName;
    }

    private static String freeName(String wanted, Set<String> taken) {
        String name = label(wanted);
        for (int n = 2; !taken.add(name); n++) {
            name = label(wanted) + "-" + n;
        }
        return name;
    }

    /** The variables by which a controller finds its run, but for the {@link #credentials}. */
    Map<String, String> settings(UserContainer container, String ownBroker) {
        var settings = new LinkedHashMap<String, String>();
        settings.put("V2X_BROKER", brokerUrl(ownBroker));
        settings.put("V2X_RUN", run);
        settings.put("V2X_VEHICLES", String.join(",", container.ids()));
        if (caFile() != null) {
            settings.put("V2X_CA_FILE", CA_FILE);
        }
        client().export(settings);
        return settings;
    }

    /** The names of the variables that let a process into the broker. Their values enter no file. */
    List<String> credentials() {
        List<String> login = broker == null ? List.of() : List.of(BrokerAddress.USERNAME, BrokerAddress.PASSWORD);
        return client().byName().isEmpty() ? login : joined(login, List.of(BrokerAddress.KEY_PASSWORD));
    }

    /** The files that the flags of the CAM gateway name, as typed, but for its {@link #camClient}. */
    List<Path> camFiles() {
        return Stream.ofNullable(camBroker == null ? null : camBroker.caFile()).toList();
    }

    /** The plugins, by their names in {@link #PLUGINS}. */
    Map<String, Path> pluginsByName() {
        var byName = new LinkedHashMap<String, Path>();
        code.plugins().forEach(jar -> byName.put((byName.size() + 1) + "-" + jar.getFileName(), jar));
        return byName;
    }

    /** The conductor's role. {@code scenario} is what names its scenario. */
    List<String> conductor(List<String> scenario) {
        return joined(
                joined(List.of("conduct"), scenario),
                joined(conductorFlags, camClient().flags()));
    }

    /** The monitor's role, which records the images that the user has named. */
    List<String> monitor() {
        var role = new ArrayList<>(joined(List.of("monitor"), monitorFlags));
        if (image != null
                || !code.containers().isEmpty()
                || !code.apps().imageByNode().isEmpty()) {
            role.add("--record-image=" + ImagesFile.V2X + "=" + Objects.requireNonNullElse(image, BUILT_IMAGE));
        }
        if (sumoImage != null) {
            role.add("--record-image=conductor=" + sumoImage);
        }
        code.containers().forEach(each -> role.add("--record-image=controller:" + each.nodes() + "=" + each.image()));
        code.apps().imageByNode().forEach((node, own) -> role.add("--record-image=app:" + node + "=" + own));
        return role;
    }

    private String brokerUrl(String ownBroker) {
        return broker == null ? "mqtt://" + ownBroker : broker.toString();
    }

    /** A role's whole command line. {@code ownBroker} is the host name of the broker that the run would bring. */
    List<String> command(List<String> role, String ownBroker) {
        var command = new ArrayList<>(role);
        command.add("--broker=" + brokerUrl(ownBroker));
        command.add("--run=" + run);
        if (caFile() != null) {
            command.add("--ca-file=" + CA_FILE);
        }
        command.addAll(client().flags());
        command.addAll(flags);
        pluginsByName().keySet().forEach(name -> command.add("--plugin=" + PLUGINS + "/" + name));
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

    /** A YAML string, for a place in which Compose or Kubernetes would expand a single dollar sign. */
    static String quoted(String text) {
        return literal(text.replace("$", "$$"));
    }

    /** A YAML string. It is JSON's, but YAML also takes some other characters for line breaks or refuses them. */
    static String literal(String text) {
        String json = new String(JsonStringEncoder.getInstance().quoteAsString(text));
        return '"'
                + NOT_PLAIN_IN_YAML
                        .matcher(json)
                        .replaceAll(
                                odd -> "\\\\u%04x".formatted((int) odd.group().charAt(0)))
                + '"';
    }

    /** A path of this machine as a whole path of Linux. */
    static String inContainer(Path path) {
        return path.toAbsolutePath()
                .normalize()
                .toString()
                .replace(File.separatorChar, '/')
                .replaceFirst("^[A-Za-z]:", "");
    }

    static String quoted(List<String> words) {
        return words.stream().map(Deployment::quoted).collect(Collectors.joining(", ", "[", "]"));
    }

    static <T> List<T> joined(List<T> first, List<T> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
