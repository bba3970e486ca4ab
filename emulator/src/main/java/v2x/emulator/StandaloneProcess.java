package v2x.emulator;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.jspecify.annotations.Nullable;
import v2x.input.config.ConfigEncoder;
import v2x.mqtt.BrokerChecks;
import v2x.mqtt.EventLoop;
import v2x.mqtt.MqttTransport;
import v2x.mqtt.TopicBranch;
import v2x.network.protocol.Status;
import v2x.network.transport.RunFailure;
import v2x.protocol.EmuMessage;
import v2x.protocol.Version;
import v2x.protocol.transport.Envelope;
import v2x.protocol.transport.Participant;
import v2x.protocol.transport.Transport;
import v2x.results.files.SafeFiles;

/** What every process that is started by hand does: wait for the broker, show its health, and send its log. */
public abstract class StandaloneProcess {
    /** The conductor's name in the topics of its log. */
    static final String CONDUCTOR = "@conductor";

    final BrokerSettings settings;
    private final String name;
    private final String title;
    final Consumer<String> console;
    final LogForwarder log;
    final EventLoop loop = new EventLoop();
    private @Nullable MqttTransport connection;
    private boolean waitAnnounced;

    /** {@code name} is the process's level in topics, and {@code title} the name of its log. */
    StandaloneProcess(BrokerSettings settings, String name, String title, Consumer<String> console) {
        this.settings = settings;
        this.name = name;
        this.title = title;
        this.console = console;
        log = new LogForwarder(title, piece -> requireNonNull(connection).send(EmuMessage.from(name), piece));
    }

    void log(String line) {
        log.add(LogFolder.stamped(line));
    }

    /** Logs a line and shows it too. */
    void say(String line) {
        log(line);
        console.accept(line);
    }

    /** Ends it early, in good order. Any thread may call this. */
    public void interrupt() {
        loop.stop(Status.INTERRUPTED, RunLauncher.INTERRUPTED);
    }

    MqttTransport connect() {
        log(title + " is process " + ProcessHandle.current().pid() + ", v2x " + Version.CURRENT);
        MqttTransport transport = reachBroker();
        try {
            BrokerChecks.adapt(transport, List.of(TopicBranch.from(name)));
            say("connected to " + settings.broker() + " for the run " + settings.run());
            return transport;
        } catch (RunFailure e) {
            transport.close();
            throw e;
        }
    }

    /** The broker may come later, but a mistyped address should show at once. */
    private MqttTransport reachBroker() {
        long giveUpNanos = System.nanoTime() + settings.startTimeout().toNanos();
        try {
            return MqttTransport.connect(settings.broker(), settings.run(), name, () -> false);
        } catch (RunFailure first) {
            return MqttTransport.connect(settings.broker(), settings.run(), name, () -> {
                if (!waitAnnounced) {
                    waitAnnounced = true;
                    say(first.getMessage() + " Trying again for " + ConfigEncoder.format(settings.startTimeout())
                            + ".");
                }
                return !loop.stopping() && System.nanoTime() < giveUpNanos;
            });
        }
    }

    /** Runs a participant to its end. {@code intercept} sees each message first, and says whether it has dealt with it. */
    EmuMessage.End run(MqttTransport transport, Participant participant, Predicate<Envelope> intercept) {
        connection = transport;
        var logged = new LoggedParticipant(transport, participant, intercept);
        try {
            EmuMessage.End end = loop.run(transport, logged, problem -> log(ExceptionUtils.getStackTrace(problem)));
            log(end.status().word() + (end.cause() == null ? "" : ": " + end.cause()));
            log.sendRest(0);
            return end;
        } finally {
            showHealth(false);
        }
    }

    private void showHealth(boolean connected) {
        Path file = settings.healthFile();
        try {
            if (file != null && connected) {
                Files.writeString(file, "");
            } else if (file != null) {
                Files.deleteIfExists(file);
            }
        } catch (IOException e) {
            say("cannot write --health-file " + file + ": " + SafeFiles.reason(e) + ".");
        }
    }

    /** Adds the forwarding of the log, and the health file, to a participant. */
    private final class LoggedParticipant implements Participant {
        final Transport transport;
        final Participant participant;
        final Predicate<Envelope> intercept;
        boolean connected = true;
        long lastMs;

        LoggedParticipant(Transport transport, Participant participant, Predicate<Envelope> intercept) {
            this.transport = transport;
            this.participant = participant;
            this.intercept = intercept;
        }

        @Override
        public void start(long nowMs) {
            if (name.equals(CONDUCTOR)) {
                transport.subscribe(List.of(EmuMessage.to(name) + "+"));
            }
            participant.start(nowMs);
            showHealth(true);
        }

        @Override
        public void onMessage(Envelope envelope, long nowMs) {
            if (envelope.body() instanceof EmuMessage.Logged logged) {
                log.confirm(logged, nowMs);
            } else if (!intercept.test(envelope)) {
                participant.onMessage(envelope, nowMs);
            }
        }

        @Override
        public void onTime(long nowMs) {
            lastMs = nowMs;
            participant.onTime(nowMs);
            if (connected != transport.outage().isEmpty()) {
                connected = !connected;
                say(connected ? "connected again" : "lost the connection to the broker, and trying again");
                showHealth(connected);
            }
            log.sendNew(nowMs);
        }

        @Override
        public long untilDueNanos() {
            return participant.untilDueNanos();
        }

        /** The log goes first, so that the conductor has the last lines when it hears of the failure. */
        @Override
        public void stop(Status status, String cause) {
            log.sendRest(lastMs);
            participant.stop(status, cause);
        }

        @Override
        public EmuMessage.@Nullable End end() {
            return participant.end();
        }
    }
}
