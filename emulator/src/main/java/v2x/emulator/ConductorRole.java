package v2x.emulator;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import v2x.network.mqtt.Admission;
import v2x.network.mqtt.StallProbe;
import v2x.network.protocol.Emu;
import v2x.network.protocol.Ending;
import v2x.network.transport.Envelope;
import v2x.world.conductor.Audience;
import v2x.world.conductor.Conductor;
import v2x.world.conductor.Plan;

/** A conductor whose hosts and monitor somebody else starts. */
public final class ConductorRole {
    private final Plan plan;
    private final Venue venue;
    private final Role role;
    private final Consumer<String> console;
    private final Map<String, Tail> tailByProcess = new HashMap<>();

    private record Tail(long piece, String text) {}

    public ConductorRole(Plan plan, Venue venue, Consumer<String> console) {
        this.plan = plan;
        this.venue = venue;
        this.console = console;
        role = new Role(venue, Role.CONDUCTOR, "conductor", console);
    }

    public Ending perform(Audience audience) {
        try (var transport = role.connect()) {
            Admission.requireEcho(transport, venue.run(), Emu.TO_ALL);
            Admission.requireNoConductor(transport, venue.run());
            var narrator = new Narrator(audience, role::log, console, this::lastLines);
            if (!plan.pace().realtime()) {
                StallProbe.warning(transport).ifPresent(narrator::warn);
            }
            var conductor = new Conductor(transport, plan, narrator);
            role.play(transport, conductor, this::overhear);
            return narrator.conclude(conductor.ending());
        }
    }

    /** Logs are for the monitor, but their ends explain a failure. */
    private boolean overhear(Envelope envelope) {
        if (!(envelope.body() instanceof Emu.Log log) || !envelope.topic().startsWith("emu/from/")) {
            return false;
        }
        tailByProcess.merge(Emu.senderOf(envelope.topic()), new Tail(log.piece(), log.text()), (old, next) -> {
            String text = old.text() + next.text();
            return next.piece() <= old.piece()
                    ? old
                    : new Tail(next.piece(), text.substring(Math.max(0, text.length() - Logs.TAIL_BYTES)));
        });
        return true;
    }

    private String lastLines(String process) {
        Tail tail = tailByProcess.get(process);
        return tail == null ? "" : Logs.lastLines("the log of " + process, tail.text());
    }

    /** Any thread may call this. */
    public void interrupt() {
        role.interrupt();
    }
}
