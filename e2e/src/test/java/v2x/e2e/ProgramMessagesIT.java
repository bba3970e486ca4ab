package v2x.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import v2x.testing.Results;

/** What a program sends and hears besides states and broadcasts. */
@Execution(ExecutionMode.CONCURRENT)
class ProgramMessagesIT extends ProgramTest {
    private static final String DMPC = Python.command(Python.EXAMPLES.resolve("dmpc.py"));

    private static List<String> sent(Results run, String sender, String kind) {
        return run.table("messages.csv").stream()
                .filter(row ->
                        row.text("sender").equals(sender) && row.text("kind").equals(kind))
                .map(row -> row.text("receiver") + " " + row.text("sent_s"))
                .toList();
    }

    @Test
    void builtInPlannersAndAProgramFollowEachOthersPlans() {
        Results run = drive("curved-platoon", "--loss 30% --set duration=15s", "v1,v3=" + DMPC);

        assertThat(run.figure("/collisions")).isZero();
        for (String builtIn : List.of("v2", "v4")) {
            assertThat(run.summary()
                            .at("/vehicles/" + builtIn + "/time_in_mode_s")
                            .fieldNames())
                    .toIterable()
                    .containsExactly("approach", "spatial");
        }
        // Its predecessor plans from the entry on, which it reaches after 1.4 s.
        assertThat(run.table("log.csv"))
                .filteredOn(row -> row.text("vehicle").equals("v3") && row.number("time_s") > 2.5)
                .isNotEmpty()
                .allMatch(row -> row.number("value") == 1);
        assertThat(run.table("links.csv"))
                .filteredOn(row ->
                        row.text("sender").equals("v1") && row.text("kind").equals("trajectory"))
                .singleElement()
                .satisfies(link ->
                        assertThat(link.number("lost") / link.number("offered")).isBetween(0.15, 0.45));
    }

    @Test
    void aPlanArrivesAsGivenWithTheStretchBehindIt() {
        String planner = program("""
            x, t = o['self']['position_m'], o['time_s']
            if o['vehicle'] == 'car': sys.stderr.write(line)
            say(accel_mps2=0, plan=[dict(position_m=x + 20 * k, time_s=t + k, pace_s_per_m=0.05) for k in range(3)])
            """);

        JsonNode seen = observations(drive(file("pair.yaml", PAIR), "", "*=" + planner))
                .get(20)
                .at("/neighbours/0/trajectory");

        // It was planned at 1.9 s, with the leader at 40 + 38 m.
        assertThat(seen.get("age_s").asDouble()).isZero();
        assertThat(seen.at("/plan/2/position_m").asDouble()).isCloseTo(118, within(1e-9));
        assertThat(seen.at("/history/0/position_m").asDouble()).isLessThan(78 - 59);
        assertThat(seen.get("history"))
                .allSatisfy(place -> assertThat(place.get("position_m").asDouble())
                        .isCloseTo(40 + 20 * place.get("time_s").asDouble(), within(1e-9)));
    }

    @Test
    void aProgramWithholdsAndMakesBeacons() {
        String trigger = program("say(accel_mps2=0, send_state={3: True, 19: None}.get(o['round'], False))");

        Results run = drive(
                file("pair.yaml", PAIR),
                "--messages " + set("vehicles.lead.controller={type: external, period: 10ms}"),
                "lead=" + trigger);

        // The first state leaves before any command. Left to the rule, one goes at the beacon's border.
        assertThat(sent(run, "lead", "state")).containsExactly("car 0", "car 0.04", "car 0.2");
    }

    @Test
    void aVehicleReportsToARoadsideProgramWhichAnswersItAlone() {
        String both = program("""
            if o['messages']: sys.stderr.write(line)
            if o['kind'] == 'rsu': say(send=[{'to': m['sender'], 'data': m['data'] + 1} for m in o['messages']])
            else: say(accel_mps2=0, send=[{'to': 'rsu', 'data': 41}] if o['vehicle'] == 'lead' and o['round'] == 0 else None)
            """);

        Results run = drive(file("pair.yaml", PAIR + "rsus: [{type: external}]"), "", "*,rsu=" + both);

        assertThat(observations(run).stream().map(now -> now.get("vehicle").asText() + " " + now.get("messages")))
                .containsExactly(
                        "rsu [{\"sender\":\"lead\",\"age_s\":0.9,\"data\":41,\"kind\":\"unicast\"}]",
                        "lead [{\"sender\":\"rsu\",\"age_s\":0.0,\"data\":42,\"kind\":\"unicast\"}]");
    }

    @Test
    void anEdgeProgramsAnswersArriveAfterUplinkComputeAndDownlink() {
        String both = program("""
            if o['kind'] == 'rsu': say(send=[{'to': m['sender'], 'data': m['data']} for m in o['messages']])
            else:
                if o['messages']: sys.stderr.write(line)
                asks = [{'to': 'edge', 'data': 1}, {'to': 'edge', 'data': 2, 'via': 'cell'}, {'data': 3, 'via': 'direct'}]
                say(accel_mps2=0, send=asks if o['vehicle'] == 'car' and o['round'] == 0 else None)
            """);
        String edge = """
            networks: {cell: {uplink: {delay: 20ms}, downlink: {delay: 90ms}}}
            rsus: [{id: edge, type: external, via: cell, compute: 30ms}]
            """;

        Results run = drive(file("pair.yaml", PAIR + edge), "--set duration=300ms", "*,edge=" + both);

        // They leave one tick after the first observation.
        assertThat(observations(run)).singleElement().satisfies(now -> {
            assertThat(now.get("time_s").asDouble()).isEqualTo(0.15);
            assertThat(now.get("messages").findValuesAsText("data")).containsExactly("1", "2");
        });
    }

    @Test
    void aProgramReportsToTheBuiltInSchedulerAndHearsItsSlot() {
        String scheduled = program("""
            me = o['self']
            if o['messages']: sys.stderr.write(line)
            report = dict(leg=me['lane'], entered_s=0, position_m=me['position_m'], speed_mps=me['speed_mps'], committed=False, humans=[])
            say(accel_mps2=0, send=[{'kind': 'report', 'data': report}])
            """);
        String merge = file("merge.yaml", """
            duration: 3s
            road: {type: on-ramp, merge_at: 200m}
            vehicles: [{id: car, lane: ramp, speed: 20, controller: {type: external, hears: [assignment]}}]
            rsus: [{type: scheduler}]
            """);

        JsonNode message =
                observations(drive(merge, "", "car=" + scheduled)).get(0).at("/messages/0");

        assertThat(message.get("kind").asText()).isEqualTo("assignment");
        assertThat(message.at("/data/arrival_s").asDouble()).isBetween(5.0, 15.0);
    }

    @Test
    void aNumberThatIsNotFiniteIsRefusedAsTextToo() {
        String gate =
                program("say(accel_mps2=0, send=[{'kind': 'gate', 'data': {'position_m': 'NaN', 'opens_s': 1}}])");

        assertThat(attempt(file("pair.yaml", PAIR), "", "car=" + gate).err())
                .contains("every number in gate must be finite");
    }

    @Test
    void theRoadIsKnownAsFarAsTheSensorsSeeUntilARoadsideUnitSendsIt() {
        String echo = "car=" + program("sys.stderr.write(line); say(accel_mps2=0)");
        String path = PAIR + """
            road: {type: path, segments: [{length: 900m, radius: 500m}], stop_lines: [{at: 100m}, {at: 400m}]}
            """;

        JsonNode seen =
                observations(drive(file("alone.yaml", path), "", echo)).get(25).get("road");
        JsonNode told = observations(drive(file("told.yaml", path + "rsus: [{type: sequencer}]"), "", echo))
                .get(25)
                .get("road");

        assertThat(seen.get("curvature_per_m").asDouble()).isEqualTo(1 / 500.0);
        assertThat(seen.get("stop_lines").findValuesAsText("at_m")).containsExactly("100.0");
        assertThat(told.get("stop_lines").findValuesAsText("at_m")).containsExactly("100.0", "400.0");
    }
}
