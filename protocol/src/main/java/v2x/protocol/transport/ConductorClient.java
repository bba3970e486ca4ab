package v2x.protocol.transport;

import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import v2x.core.message.Packet;
import v2x.input.config.ConfigEncoder;
import v2x.network.protocol.Status;
import v2x.protocol.EmuMessage;
import v2x.protocol.HostClaim;
import v2x.protocol.InstanceIds;
import v2x.protocol.Version;

/** What a host and the monitor have in common: greeting the conductor, heartbeats, and leaving when it does. */
public abstract class ConductorClient implements Participant {
    public static final long HEARTBEAT_MS = 1000;
    private static final long HELLO_MS = 500;

    protected final Transport transport;
    private final String name;
    private final EmuSender uplink;
    private final EmuMessage.Hello hello;
    private long timeoutMs;
    private long heardAtMs;
    private long beatAtMs;
    private long junk;
    private long junkReported;
    private boolean welcomed;
    private EmuMessage.@Nullable End end;

    protected ConductorClient(Transport transport, String name, HostClaim claim, long startTimeoutMs) {
        this.transport = transport;
        this.name = name;
        uplink = new EmuSender(transport, EmuMessage.from(name));
        hello = new EmuMessage.Hello(
                InstanceIds.fresh(),
                Version.WITH_PROTOCOL,
                ProcessHandle.current().pid(),
                claim);
        timeoutMs = startTimeoutMs;
    }

    protected abstract void onEmu(EmuMessage message, long nowMs);

    protected void onPacket(Envelope envelope, Packet packet, long nowMs) {
        countJunk(1);
    }

    protected void onWait(long nowMs) {}

    /** Called once, however the run ends. */
    protected void onEnd(EmuMessage.End how) {}

    @Override
    public final void start(long nowMs) {
        transport.subscribe(List.of(EmuMessage.to(name) + "+", EmuMessage.TO_ALL + "+"));
        heardAtMs = nowMs;
        beatAtMs = nowMs;
        tell(hello);
    }

    @Override
    public final void onMessage(Envelope envelope, long nowMs) {
        if (envelope.body() instanceof Packet packet) {
            onPacket(envelope, packet, nowMs);
        } else if (envelope.body() instanceof EmuMessage.Refuse refusal) {
            if (refusal.instance().equals(hello.instance())) {
                leave(new EmuMessage.End(Status.FAILED, refusal.cause()));
            }
        } else if (envelope.body() instanceof EmuMessage.End how) {
            // A process that comes as one run finishes waits for the next.
            if (welcomed || how.status() != Status.FINISHED) {
                tell(new EmuMessage.Bye());
                leave(how);
            }
        } else if (envelope.body() instanceof EmuMessage message) {
            heardAtMs = nowMs;
            onEmu(message, nowMs);
        } else {
            countJunk(1);
        }
    }

    @Override
    public final void onTime(long nowMs) {
        if (nowMs - heardAtMs > timeoutMs) {
            stop(
                    Status.FAILED,
                    transport.outage().orElse("the conductor " + (welcomed ? "has been silent" : "has not answered"))
                            + " for " + ConfigEncoder.format(Duration.ofMillis(timeoutMs)) + ".");
            return;
        }
        if (nowMs - beatAtMs >= (welcomed ? HEARTBEAT_MS : HELLO_MS) || junk != junkReported) {
            beatAtMs = nowMs;
            junkReported = junk;
            tell(welcomed ? new EmuMessage.Heartbeat(junk) : hello);
        }
        onWait(nowMs);
    }

    @Override
    public final void stop(Status status, String cause) {
        if (end == null && welcomed) {
            tell(new EmuMessage.Failure(cause));
        }
        leave(new EmuMessage.End(status, cause));
    }

    @Override
    public final EmuMessage.@Nullable End end() {
        return end;
    }

    /** Whether a message of the conductor is meant for this very process, which then stops greeting. */
    public final boolean welcomedAs(String instance) {
        if (welcomed && !instance.equals(hello.instance())) {
            // Its own conductor was killed, and it must not answer the steps of the next.
            leave(new EmuMessage.End(Status.FAILED, "a new conductor has given its place to another process."));
        }
        welcomed |= instance.equals(hello.instance());
        return instance.equals(hello.instance());
    }

    /** Once the run is under way, silence means trouble sooner. */
    protected final void setConductorTimeoutMs(long ms) {
        timeoutMs = ms;
    }

    protected final void tell(EmuMessage message) {
        uplink.send(message);
    }

    protected final void countJunk(long messages) {
        junk += messages;
    }

    private void leave(EmuMessage.End how) {
        if (end == null) {
            end = how;
            onEnd(how);
        }
    }
}
