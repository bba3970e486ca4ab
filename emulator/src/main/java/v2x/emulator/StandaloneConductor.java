package v2x.emulator;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.commons.lang3.StringUtils;
import v2x.mqtt.BrokerChecks;
import v2x.mqtt.NagleProbe;
import v2x.mqtt.StrayWatcher;
import v2x.mqtt.TopicBranch;
import v2x.network.protocol.Ending;
import v2x.protocol.EmuMessage;
import v2x.protocol.conductor.Conductor;
import v2x.protocol.conductor.ProgressListener;
import v2x.protocol.conductor.RunPlan;
import v2x.protocol.transport.Envelope;
import v2x.world.sumo.traci.SumoSettings;

/** A conductor whose hosts and monitor are started by hand or by a container engine. */
public final class StandaloneConductor extends StandaloneProcess {
    private final RunPlan plan;
    private final SumoSettings sumo;
    private final Map<String, LogTail> tailByProcess = new HashMap<>();

    private record LogTail(long piece, String text) {
        /** A piece that is repeated adds nothing. */
        LogTail then(LogTail next) {
            return next.piece <= piece
                    ? this
                    : new LogTail(next.piece, StringUtils.right(text + next.text, LogFolder.TAIL_BYTES));
        }
    }

    public StandaloneConductor(RunPlan plan, BrokerSettings settings, SumoSettings sumo, Consumer<String> console) {
        super(settings, CONDUCTOR, "conductor", console);
        this.plan = plan;
        this.sumo = sumo.interruptedBy(loop::stopping);
    }

    public Ending perform(ProgressListener listener) {
        try (var transport = connect();
                var world = GroundTruths.start(plan.scenario(), sumo)) {
            BrokerChecks.requireTopics(transport, TopicBranch.emulationAnd(List.of()));
            Optional<String> slowBroker = plan.pace().realtime() ? Optional.empty() : NagleProbe.warning(transport);
            BrokerChecks.requireNoConductor(transport, settings.run());
            if (!transport.broker().limits().keepsDots()) {
                // The controllers' topics were printed before this was known.
                say("this broker does not keep dots in topics, so each is written as %2E");
            }
            var conductorLog = new ConductorLog(listener, this::log, console, this::lastLines);
            slowBroker.ifPresent(conductorLog::warn);
            BrokerChecks.packetWarning(transport).ifPresent(conductorLog::warn);
            var conductor = new Conductor(transport, plan, world, conductorLog);
            try (var unused =
                    StrayWatcher.start(transport.broker(), settings.run(), conductor.watchStrays(), this::log)) {
                run(transport, conductor, this::keepLogTail);
            }
            return conductorLog.conclude(conductor.ending());
        }
    }

    /** Logs are for the monitor, but their ends explain a failure. */
    private boolean keepLogTail(Envelope envelope) {
        if (!(envelope.body() instanceof EmuMessage.Log log)
                || !envelope.topic().startsWith("emu/from/")) {
            return false;
        }
        tailByProcess.merge(EmuMessage.senderOf(envelope.topic()), new LogTail(log.piece(), log.text()), LogTail::then);
        return true;
    }

    private String lastLines(String process) {
        LogTail tail = tailByProcess.get(process);
        return tail == null ? "" : LogFolder.lastLines("the log of " + process, tail.text());
    }
}
