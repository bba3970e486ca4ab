package v2x.bench;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.paho.client.mqttv3.MqttException;

/**
 * One process of a lock-step run that computes nothing: each round it waits for the messages due, and sends its own as
 * blank bytes. Arguments: the client, the port, a table of flows, its name, and the rounds. With no rounds it only
 * publishes once.
 */
public final class BaselineProcess {
    /** A topic that carries {@code bytes} every {@code period} rounds, which receivers need {@code lag} rounds later. */
    private record Flow(String sender, String topic, int bytes, int period, int lag, List<String> receivers) {
        static Flow parse(String line) {
            String[] cells = line.split("\t", -1);
            return new Flow(
                    cells[0],
                    cells[1],
                    Integer.parseInt(cells[2]),
                    Integer.parseInt(cells[3]),
                    Integer.parseInt(cells[4]),
                    List.of(cells[5].split(",", -1)));
        }
    }

    private BaselineProcess() {}

    public static void main(String[] arguments) throws IOException, MqttException, InterruptedException {
        String name = arguments[3];
        int[] awaited = new int[Integer.parseInt(arguments[4])];
        BareClient client = BareClient.connect(arguments[0], Integer.parseInt(arguments[1]), name);
        if (awaited.length > 0) {
            var sent = new ArrayList<Flow>();
            for (String line : Files.readAllLines(Path.of(arguments[2]))) {
                Flow flow = Flow.parse(line);
                if (flow.sender().equals(name)) {
                    sent.add(flow);
                } else if (flow.receivers().contains(name)) {
                    client.subscribe(flow.topic());
                    for (int round = flow.lag(); round < awaited.length; round += flow.period()) {
                        awaited[round]++;
                    }
                }
            }
            System.out.println("ready");
            if (System.in.read() >= 0) {
                long startNanos = System.nanoTime();
                play(client, sent, awaited);
                System.out.println((double) (System.nanoTime() - startNanos) / 1e9);
            }
        }
        client.publish("floor/bye", new byte[1]);
        client.close();
        System.exit(0);
    }

    /** Each message starts with the round that needs it. */
    private static void play(BareClient client, List<Flow> sent, int[] awaited)
            throws InterruptedException, MqttException {
        for (int round = 0; round < awaited.length; round++) {
            while (awaited[round] > 0) {
                byte[] message = client.next();
                if (message == null) {
                    System.err.println("round " + round + " lacks " + awaited[round] + " messages");
                    System.exit(1);
                } else if (ByteBuffer.wrap(message).getInt() < awaited.length) {
                    awaited[ByteBuffer.wrap(message).getInt()]--;
                }
            }
            for (Flow flow : sent) {
                if (round % flow.period() == 0) {
                    byte[] payload = new byte[Math.max(Integer.BYTES, flow.bytes())];
                    ByteBuffer.wrap(payload).putInt(round + flow.lag());
                    client.publish(flow.topic(), payload);
                }
            }
        }
    }
}
