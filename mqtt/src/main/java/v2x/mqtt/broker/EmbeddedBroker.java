package v2x.mqtt.broker;

import java.io.IOException;
import java.util.List;
import v2x.mqtt.BrokerAddress;
import v2x.network.transport.RunFailure;

/**
 * An MQTT broker on a free loopback port, with one thread. Its passwords are new for each run, and known only to that
 * run. It takes messages of any QoS and delivers at QoS 0. It drops none, since lock-step bounds what is under way.
 */
public final class EmbeddedBroker implements AutoCloseable {
    private static final String LOOPBACK = "127.0.0.1";

    private final BrokerAccounts accounts = new BrokerAccounts();
    private final MessageRouter router = new MessageRouter();
    private final BrokerLoop loop;
    private final Thread thread;
    private final int port;

    public EmbeddedBroker() {
        try {
            loop = new BrokerLoop(LOOPBACK, socket -> new BrokerConnection(socket, accounts, router));
        } catch (IOException e) {
            throw new RunFailure(
                    "the embedded broker could not listen on " + LOOPBACK + ". Use --broker or --mode local.", e);
        }
        port = loop.port();
        thread = new Thread(loop, "broker");
        thread.setDaemon(true);
        thread.start();
    }

    public BrokerAddress address() {
        return addressFor(accounts.owner());
    }

    /** Credentials that can read a run's observations and send its commands, and nothing else. */
    public BrokerAddress admitControllers(String run) {
        return addressFor(accounts.admitControllers(run));
    }

    /** In lock-step a host can use no radio message before its next step, so they may leave in one write with that. */
    public void sendRadioWithSteps(String run) {
        router.letWait(List.of("v2x/" + run + "/vehicle/", "v2x/" + run + "/rsu/"));
    }

    private BrokerAddress addressFor(BrokerAccounts.Account account) {
        return new BrokerAddress(LOOPBACK, port, account.user(), account.password());
    }

    /** Hangs up on every client. */
    @Override
    public void close() {
        loop.stop();
        try {
            thread.join();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
