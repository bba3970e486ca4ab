package v2x.emulator.deploy;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import v2x.mqtt.BrokerAddress;

/**
 * A broker's client certificate and key, as containers find them. Their content enters no file that v2x writes.
 *
 * @param prefix {@code cam-} for the CAMs' broker, and else empty
 * @param byName this machine's files, as {@code cert} and {@code key} if it has them
 */
record ClientFiles(String prefix, Map<String, Path> byName) {
    static ClientFiles of(String prefix, @Nullable BrokerAddress broker) {
        var byName = new LinkedHashMap<String, Path>();
        if (broker != null) {
            byName.computeIfAbsent("cert", unused -> broker.files().certificate());
            byName.computeIfAbsent("key", unused -> broker.files().key());
        }
        return new ClientFiles(prefix, byName);
    }

    /** The name of the Kubernetes Secret that holds them. */
    String secret() {
        return "v2x-" + prefix + "client";
    }

    String folder() {
        return "/etc/" + secret();
    }

    String inContainer(String name) {
        return folder() + "/" + name;
    }

    /** The file that holds the key, in a container. */
    Optional<String> keyInContainer() {
        return byName.keySet().stream().reduce((cert, key) -> key).map(this::inContainer);
    }

    List<String> flags() {
        return byName.keySet().stream()
                .map(name -> "--" + prefix + name + "-file=" + inContainer(name))
                .toList();
    }

    /** Adds the variables that a controller reads. */
    void export(Map<String, String> settings) {
        byName.keySet()
                .forEach(name -> settings.put("V2X_" + name.toUpperCase(Locale.ROOT) + "_FILE", inContainer(name)));
    }
}
