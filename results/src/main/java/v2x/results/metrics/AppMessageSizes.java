package v2x.results.metrics;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import v2x.core.frame.Reception;
import v2x.core.frame.SentMessage;
import v2x.core.message.Topics;

/** The true sizes of what applications send on the direct link. Only the sender reports them. */
final class AppMessageSizes {
    /** By sender, then by the number of the first message in a row of one size. */
    private final Map<String, NavigableMap<Long, Integer>> bytesBySender = new HashMap<>();

    void add(String sender, List<SentMessage> sent) {
        for (SentMessage message : sent) {
            if (message.ownBytes() > 0 && Topics.networkOf(message.topic()) == null) {
                var bytesBySeq = bytesBySender.computeIfAbsent(sender, unused -> new TreeMap<>());
                if (bytesBySeq.isEmpty() || bytesBySeq.lastEntry().getValue() != message.ownBytes()) {
                    bytesBySeq.put(message.seq(), message.ownBytes());
                }
            }
        }
    }

    int bytesOf(Reception message) {
        return requireNonNull(bytesBySender.get(message.sender()))
                .floorEntry(message.seq())
                .getValue();
    }
}
