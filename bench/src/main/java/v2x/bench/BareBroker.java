package v2x.bench;

import java.io.IOException;
import java.io.OutputStream;
import v2x.mqtt.BrokerAddress;
import v2x.mqtt.broker.EmbeddedBroker;

/** The embedded broker with no run. It prints its port, user and password, and serves until its input ends. */
public final class BareBroker {
    private BareBroker() {}

    public static void main(String[] arguments) throws IOException {
        try (var embedded = new EmbeddedBroker()) {
            BrokerAddress broker = embedded.address();
            System.out.println(broker.port() + " " + broker.username() + " " + broker.password());
            System.in.transferTo(OutputStream.nullOutputStream());
        }
        System.exit(0);
    }
}
