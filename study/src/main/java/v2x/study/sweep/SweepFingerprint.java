package v2x.study.sweep;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.util.Collections;
import java.util.HexFormat;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.apache.commons.codec.digest.DigestUtils;
import v2x.core.config.DataFile;
import v2x.core.scenario.Network;
import v2x.core.scenario.Scenario;
import v2x.core.scenario.SumoRoad;
import v2x.input.config.Draws;
import v2x.input.config.RecordKeys;
import v2x.input.scenario.SerializedScenario;
import v2x.input.sumo.SumoFiles;

/** A hash of all that decides a sweep's results, and the hash that release 0.1.0 gave the same command. */
final class SweepFingerprint {
    private final MessageDigest current = DigestUtils.getSha256Digest();
    private final MessageDigest released = DigestUtils.getSha256Digest();
    private final Set<byte[]> hashedFiles = Collections.newSetFromMap(new IdentityHashMap<>());

    /** The two hashes always differ, so only a folder that the release began can hold the released one. */
    record Hashes(String current, String released) {
        boolean include(String fingerprint) {
            return fingerprint.equals(current) || fingerprint.equals(released);
        }
    }

    SweepFingerprint(List<?> plan) {
        current.update("with network.limit".getBytes(UTF_8));
        addToBoth(plan.toString().getBytes(UTF_8));
    }

    /** Adds a point's scenario, and returns a hash of its keys alone. */
    int add(Scenario shown, Draws draws) {
        Scenario scenario = shown.view() == null ? shown : RecordKeys.with(shown, "view", null); // it decides no result
        SerializedScenario serialized = SerializedScenario.of(scenario);
        String document = serialized.document().toString();
        current.update(document.getBytes(UTF_8));
        Network network = scenario.network();
        // A netem line sets the limit and the queue alike, and in the release it set only the queue.
        if (Objects.equals(network.limit(), network.queue())) {
            Scenario unlimited = RecordKeys.with(scenario, "network", RecordKeys.with(network, "limit", null));
            released.update(
                    SerializedScenario.of(unlimited).document().toString().getBytes(UTF_8));
        } else {
            released.update(document.getBytes(UTF_8));
        }
        if (scenario.road() instanceof SumoRoad road) {
            addUnpacked(road.config());
        }
        serialized.files().values().stream().filter(hashedFiles::add).forEach(this::addToBoth);
        draws.distributions().forEach(distribution -> addToBoth(distribution.getBytes(UTF_8)));

        draws.files().stream().map(DataFile::bytes).filter(hashedFiles::add).forEach(this::addToBoth);
        return Objects.hash(document, draws.distributions());
    }

    /** In place of the zip's own bytes, which depend on the JDK's zlib. */
    private void addUnpacked(DataFile zip) {
        if (hashedFiles.add(zip.bytes())) {
            SumoFiles.of(zip).contents().forEach((name, content) -> {
                addToBoth((name + "\0" + content.length + "\0").getBytes(UTF_8));
                addToBoth(content);
            });
        }
    }

    private void addToBoth(byte[] bytes) {
        current.update(bytes);
        released.update(bytes);
    }

    Hashes finish() {
        return new Hashes(
                HexFormat.of().formatHex(current.digest()), HexFormat.of().formatHex(released.digest()));
    }
}
