package v2x.mqtt.process;

import static java.util.Objects.requireNonNull;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.function.BiConsumer;
import v2x.mqtt.BrokerAddress;
import v2x.mqtt.BrokerLimits;
import v2x.mqtt.TlsFiles;
import v2x.protocol.HostClaim;

/**
 * What a launched host or monitor is told on its command line. Values are URL-encoded, so any locale passes them.
 *
 * @param provesTopics whether the broker is somebody else's, and so may refuse topics
 */
public record ChildArguments(
        BrokerAddress broker, String run, long startTimeoutMs, HostClaim claim, String folder, boolean provesTopics) {
    public ChildArguments(BrokerAddress broker, String run, long startTimeoutMs, HostClaim claim, String folder) {
        this(broker, run, startTimeoutMs, claim, folder, false);
    }

    public List<String> arguments() {
        var arguments = new ArrayList<String>();
        BiConsumer<String, Object> add = (name, value) ->
                arguments.addAll(List.of(name, URLEncoder.encode(value.toString(), StandardCharsets.UTF_8)));
        claim.ids().forEach(id -> add.accept("--id", id));
        if (claim.shares() > 0) {
            add.accept("--share", claim.share());
            add.accept("--of", claim.shares());
        }
        add.accept("--run", run);
        arguments.addAll(List.of("--broker", broker.toString()));
        add.accept("--start-timeout-ms", startTimeoutMs);
        broker.files().byFlag().forEach(add);
        if (!broker.limits().equals(BrokerLimits.NONE)) {
            add.accept("--keeps-dots", broker.limits().keepsDots());
            add.accept("--packet-bytes", broker.limits().packetBytes());
            add.accept("--larger-refused", broker.limits().largerRefused());
        }
        if (!folder.isEmpty()) {
            add.accept("--out", folder);
        }
        if (provesTopics) {
            add.accept("--proves-topics", true);
        }
        return arguments;
    }

    public static ChildArguments parse(String[] arguments) {
        var values = new HashMap<String, String>();
        var ids = new ArrayList<String>();
        for (int i = 0; i + 1 < arguments.length; i += 2) {
            String value = URLDecoder.decode(arguments[i + 1], StandardCharsets.UTF_8);
            values.put(arguments[i], value);
            if (arguments[i].equals("--id")) {
                ids.add(value);
            }
        }
        TlsFiles files = TlsFiles.ofFlags(flag -> values.containsKey(flag) ? Path.of(values.get(flag)) : null);
        BrokerLimits limits = values.containsKey("--packet-bytes")
                ? new BrokerLimits(
                        Boolean.parseBoolean(values.get("--keeps-dots")),
                        Integer.parseInt(values.get("--packet-bytes")),
                        Boolean.parseBoolean(values.get("--larger-refused")))
                : BrokerLimits.NONE;
        return new ChildArguments(
                BrokerAddress.parse(values.getOrDefault("--broker", ""), files, System.getenv())
                        .with(limits),
                requireNonNull(values.get("--run")),
                Long.parseLong(requireNonNull(values.get("--start-timeout-ms"))),
                new HostClaim(
                        ids,
                        Integer.parseInt(values.getOrDefault("--share", "0")),
                        Integer.parseInt(values.getOrDefault("--of", "0"))),
                values.getOrDefault("--out", ""),
                values.containsKey("--proves-topics"));
    }
}
