package v2x.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import v2x.testing.Results;

class MosquittoIT extends ProcessTest {
    private static List<JsonNode> payloads(Started subscriber) {
        return subscriber
                .out()
                .lines()
                .filter(line -> line.endsWith("}"))
                .map(line -> Results.json(line.substring(line.indexOf(' '))))
                .toList();
    }

    @Test
    void eachVehicleSubscribesToItsMltSetAndATapShowsWhatItHeard() throws IOException {
        Mosquitto broker = closing(new Mosquitto(scratch));
        Started sent = closing(broker.subscribe("v2x/+/vehicle/+/state"));
        Started heard = closing(broker.subscribe("v2x/+/heard/m3/vehicle/#"));
        String flags = "--loss 90% --set duration=30s";

        Launched run = run("mlt-merge", flags + " --tap m3 --run t --broker " + broker.url());

        assertThat(run.finished().digest()).isEqualTo(local("mlt-merge", flags).digest());
        assertThat(run.process().err()).isEmpty();
        assertThat(lastingStateSubscriptions(broker.log()))
                .containsExactlyInAnyOrder(
                        words("m1>r1 r1>m2 m1>m2 m2>m3 m3>m4 m4>m5 m5>r2 m4>r2 m3>r2 m2>r2 r1>r2 r2>r3 r3>r4"
                                + " r4>m6 r3>m6 r2>m6 m5>m6 m6>m7 m7>r5 m6>r5 r4>r5 +>rsu"));
        assertThat(payloads(sent))
                .filteredOn(state -> state.get("sender").asText().equals("m2"))
                .hasSizeGreaterThanOrEqualTo(300)
                .first()
                .satisfies(
                        state -> assertThat(state.get("position_m").asDouble()).isEqualTo(-30));
        Results.Line link = run.results().table("links.csv").stream()
                .filter(row -> row.text("receiver").equals("m3"))
                .findFirst()
                .orElseThrow();
        assertThat(payloads(heard)).hasSize((int) link.number("delivered")).hasSizeBetween(15, 45);
    }

    @Test
    void twoRunsAndJunkShareABrokerWithoutHarm() throws IOException {
        Mosquitto broker = closing(new Mosquitto(scratch));
        String longer = ROUGH + " --set duration=150s";
        Launched other = run(SMALL, ROUGH + " --seed 2 --processes 2 --broker " + broker.url());
        Launched run = run(SMALL, longer + " --processes 2 --run t --broker " + broker.url())
                .underWay();

        broker.publish("v2x/t/vehicle/r2/state", "not json");
        broker.publish("v2x/t/vehicle/r2/state", "{\"sender\":\"r2\",\"seq\":null}");
        broker.publish("v2x/t/emu/from/@host-1/report", "{\"border\":3}");
        broker.publish("v2x/t/emu/to/@monitor/frame", "[]");
        broker.publish("v2x/t/vehicle/r2/hazard/warn", "nobody subscribes to these three");
        broker.publish("v2x/t/emu/to/ghost/step", "[]");
        broker.publish("v2x/t", "");

        assertThat(run.finished().digest()).isEqualTo(local(SMALL, longer).digest());
        assertThat(run.results().figure("/junk")).isEqualTo(7);
        assertThat(other.finished().digest())
                .isEqualTo(local(SMALL, ROUGH + " --seed 2").digest());
        assertThat(other.results().figure("/junk")).isZero();
    }

    @Test
    void aBrokerThatHoldsSmallMessagesBackGetsAWarning() throws IOException {
        Mosquitto broker = closing(new Mosquitto(scratch, "allow_anonymous true\n"));

        Launched run = run(SMALL, "--set duration=1s --processes 1 --broker " + broker.url());

        run.finished();
        assertThat(run.process().err()).contains("set_tcp_nodelay true");
    }

    /** As "sender>receiver". A host also subscribes to its own first state, until that has come back. */
    private static List<String> lastingStateSubscriptions(String log) {
        var links = new ArrayList<String>();
        // Mosquitto logs the QoS of a subscription, and none for its end.
        Pattern.compile("v2x-t-(\\w+)-\\w+ (0 )?v2x/t/vehicle/(\\S+)/state")
                .matcher(log)
                .results()
                .forEach(match -> {
                    String link = match.group(3) + ">" + match.group(1);
                    if (match.group(2) != null) {
                        links.add(link);
                    } else {
                        links.remove(link);
                    }
                });
        return links;
    }
}
