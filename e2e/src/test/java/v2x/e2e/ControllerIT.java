package v2x.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import v2x.cli.Emulation;
import v2x.mqtt.BrokerAddress;
import v2x.mqtt.broker.EmbeddedBroker;
import v2x.testing.Results;

/** Programs on the pipes of real hosts, and over MQTT. */
class ControllerIT extends ProcessTest {
    private static final Path MLT = Python.EXAMPLES.resolve("mlt.py");
    private static final String MERGE =
            "--loss 30% --set duration=" + (Boolean.getBoolean("v2x.everything") ? "80s" : "10s");

    private Launched drive(String scenario, String flags, String controller) {
        Path folder = newFolder();
        return new Launched(
                start(flags, "run", scenario, "--out", folder.toString(), "--controller", controller),
                new Results(folder));
    }

    /** The launcher puts the package on the path. */
    private static String python(Object script) {
        return "'" + Python.any() + "' '" + script + "'";
    }

    /** Starts a program by hand, with the settings that the run prints. */
    private Started connect(Launched run, String python, Object script) {
        Started.until(
                "the invitation",
                () -> run.process().err().contains("It reads") || !run.process().alive());
        var settings = new HashMap<>(Map.of("PYTHONPATH", Python.PACKAGE.toString()));
        Pattern.compile("(V2X_\\w+)=(\\S+)")
                .matcher(run.process().err())
                .results()
                .forEach(each -> settings.put(each.group(1), each.group(2)));
        return closing(new Started(scratch, settings, List.of(python, script.toString())));
    }

    @Test
    void theDigestIsTheSameInLocalModeInProcessesAndOverMqtt() throws IOException {
        String digest = Emulation.of("mlt-merge")
                .set("network.loss", "30%")
                .set("duration", MERGE.substring(MERGE.indexOf('=') + 1))
                .controller("followers", Python.command(MLT))
                .run()
                .digest();
        assertThat(drive("mlt-merge", MERGE + " --processes 3", "followers=" + python(MLT))
                        .finished()
                        .digest())
                .isEqualTo(digest);

        String external = MERGE + " --processes 2 --set defaults.controller=external";
        Launched embedded = run("mlt-merge", external);
        connect(embedded, Python.withPaho(1), MLT).succeeds();
        assertThat(embedded.finished().digest()).isEqualTo(digest);

        // This one comes late, after the first observations have gone unheard.
        Launched outside = run(
                        "mlt-merge",
                        external + " --broker "
                                + closing(new Mosquitto(scratch)).url())
                .underWay();
        connect(outside, Python.withPaho(2), MLT).succeeds();
        assertThat(outside.finished().digest()).isEqualTo(digest);
    }

    @Test
    void aProgramsPlanCrossesTheBrokerAndGivesOneDigestInEveryMode() throws IOException {
        Path dmpc = Python.EXAMPLES.resolve("dmpc.py");
        String flags = "--loss 30% --set duration=4s --processes 2";
        String digest = Emulation.of("curved-platoon")
                .set("network.loss", "30%")
                .set("duration", "4s")
                .controller("v1,v3", Python.command(dmpc))
                .run()
                .digest();
        assertThat(drive("curved-platoon", flags, "v1,v3=" + python(dmpc))
                        .finished()
                        .digest())
                .isEqualTo(digest);

        Mosquitto broker = closing(new Mosquitto(scratch));
        Started listener = closing(broker.subscribe("v2x/+/vehicle/v1/trajectory"));
        Launched outside = run(
                "curved-platoon",
                flags + " --set vehicles.v1.controller=external --set vehicles.v3.controller=external --broker "
                        + broker.url());
        connect(outside, Python.withPaho(2), dmpc).succeeds();

        assertThat(outside.finished().digest()).isEqualTo(digest);
        Started.until(
                "the leader's plan", () -> listener.out().contains("\"plan\":[{\"position_m\":0.0,\"time_s\":0.0,"));
    }

    @Test
    void aCrashOverMqttShowsItsTracebackToo() {
        String script = file("crash.py", """
            import v2x
            class Crash(v2x.Controller):
                def step(self, now): return 1 / (3 - now.round)
            v2x.serve(Crash)
            """);
        Launched run = run("mlt-merge", "--processes 1 --run trial.1 --set vehicles.m3.controller=external");

        assertThat(connect(run, Python.withPaho(1), script).status()).isEqualTo(1);

        assertThat(run.process().status()).isEqualTo(3);
        assertThat(run.process().err())
                .contains("at 0.3 s the controller of m3 (over MQTT) failed", "ZeroDivisionError");
    }

    @Test
    void anInterruptEndsAProgramThatHangs() {
        String script = file("hang.py", "import sys, time\nprint('hanging', file=sys.stderr)\ntime.sleep(600)\n");
        Launched run = drive("mlt-merge", "--mode local --controller-timeout 10min", "m3=" + python(script));
        Started.until(
                "the program", () -> run.results().text("logs/controller.log").contains("hanging"));
        ProcessHandle program = run.process().child("hang.py");

        Started.signal(scratch, "TERM", run.process().pid());

        assertThat(run.process().status()).isEqualTo(130);
        assertThat(run.results().status()).isEqualTo("interrupted");
        Started.until("the program's end", () -> !Started.running(program));
    }

    @Test
    void aControllersCredentialsReachOnlyItsOwnTopics() {
        String script = file("reach.py", """
            import queue, sys
            import paho.mqtt.client as mqtt
            port, owner, guest = sys.argv[1:]
            def join(user, password):
                client, events = mqtt.Client(), queue.Queue()
                client.username_pw_set(user, password)
                client.on_subscribe = lambda c, d, m, granted: events.put(granted[0])
                client.on_message = lambda c, d, message: events.put(message.topic)
                client.on_publish = client.on_disconnect = lambda *rest: events.put("done")
                client.connect("127.0.0.1", int(port))
                client.loop_start()
                return client, events
            for topic in ["v2x/a.b/controller/+/observation", "#", "v2x/a.b/#", "v2x/+/controller/#",
                          "v2x/a.b/emu/#", "v2x/a.b/vehicle/m1/state", "v2x/other/controller/m1/observation"]:
                client, events = join("controller", guest)
                client.subscribe(topic)
                if events.get() == 0: print("reads", topic)
            listener, heard = join("v2x", owner)
            listener.subscribe("v2x/#")
            heard.get()
            for topic in ["emu/all/end", "vehicle/m1/state", "controller/m1/observation", "controller/m1/command"]:
                client, events = join("controller", guest)
                client.publish("v2x/a.b/" + topic, "{}", qos=1)
                events.get()
            print("writes", heard.get())
            """);
        try (var broker = new EmbeddedBroker()) {
            BrokerAddress guest = broker.admitControllers("a.b");

            String reach = closing(Started.of(
                            scratch,
                            Python.withPaho(1),
                            script,
                            Integer.toString(guest.port()),
                            broker.address().password(),
                            guest.password()))
                    .succeeds();

            assertThat(reach)
                    .isEqualTo("reads v2x/a.b/controller/+/observation\nwrites v2x/a.b/controller/m1/command\n");
        }
    }
}
