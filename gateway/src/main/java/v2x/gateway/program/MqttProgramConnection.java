package v2x.gateway.program;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import v2x.core.external.Command;
import v2x.core.external.Observation;
import v2x.core.message.Topics;
import v2x.mqtt.BrokerLimits;
import v2x.mqtt.MqttTransport;
import v2x.network.transport.RunFailure;
import v2x.protocol.EmuMessage;
import v2x.protocol.RetryTimer;
import v2x.protocol.transport.Envelope;

/** Controllers that somebody else starts. An observation is repeated until its command comes, so they may come late. */
final class MqttProgramConnection implements ProgramConnection, AutoCloseable {
    private final MqttTransport transport;
    private final String prefix;
    private final Map<String, Observation> askedByCommandTopic = new LinkedHashMap<>();
    private final Map<String, Long> askedAtMsByNode = new HashMap<>();
    private final Set<String> served = new HashSet<>();
    private final RetryTimer retry = new RetryTimer();

    /** It has a connection to itself, because its host reads no other while it waits. */
    MqttProgramConnection(MqttTransport transport, String run) {
        prefix = "v2x/" + run + "/";
        this.transport = transport;
    }

    @Override
    public void ask(List<Observation> observations) {
        if (askedByCommandTopic.isEmpty()) {
            retry.reset(nowMs());
        }
        observations.forEach(each -> askedByCommandTopic.put(Topics.command(each.vehicle()), each));
        observations.forEach(each -> askedAtMsByNode.put(each.vehicle(), nowMs()));
        transport.subscribe(observations.stream()
                .map(Observation::vehicle)
                .filter(served::add)
                .map(Topics::command)
                .toList());
        observations.forEach(this::publish);
        transport.flush();
    }

    private void publish(Observation observation) {
        transport.queue(prefix + Topics.observation(observation.vehicle()), ProgramJson.write(observation));
    }

    private static long nowMs() {
        return System.nanoTime() / 1_000_000;
    }

    @Override
    public @Nullable Answer next(long waitMicros) throws InterruptedException {
        if (retry.due(nowMs())) {
            askedByCommandTopic.values().forEach(this::publish);
        }
        Envelope envelope = transport.poll(waitMicros);
        Observation question = envelope == null ? null : askedByCommandTopic.get(envelope.topic());
        if (envelope == null || question == null || !(envelope.body() instanceof byte[] bytes)) {
            return null;
        }
        try {
            Command command = ProgramJson.read(bytes);
            if (command.round() == null) {
                throw new IllegalArgumentException("over MQTT a command must repeat the observation's round");
            }
            if (command.vehicle() != null && !command.vehicle().equals(question.vehicle())) {
                throw new IllegalArgumentException("that topic belongs to " + question.vehicle());
            }
            if (command.round() != question.round()) {
                return null; // the answer to a repeat
            }
            askedByCommandTopic.remove(envelope.topic());
            askedAtMsByNode.remove(question.vehicle());
            return new Answer(question, command);
        } catch (IllegalArgumentException e) {
            throw failure(question, ProgramJson.refusal(bytes, e));
        }
    }

    @Override
    public @Nullable Observation unanswered() {
        return askedByCommandTopic.values().stream().findFirst().orElse(null);
    }

    /** The nodes whose answers are so late that their controllers may have died. */
    List<String> overdue() {
        long latestMs = nowMs() - EmuMessage.Unanswered.AFTER_S * 1000L;
        return askedAtMsByNode.entrySet().stream()
                .filter(asked -> asked.getValue() <= latestMs)
                .map(Map.Entry::getKey)
                .sorted()
                .toList();
    }

    @Override
    public String advice() {
        BrokerLimits limits = transport.broker().limits();
        return "Check that it runs, with this broker and run name, and that its command repeats the round"
                + (limits.largerRefused() ? ". The broker also " + limits.describePackets() : "");
    }

    @Override
    public RunFailure failure(Observation about, String did) {
        return new RunFailure(ProgramRouter.describeFault(about, "over MQTT", did));
    }

    /** Tells the controllers that they may leave. */
    @Override
    public void close() {
        served.forEach(id -> transport.queue(prefix + Topics.end(id), new byte[] {'{', '}'}));
        transport.close();
    }
}
